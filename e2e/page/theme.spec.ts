import type { ITheme } from '@xterm/xterm';
import { expect, type Harness, test } from './harness.ts';
import { withEachRenderer } from './renderers.ts';

test.use({ webgl: true });

/** One cell for each of `LOOKS`. */
const SAMPLES = `
  initscr(); curs_set(2); addstr(' █');
  attrset(A_DIM); addstr('█ ');
  attrset(A_REVERSE); addstr(' █');
  attrset(A_NORMAL); addstr('   .'); move(0, 7); await getch();`;
const LOOKS = ['blank', 'text', 'dim', 'dimBlank', 'reverse', 'reverseText', 'selection', 'cursor'];
const SMALL = { rows: 2, cols: 12, fontSize: 20 };
const onPage = (colour: string) => `<div style="background: ${colour}"><div id="box"></div></div>`;

const setTheme = (t: Harness, theme: ITheme) =>
  t.page.evaluate((theme) => {
    window.session.terminal.options.theme = theme;
  }, theme);

/** The first row's colours, each channel from 0 to 5, so that rounding does not matter: `500` is red. */
async function shades(t: Harness): Promise<string[]> {
  const [row] = await t.pixels();
  return row.map(({ colour }) => colour.replace(/(\d+),?/g, (_, value) => `${Math.round(value / 51 + 0.1)}`));
}

/** On a yellow page, in the order of `LOOKS`. */
const THEMES: [ITheme, string][] = [
  [{ cursor: 'red' }, '000 555 333 000 555 000 222 500'],
  [{ background: 'white' }, '555 000 333 555 000 555 444 000'],
  [{ foreground: '#006' }, '555 002 334 555 002 555 444 002'],
  [{ background: 'transparent' }, '550 000 330 550 000 550 440 000'],
  [{ background: 'rgb(0 0 0 / 80%)', foreground: 'oklch(1 0 0)' }, '110 555 333 110 555 110 222 555'],
  [{ background: 'no colour' }, '000 555 333 000 555 000 222 555'],
];

withEachRenderer((firefox) => {
  test(`a partial, light or clear theme is completed, at the start and when it changes${firefox}`, async ({
    t,
    page,
  }) => {
    await t.open(SAMPLES, { ...SMALL, theme: THEMES[0][0] }, onPage('yellow'));
    await t.shows('.');
    await page.evaluate(() => window.session.terminal.select(6, 0, 1));
    for (const [theme, looks] of THEMES) {
      if (theme !== THEMES[0][0]) await setTheme(t, theme);
      const seen = async () => (await shades(t)).slice(0, LOOKS.length).join(' ');
      await expect.poll(seen, { message: `${LOOKS} under ${JSON.stringify(theme)}` }).toBe(looks);
      expect(await page.evaluate(() => window.session.terminal.options.theme)).toEqual(theme);
    }
  });

  test("on a light theme the cursor shows on any cell, and a program's colours outlast the theme", async ({ t }) => {
    const main = `
        initscr(); noecho(); curs_set(2); start_color(); init_color(COLOR_RED, 0, 0, 1000);
        init_pair(1, COLOR_RED, COLOR_BLACK); init_pair(2, COLOR_BLACK, COLOR_WHITE);
        color_set(1); addstr('█'); color_set(2); addstr(' ');
        for (let x = 2; ; x--) { move(0, x); await getch(); }`;
    const seen = async () => (await shades(t)).slice(0, 4).join(' ');
    await t.open(main, { ...SMALL, theme: { background: '#fff' } });
    await expect.poll(seen).toBe('005 444 555 000');
    await t.send('x');
    await expect.poll(seen).toBe('005 000 000 000');
    await setTheme(t, { black: '#030', cursor: 'red' });
    await expect.poll(seen).toBe('005 500 010 010');
  });

  test('on a clear theme old text goes, and a direct colour is dimmed', async ({ t }) => {
    const main = `
        initscr(); noecho(); curs_set(0); start_color(); use_default_colors(); init_extended_pair(1, 0xff0000, -1);
        addstr('██'); await getch();
        erase(); attron(A_DIM | COLOR_PAIR(1)); addstr('█'); await getch();`;
    const seen = async () => (await shades(t)).slice(0, 2).join(' ');
    await t.open(main, { ...SMALL, term: 'xterm-direct', theme: { background: '#0000' } }, onPage('blue'));
    await expect.poll(seen).toBe('555 555');
    await t.send('x');
    await expect.poll(seen).toBe('303 005');
  });

  test('bold yellow and reverse video can be read on white', async ({ t }) => {
    const main = `
        initscr(); curs_set(0); start_color(); use_default_colors(); init_pair(1, COLOR_YELLOW, -1);
        attrset(A_REVERSE); addstr('■'); attrset(A_BOLD | COLOR_PAIR(1)); addstr('■'); await getch();`;
    await t.open(main, { ...SMALL, theme: { background: '#fff' } });
    await expect.poll(async () => (await shades(t)).slice(0, 2).join(' ')).toMatch(/^555 [23][23][01]$/);
  });
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true });

  test("the key bar takes the theme's colours", async ({ t, page }) => {
    await t.open(SAMPLES, { keyBar: true, theme: { background: '#fff', foreground: '#006' } });
    await expect(page.getByRole('button', { name: 'Esc' })).toHaveCSS('color', 'rgb(0, 0, 102)');
    await expect(page.locator('.webcurses-keys')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  });
});
