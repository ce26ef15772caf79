import type { Page } from '@playwright/test';
import { BOX, expect, test } from './harness.ts';
import { mouseLogger } from './input.ts';

const WHEEL = 'BUTTON4_PRESSED | BUTTON5_PRESSED';
const TALL_PAGE = `${BOX}<div style="height: 3000px"></div>`;
const scrollY = (page: Page) => () => page.evaluate(() => window.scrollY);

test('presses, releases and the wheel are exact, also past column 223 in a shrunken font @firefox', async ({
  t,
  page,
}) => {
  await t.open(mouseLogger('ALL_MOUSE_EVENTS', 'mouseinterval(0);'), { rows: 20, cols: 260 });
  await t.shows('keys:');
  await page.mouse.click(...(await t.point(19, 259)));
  await page.mouse.click(...(await t.point(3, 0)), { button: 'right' });
  const clicks = ['BUTTON1_PRESSED@19,259', 'BUTTON1_RELEASED@19,259', 'BUTTON3_PRESSED@3,0', 'BUTTON3_RELEASED@3,0'];
  await t.logged(clicks);
  await page.mouse.wheel(0, 100);
  await t.logged([...clicks, 'BUTTON5_PRESSED@3,0']);
});

test('clicks and double clicks are told apart', async ({ t, page }) => {
  await t.open(mouseLogger('BUTTON1_CLICKED | BUTTON1_DOUBLE_CLICKED', 'mouseinterval(1500);'));
  await t.shows('keys:');
  await page.mouse.click(...(await t.point(4, 7)));
  await t.logged(['BUTTON1_CLICKED@4,7']);
  await page.mouse.dblclick(...(await t.point(5, 8)));
  await t.logged(['BUTTON1_CLICKED@4,7', 'BUTTON1_DOUBLE_CLICKED@5,8']);
});

test('motion is reported', async ({ t, page }) => {
  await t.open(mouseLogger('REPORT_MOUSE_POSITION'));
  await t.shows('keys:');
  await page.mouse.move(...(await t.point(6, 70)));
  await t.logged(['REPORT_MOUSE_POSITION@6,70']);
});

test('mounting takes neither the focus nor the scroll position @firefox', async ({ t, page }) => {
  await t.load(mouseLogger(WHEEL), `<input><div style="height: 3000px"></div>${BOX}`);
  await page.locator('input').focus();
  await t.mount();
  await t.shows('keys:');
  await expect(page.locator('input')).toBeFocused();
  expect(await scrollY(page)()).toBe(0);
});

test('the wheel scrolls the page over a program that does not read the mouse @firefox', async ({ t, page }) => {
  await t.openKeys({}, undefined, TALL_PAGE);
  await page.mouse.move(100, 300);
  await page.mouse.wheel(0, 100);
  await expect.poll(scrollY(page)).toBeGreaterThan(0);
  await t.press('x');
  await t.logged(['x']);
});

test('a program that reads the mouse gets the wheel of a scrolling page only with the focus', async ({ t, page }) => {
  await t.open(mouseLogger(WHEEL), {}, TALL_PAGE);
  await t.shows('keys:');
  await page.mouse.move(100, 200);
  await page.mouse.wheel(0, 100);
  await expect.poll(scrollY(page)).toBe(100);
  await t.focus();
  await page.mouse.move(...(await t.point(15, 2)));
  await page.mouse.wheel(0, -100);
  await t.logged(['BUTTON4_PRESSED@15,2']);
  expect(await scrollY(page)()).toBe(100);
});

test('the key bar is not shown without a touch screen', async ({ t, page }) => {
  await t.openKeys({ keyBar: true });
  await expect(page.locator('button', { hasText: 'Esc' })).toHaveCSS('height', '44px');
  await expect(page.locator('button', { hasText: 'Esc' })).toBeHidden();
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 700 } });
  const PHONE = '<div id="box" style="height: 400px"></div><div style="height: 3000px"></div>';

  async function swipe(page: Page, [x, from]: number[], [, to]: number[]) {
    const browser = await page.context().newCDPSession(page);
    await browser.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y: from }] });
    for (const y of [(from + to) / 2, to]) {
      await browser.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [{ x, y }] });
    }
    await browser.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  }

  test('a tap is a click, and a swipe is a notch of the wheel for each row', async ({ t, page }) => {
    await t.open(mouseLogger(`BUTTON1_CLICKED | ${WHEEL}`), {}, PHONE);
    await t.shows('keys:');
    await page.touchscreen.tap(...(await t.point(8, 9)));
    await t.logged(['BUTTON1_CLICKED@8,9']);
    await swipe(page, await t.point(15, 5), await t.point(10.5, 5));
    await expect.poll(async () => (await t.text()).match(/BUTTON5_PRESSED/g)?.length).toBe(4);
    await swipe(page, await t.point(10, 5), await t.point(14.5, 5));
    await expect.poll(async () => (await t.text()).match(/BUTTON4_PRESSED/g)?.length).toBe(4);
    expect(await scrollY(page)()).toBe(0);
  });

  test('a swipe scrolls the page until the terminal has been tapped', async ({ t, page }) => {
    await t.open(mouseLogger(WHEEL), {}, PHONE);
    await t.shows('keys:');
    await swipe(page, await t.point(18, 5), await t.point(3, 5));
    await expect.poll(scrollY(page)).toBeGreaterThan(0);
    await t.logged([]);
  });

  test('the key bar has Esc, Tab, the arrows and a Ctrl that holds for one key', async ({ t, page }) => {
    await t.openKeys({ keyBar: true }, undefined, PHONE);
    const tap = (name: string) => page.getByRole('button', { name }).tap();
    for (const name of ['Tab', 'Left', 'Down', 'Up', 'Right', 'Ctrl']) await tap(name);
    await expect(page.getByRole('button', { name: 'Ctrl' })).toHaveAttribute('aria-pressed', 'true');
    await t.press('a', 'a');
    for (const name of ['Ctrl', 'Left', 'Esc']) await tap(name);
    await t.logged(['^I', 'KEY_LEFT', 'KEY_DOWN', 'KEY_UP', 'KEY_RIGHT', '^A', 'a', 'kLFT5', '^[']);
    await expect(page.getByRole('textbox')).toBeFocused();
    const screen = await t.screenBox();
    expect(screen.y + screen.height).toBeLessThanOrEqual(400 - 44);
  });
});
