// What a terminal costs while it starts, and while nobody sees it.
import type { Page } from '@playwright/test';
import { BOX, expect, type Harness, test } from './harness.ts';

test.use({ webgl: true });

const GAP = '<div style="height: 2000px"></div>';

/** For each key, counts on by 100 with a refresh and a pause for each, and then posts the count. */
const COUNTER = `
  initscr(); cbreak(); noecho(); addstr('ready');
  for (let count = 0; await getch(); context.post(count)) {
    do { mvaddstr(0, 0, 'count ' + ++count); refresh(); await napms(5); } while (count % 100);
  }`;

/** Has the program count on to `end`, and gives how many writes that took and how many seconds. */
async function count(t: Harness, end: number) {
  const start = Date.now();
  await t.page.evaluate(async () => {
    window.outputs.length = 0;
    // Observers have reported by the second frame.
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    await new Promise((resolve) => {
      window.session.addEventListener('message', resolve);
      window.session.send('x');
    });
  });
  await t.shows(`count ${end}`);
  return { writes: await t.page.evaluate(() => window.outputs.length), seconds: (Date.now() - start) / 1000 };
}

const hideTab = (page: Page, hidden: boolean) =>
  page.evaluate((value) => {
    Object.defineProperty(document, 'hidden', { value, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  }, hidden);

const ways = {
  'out of view': (page: Page, hidden: boolean) => page.evaluate((y) => scrollTo(0, y), hidden ? 1000 : 0),
  'in a hidden tab': hideTab,
};
for (const [name, hide] of Object.entries(ways)) {
  test(`a terminal ${name} takes a few merged updates a second, and all once it shows`, async ({ t, page }) => {
    await t.open(COUNTER, { rows: 2, cols: 20 }, BOX + GAP);
    await t.shows('ready');
    await hide(page, true);
    const { writes, seconds } = await count(t, 100);
    expect(writes).toBeLessThan(Math.min(10 + 5 * seconds, 70));
    await hide(page, false);
    expect((await count(t, 200)).writes).toBe(100);
  });
}

test('a terminal that scrolls while out of view leaves its elements alone, and is exact when it shows', async ({
  t,
  page,
}) => {
  const main = `
    initscr(); cbreak(); noecho(); curs_set(0); idlok(stdscr, true); scrollok(stdscr, true); addstr('ready'); await getch();
    for (let n = 8; n > 0; n--) { addstr('\\n' + '#'.repeat(n)); refresh(); await napms(5); }
    await getch();`;
  await t.open(main, { rows: 2, cols: 20 }, GAP + BOX);
  await t.shows('ready');
  await page.screenshot();
  const changes = await page.evaluateHandle(() => {
    const changes: string[] = [];
    const observer = new MutationObserver((records) => changes.push(...records.map(({ type }) => type)));
    observer.observe(window.session.terminal.element as Element, { subtree: true, childList: true, attributes: true });
    return changes;
  });
  await t.send('x');
  await expect.poll(t.rows).toEqual(['##', '#']);
  expect(await changes.jsonValue()).toEqual([]);
  await page.locator('#box').scrollIntoViewIfNeeded();
  await expect.poll(t.litCells).toEqual(['0,0', '0,1', '1,0']);
});

test('WebGL goes to the terminals in view, and changes none of their sizes', async ({ t, page }) => {
  const terminal = '<curses-terminal src="main.js" rows="1" font-size="14" style="width: 400px"></curses-terminal>';
  await t.load(
    `initscr(); keypad(stdscr, true); addstr('hello'); for (;;) addstr(keyname(await getch()));`,
    `<main>${terminal.repeat(8)}</main>${GAP}<footer>${terminal.repeat(2)}</footer>`,
  );
  const withWebgl = (part: string) => page.locator(`${part} .xterm-screen > canvas:not([class])`);
  await expect(withWebgl('main')).toHaveCount(8);
  await expect(withWebgl('footer')).toHaveCount(0);
  await page.locator('footer').scrollIntoViewIfNeeded();
  await expect(withWebgl('footer')).toHaveCount(2);
  await expect(withWebgl('main')).toHaveCount(6);
  await page.locator('main').scrollIntoViewIfNeeded();
  await expect(withWebgl('main')).toHaveCount(8);
  await expect(page.locator('.webcurses-text')).toHaveText(Array(10).fill('hello'));
  const widths = await page
    .locator('curses-terminal')
    .evaluateAll((all: HTMLElementTagNameMap['curses-terminal'][]) => all.map(({ session }) => session?.terminal.cols));
  expect(new Set(widths).size).toBe(1);
});

test('the standalone library loads without waiting for the program that imports it', async ({ page, serve }) => {
  const files = {
    '/index.html': '<script type="module" src="element.js"></script><curses-terminal src="hello.js"></curses-terminal>',
    '/hello.js': `import * as c from './webcurses.js'; c.run(async () => { c.initscr(); c.addstr('hello'); await c.getch(); });`,
  };
  const library = page.waitForRequest('**/webcurses.js');
  await page.route('**/hello.js', (route) => library.then(() => route.continue()));
  await page.goto(await serve({ files, folders: { '/': 'dist/standalone' } }));
  await library;
  await expect(page.locator('.webcurses-text')).toHaveText('hello');
});
