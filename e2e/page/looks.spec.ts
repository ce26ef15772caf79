import type { Page } from '@playwright/test';
import { expect, test } from './harness.ts';
import { lookOnlyAtWebgl, withEachRenderer } from './renderers.ts';

test.use({ webgl: true });

const onKey = (action: string) => `
  initscr(); cbreak(); noecho(); curs_set(0); addstr('ready');
  for (;;) { await getch(); ${action} }`;

/** Holds each animation at its start, so that a screenshot cannot miss it. */
const holdAnimations = (page: Page) =>
  page.addInitScript(() => {
    const { animate } = Element.prototype;
    Element.prototype.animate = function (...args) {
      const animation = animate.apply(this, args);
      animation.pause();
      return animation;
    };
  });
const releaseAnimations = (page: Page) =>
  page.evaluate(() => document.getAnimations().map((animation) => animation.play()).length);

test('flash inverts the screen for a moment, and a burst of them counts once @firefox', async ({ t, page }) => {
  await holdAnimations(page);
  await t.open(onKey('for (let n = 0; n < 3; n++) flash();'));
  await t.shows('ready');
  await t.send('x');
  await expect.poll(async () => (await t.pixels())[10][10].colour).toBe('255,255,255');
  expect(await releaseAnimations(page)).toBe(1);
  await expect.poll(async () => (await t.pixels())[10][10].colour).toBe('0,0,0');
});

test('under reduced motion, flash marks only the edge', async ({ t, page }) => {
  await holdAnimations(page);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await t.open(onKey('flash();'));
  await t.shows('ready');
  await t.send('x');
  await expect.poll(t.litCells).toContain('10,0');
  expect(await t.litCells()).not.toContain('10,10');
  await releaseAnimations(page);
  await expect.poll(t.litCells).not.toContain('10,0');
});

for (const muted of [false, true]) {
  test(`beep marks the edge and ${muted ? 'when muted is silent' : 'sounds'}`, async ({ t, page }) => {
    await holdAnimations(page);
    await t.open(onKey('beep();'), { muted });
    const tones = await page.evaluateHandle(() => {
      const tones: number[] = [];
      const { start } = OscillatorNode.prototype;
      OscillatorNode.prototype.start = function () {
        tones.push(this.frequency.value);
        start.call(this);
      };
      return tones;
    });
    await t.shows('ready');
    await t.focus();
    await t.press('x');
    await expect.poll(t.litCells).toContain('10,0');
    expect(await tones.jsonValue()).toHaveLength(muted ? 0 : 1);
  });
}

const blinking = `
  initscr(); curs_set(0); start_color(); init_pair(1, COLOR_WHITE, COLOR_BLUE);
  addch('#'); attron(A_BLINK); addstr(' # '); attron(COLOR_PAIR(1)); addstr('█'); await getch();`;

withEachRenderer((firefox) => {
  test(`A_BLINK text comes and goes over its own background${firefox}`, async ({ t }) => {
    await t.open(blinking);
    await t.shows('#');
    const look = async () => {
      const [row] = await t.pixels();
      return [row[0].lit > 0, row[2].lit > 0, row[4].colour];
    };
    const poll = () => expect.poll(look, { intervals: [70] });
    await poll().toEqual([true, false, '52,101,164']);
    await poll().toEqual([true, true, '211,215,207']);
    expect(await t.text()).toBe('# # █');
  });
});

test('under reduced motion, A_BLINK text is underlined and steady', async ({ t, page }) => {
  lookOnlyAtWebgl({ t });
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await t.open(blinking);
  await expect.poll(() => t.pixels().then(([row]) => row[2].lit - row[0].lit)).toBeGreaterThan(0.03);
  const first = (await t.pixels())[0];
  for (let look = 0; look < 5; look++) {
    await page.waitForTimeout(230);
    expect((await t.pixels())[0]).toEqual(first);
  }
});

test('init_color changes the real palette, until the program ends @firefox', async ({ t }) => {
  await t.open(`
    initscr(); cbreak(); noecho(); start_color(); init_pair(1, COLOR_WHITE, COLOR_RED);
    attron(COLOR_PAIR(1)); addstr('    '); await getch();
    init_color(COLOR_RED, 0, 1000, 200); await getch();
    for (;;);`);
  const colour = async () => (await t.pixels())[0][1].colour;
  await expect.poll(colour).toBe('204,0,0');
  await t.send('x');
  await expect.poll(colour).toBe('0,255,51');
  await t.send('x\x03');
  await t.exited();
  await t.page.evaluate(() => window.session.terminal.write('\x1b[H\x1b[41m    '));
  await expect.poll(colour).toBe('204,0,0');
});

test('COLOR_BLACK is as black as the margins', async ({ t }) => {
  await t.open(`initscr(); start_color(); addstr('ready'); await getch();`);
  await t.shows('ready');
  await expect.poll(t.litCells).toContain('0,0');
  expect((await t.pixels())[5][5].colour).toBe('0,0,0');
});

test('xterm-direct shows any colour', async ({ t }) => {
  const main = `initscr(); start_color(); init_extended_pair(1, 7, 0x123456); attron(COLOR_PAIR(1)); addstr('   '); await getch();`;
  await t.open(main, { term: 'xterm-direct' });
  await expect.poll(async () => (await t.pixels())[0][1].colour).toBe('18,52,86');
});

test('the theme colours the whole element, and the font sets the size of a cell', async ({ t, page }) => {
  await t.open(onKey(''), { theme: { background: '#102030' }, fontSize: 30, fontFamily: 'monospace' });
  await expect.poll(async () => (await t.pixels())[5][5].colour).toBe('16,32,48');
  await expect(page.locator('.xterm-scrollable-element')).toHaveCSS('background-color', 'rgb(16, 32, 48)');
  expect(await page.locator('.xterm-scrollable-element').boundingBox()).toMatchObject({ width: 800, height: 440 });
  expect((await t.size()).cols).toBe(44);
});

test('getyx agrees with the terminal about wide, combined and emoji characters @firefox', async ({ t, page }) => {
  const samples = ['漢字', 'e\u0301', '👍🏽', '🇯🇵', '👩‍👩‍👧', '❤️', '1️⃣', '…'];
  await t.open(`
    initscr();
    ${JSON.stringify(samples)}.forEach((text, y) => { mvaddstr(y, 0, text); addstr('|' + getcurx(stdscr)); });
    await getch();`);
  await t.shows('…|1');
  const columns = await page.evaluate((length) => {
    const { active } = window.session.terminal.buffer;
    return Array.from({ length }, (_, y) =>
      [0, 1, 2, 3, 4].find((x) => active.getLine(y)?.getCell(x)?.getChars() === '|'),
    );
  }, samples.length);
  expect(columns).toEqual([4, 1, 2, 2, 2, 2, 2, 1]);
  expect((await t.rows()).slice(0, samples.length)).toEqual(samples.map((text, y) => `${text}|${columns[y]}`));
});

for (const term of ['vt100', 'xterm', 'xterm-256color', 'xterm-direct']) {
  test(`every ACS character has its glyph on ${term}`, async ({ t }) => {
    lookOnlyAtWebgl({ t });
    const names =
      `ULCORNER URCORNER LLCORNER LRCORNER LTEE RTEE TTEE BTEE HLINE VLINE PLUS S1 S3 S7 S9 DIAMOND CKBOARD DEGREE
      PLMINUS BULLET LARROW RARROW DARROW UARROW BOARD LANTERN BLOCK LEQUAL GEQUAL PI NEQUAL STERLING`.split(/\s+/);
    await t.open(`initscr(); ${names.map((name) => `addch(ACS_${name});`).join('')} move(9, 0); await getch();`, {
      term,
    });
    await expect.poll(t.text).toBe('┌┐└┘├┤┬┴─│┼⎺⎻⎼⎽◆▒°±·←→↓↑░§█≤≥π≠£');
    await expect.poll(t.litCells).toEqual(expect.arrayContaining(names.map((_, x) => `0,${x}`)));
    // The scan lines are thin lines, and not a font's box for a missing glyph.
    const [row] = await t.pixels();
    for (const name of ['S1', 'S3', 'S7', 'S9']) expect(row[names.indexOf(name)].lit).toBeLessThan(0.18);
  });
}
