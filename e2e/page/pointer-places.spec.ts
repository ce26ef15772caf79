// The pointer in other people's pages: under transforms, in frames, and beside the browser's own uses for it.
import type { Page } from '@playwright/test';
import { BOX, expect, test } from './harness.ts';
import { mouseLogger, selection, selectStart, watchSent } from './input.ts';

const EVERYTHING = mouseLogger('ALL_MOUSE_EVENTS', 'mouseinterval(0);');
const click = (y: number, x: number, button = 0) =>
  `\x1b[<${button};${x + 1};${y + 1}M\x1b[<${button};${x + 1};${y + 1}m`;

/** Where a place among the cells is seen, by way of a mark that the browser puts there. */
const seenAt = (page: Page, y: number, x: number) =>
  page.evaluate(
    ([y, x]): [number, number] => {
      const { element, rows, cols } = window.session.terminal;
      const mark = document.createElement('div');
      mark.style.cssText = `position: absolute; top: ${(100 * y) / rows}%; left: ${(100 * x) / cols}%`;
      element?.querySelector('.xterm-screen')?.append(mark);
      const { left, top } = mark.getBoundingClientRect();
      mark.remove();
      return [left, top];
    },
    [y, x],
  );

test('clicks and selections find their cells under any transform @firefox', async ({ t, page }) => {
  await t.open(EVERYTHING, { rows: 12, cols: 40 }, `<div id="slide" style="width: 800px; margin: 90px">${BOX}</div>`);
  await t.shows('keys:');
  const expectSent = await watchSent(t);
  for (const css of [
    'transform: scale(0.6)',
    'zoom: 1.3',
    'scale: -1 1.2',
    'rotate: 90deg; zoom: 0.8',
    'transform: skew(10deg) rotate(-12deg)',
    'transform: perspective(600px) rotateY(35deg) rotateX(20deg)',
  ]) {
    await page
      .locator('#slide')
      .evaluate((slide, css) => slide.setAttribute('style', `width: 800px; margin: 90px; ${css}`), css);
    await page.mouse.click(...(await seenAt(page, 10.5, 33.5)));
    await test.step(css, () => expectSent(click(10, 33)));
    await page.keyboard.down('Shift');
    await page.mouse.move(...(await seenAt(page, 0.5, 1)));
    await page.mouse.down();
    await page.mouse.move(...(await seenAt(page, 0.5, 4)));
    await page.mouse.up();
    await page.keyboard.up('Shift');
    expect(await selection(page), css).toBe('eys');
  }
});

test("the browser's menu opens, and its middle button pastes, only when the program does not get the press", async ({
  t,
  page,
}) => {
  await t.open(EVERYTHING);
  await t.shows('keys:');
  const expectSent = await watchSent(t);
  const menus = await page.evaluateHandle(() => {
    const menus: Event[] = [];
    addEventListener('contextmenu', (event) => menus.push(event), true);
    return menus;
  });
  async function opensMenu() {
    await page.mouse.click(...(await t.point(3, 4)), { button: 'right' });
    return menus.evaluate((menus) => !menus.pop()?.defaultPrevented);
  }

  expect(await opensMenu()).toBe(false);
  await expectSent(click(3, 4, 2));
  await page.keyboard.down('Shift');
  expect(await opensMenu()).toBe(true);
  await selectStart(t);
  await page.keyboard.up('Shift');
  expect(await opensMenu()).toBe(true);
  expect(await selection(page)).toBe('keys:');
  await expectSent('');
  await page.mouse.click(...(await t.point(3, 4)), { button: 'middle' });
  await expectSent(click(3, 4, 1));
});

test('a selection outlasts motion and changes of mouse mode, and can be copied @firefox', async ({ t, page }) => {
  await t.open(mouseLogger('REPORT_MOUSE_POSITION'));
  await t.shows('keys:');
  await page.keyboard.down('Shift');
  await selectStart(t);
  await page.keyboard.up('Shift');
  await page.mouse.move(...(await t.point(9, 9)));
  await t.shows('REPORT_MOUSE_POSITION@9,9');
  await page.evaluate(() => new Promise<void>((done) => window.session.terminal.write('\x1b[?1002h', done)));
  const expectSent = await watchSent(t);
  await t.press('Control+c', 'Shift+Insert');
  await expectSent('keys:');
});

test('a trackpad gives a notch for each row that it travels', async ({ t, page }) => {
  await t.open(EVERYTHING);
  await t.shows('keys:');
  await page.mouse.move(...(await t.point(2, 2)));
  const [{ height }, { rows }] = [await t.screenBox(), await t.size()];
  for (let step = 0; step < 10; step++) await page.mouse.wheel(0, height / rows / 3);
  await t.logged(Array(3).fill('BUTTON5_PRESSED@2,2'));
});

test('a button is released when the user leaves the window', async ({ t, page }) => {
  await t.open(EVERYTHING);
  await t.shows('keys:');
  const expectSent = await watchSent(t);
  await page.mouse.move(...(await t.point(2, 3)));
  await page.mouse.down();
  await page.evaluate(() => dispatchEvent(new Event('blur')));
  await expectSent(click(2, 3));
  await page.mouse.up();
  await expectSent('');
});

test('in a frame that it has moved to, it gets keys, and releases from anywhere', async ({ t, page }) => {
  await t.open(EVERYTHING, {}, `<iframe style="border: 0; width: 820px; height: 460px"></iframe>${BOX}`);
  await t.shows('keys:');
  await page.evaluate(() => {
    const { body } = frames[0].document;
    body.style.margin = '0';
    body.append(document.getElementById('box') as HTMLElement);
    body.addEventListener('mouseup', (event) => event.stopPropagation());
  });
  await page.mouse.click(...(await t.point(4, 7)));
  await t.press('x');
  await page.mouse.down();
  await page.mouse.move(1000, (await t.point(5, 0))[1]);
  await page.mouse.up();
  const last = (await t.size()).cols - 1;
  await t.logged([
    'BUTTON1_PRESSED@4,7',
    'BUTTON1_RELEASED@4,7',
    'x',
    'BUTTON1_PRESSED@4,7',
    `BUTTON1_RELEASED@5,${last}`,
  ]);
});
