import { expect, type Harness, test } from './harness.ts';
import { lookOnlyAtWebgl } from './renderers.ts';

test.use({ webgl: true });

const SIZER = `
  initscr(); cbreak(); noecho(); keypad(stdscr, true);
  for (let resizes = 0; ; resizes += +((await getch()) === KEY_RESIZE)) {
    erase(); box(stdscr, 0, 0); mvaddstr(1, 1, LINES + 'x' + COLS + ' after ' + resizes);
  }`;

const restyle = (t: Harness, style: string) =>
  t.page.locator('#box').evaluate((box, style) => box.setAttribute('style', style), style);

/** Waits until no further cell would fit in `width` by `height`, and the program knows the size. */
async function expectFilled(t: Harness, width: number, height: number) {
  await expect(async () => {
    const [screen, { rows, cols }] = [await t.screenBox(), await t.size()];
    expect(Math.floor((width - screen.width + 0.5) / (screen.width / cols + 0.5))).toBe(0);
    expect(Math.floor((height - screen.height + 0.5) / (screen.height / rows + 0.5))).toBe(0);
    expect(await t.text()).toContain(`${rows}x${cols} `);
  }).toPass({ timeout: 20_000 });
}

test('the terminal fills its element and follows it, with no error in the page @firefox', async ({ t, page }) => {
  await t.load(SIZER);
  const errors = await page.evaluateHandle(() => {
    const messages: string[] = [];
    addEventListener('error', ({ message }) => messages.push(message));
    return messages;
  });
  await t.mount();
  await expectFilled(t, 800, 440);
  await t.shows('after 0');
  await restyle(t, 'width: 400px; height: 200px');
  await expectFilled(t, 400, 200);
  await restyle(t, 'width: 1000px; height: 600px');
  await expectFilled(t, 1000, 600);
  await t.shows('after 2');
  expect(await errors.jsonValue()).toEqual([]);
});

test('an element with no size of its own gets 24 rows, and if it shrinks to fit, 80 columns @firefox', async ({
  t,
}) => {
  await t.open(SIZER, {}, '<div id="box" style="display: inline-block"></div>');
  await t.shows('24x80 after 0');
  await restyle(t, 'width: 500px');
  await t.shows('24x55 after 1');
});

test('a terminal mounted while hidden, or outside the document, is fitted when it shows @firefox', async ({
  t,
  page,
}) => {
  await t.open(SIZER, {}, '<div id="box" style="display: none"></div>');
  await t.shows('24x80');
  await restyle(t, 'width: 500px; height: 300px');
  await expectFilled(t, 500, 300);
  await expect.poll(t.litCells).toContain('0,0');

  await page.evaluate(() => {
    const box = document.getElementById('box') as HTMLElement;
    box.remove();
    window.session = window.mount(box, { src: '/main.js' });
    setTimeout(() => document.body.append(box), 100);
  });
  await expectFilled(t, 500, 300);
  await expect.poll(t.litCells).toContain('0,0');
});

test('zooming redraws at the new resolution and refits', async ({ t, page }) => {
  await t.open(SIZER, {}, '<div id="box" style="width: 50vw; height: 50vh"></div>');
  await expectFilled(t, 640, 360);
  const browser = await page.context().newCDPSession(page);
  await browser.send('Emulation.setDeviceMetricsOverride', {
    width: 800,
    height: 450,
    deviceScaleFactor: 1.6,
    mobile: false,
  });
  await expectFilled(t, 400, 225);
  const rowHeight = (await t.screenBox()).height / (await t.size()).rows;
  // A row is a whole number of device pixels.
  expect(rowHeight * 1.6).toBeCloseTo(Math.round(rowHeight * 1.6), 0);
  expect(rowHeight).not.toBe(18);
});

const FONT = '/fonts/vt323-latin-400-normal.woff2';

test('a font that a stylesheet loads late is taken up @firefox', async ({ t, page }) => {
  await t.open(SIZER, { fontFamily: 'Late, monospace' });
  await t.shows('x88 ');
  await page.addStyleTag({ content: `@font-face { font-family: Late; src: url(${FONT}) }` });
  await t.shows('x133 ');
  await expectFilled(t, 800, 440);
});

test('a font that a script adds late, and a new font size, are taken up', async ({ t, page }) => {
  await t.open(SIZER, { fontFamily: 'Late, monospace' });
  await t.shows('x88 ');
  await page.evaluate(async (url) => {
    document.fonts.add(await new FontFace('Late', await (await fetch(url)).arrayBuffer()).load());
  }, FONT);
  await t.shows('x133 ');
  await page.evaluate(() => {
    window.session.terminal.options.fontSize = 25;
  });
  await t.shows('x80 ');
  await expectFilled(t, 800, 440);
});

test('a fixed size shrinks to fit a phone, and grows back @firefox', async ({ t, page }) => {
  await t.open(SIZER, { rows: 24, cols: 80 }, '<div style="display: grid"><div id="box"></div></div>');
  await t.shows('24x80 after 0');
  const natural = await t.screenBox();
  await page.setViewportSize({ width: 390, height: 700 });
  await expect.poll(async () => (await t.screenBox()).width).toBeLessThanOrEqual(390);
  const small = await t.screenBox();
  expect(small.width).toBeGreaterThanOrEqual(320);
  expect((await page.locator('#box').boundingBox())?.height).toBeCloseTo(small.height, -0.5);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await expect.poll(t.litCells).toContain('23,79');

  await page.setViewportSize({ width: 1280, height: 720 });
  await expect.poll(t.screenBox).toEqual(natural);
  await restyle(t, 'height: 200px; min-height: 0');
  await expect.poll(async () => (await t.screenBox()).height).toBeLessThanOrEqual(200);
  await t.shows('24x80 after 0');
});

test.describe('on an emulated dense screen', () => {
  test.use({ deviceScaleFactor: 3, viewport: { width: 390, height: 400 } });

  test('the whole picture is drawn', async ({ t }) => {
    lookOnlyAtWebgl({ t });
    const corners = `initscr(); curs_set(0); addch('#'); mvaddch(23, 79, '#'); await getch();`;
    await t.open(corners, { rows: 24, cols: 80 }, '<div id="box"></div>');
    await expect.poll(t.litCells).toEqual(['0,0', '23,79']);
  });
});
