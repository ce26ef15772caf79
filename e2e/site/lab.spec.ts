import type { Page } from '@playwright/test';
import { expect, siteTest as test } from '../support/fixtures.ts';
import { openProgram, press, rows, screen } from './terminal.ts';

const newest = (page: Page) => page.locator('#wire li').first();

/** Flips a switch, and gives what the last refresh then sent. */
async function flip(page: Page, name: string, on: boolean) {
  await page.getByRole('checkbox', { name, exact: true }).setChecked(on);
  await expect(newest(page)).toContainText(`${name} ${on ? 'on' : 'off'}`);
  return {
    text: await newest(page).locator('samp').innerText(),
    size: parseInt(await newest(page).locator('b').innerText(), 10),
  };
}

test.beforeEach(({ page }) => openProgram(page, 'lab.html', 'Newline gave OK'));

test('idlok lets the terminal scroll, for far fewer bytes', async ({ page }) => {
  const on = await flip(page, 'idlok', true);
  await expect(screen(page)).toContainText(/options lab\s+002/);
  const off = await flip(page, 'idlok', false);
  await expect(screen(page)).toContainText(/options lab\s+003/);
  expect(on.text).not.toContain('nightly dump');
  expect(off.text).not.toMatch(/\\E\[[\d;]*[LMSTr]/);
  expect(on.size * 3).toBeLessThan(off.size);
});

test('idcok inserts a character instead of retyping the line', async ({ page }) => {
  expect((await flip(page, 'idcok', false)).text).toContain('*in this line');
  const { text } = await flip(page, 'idcok', true);
  expect(text).not.toContain('this line');
  expect(text).toMatch(/\\E\[(1?@|4h)/);
  await expect(screen(page)).toContainText('> Type **in this line');
});

test('clearok repaints everything', async ({ page }) => {
  expect((await flip(page, 'clearok', true)).text).toMatch(/\\E\[2?J.*The options lab/);
  expect((await flip(page, 'clearok', false)).text).not.toContain('The options lab');
});

test('immedok makes several refreshes of one key', async ({ page }) => {
  await flip(page, 'immedok', true);
  await expect(page.locator('#wire li').nth(1)).toContainText('immedok on');
});

test('leaveok saves the final motion', async ({ page }) => {
  const motion = /^(cup|hpa|vpa|cu[bfdu]1?)\b/;
  const lastSent = () =>
    newest(page)
      .locator('samp')
      .evaluate(({ lastChild }) => (lastChild as HTMLElement).title ?? 'text');
  await flip(page, 'leaveok', true);
  expect(await lastSent()).not.toMatch(motion);
  await flip(page, 'leaveok', false);
  expect(await lastSent()).toMatch(motion);
});

test('without scrollok no line moves, and without a region the title scrolls away', async ({ page }) => {
  await flip(page, 'scrollok', false);
  await expect(screen(page)).toContainText(/options lab\s+001.*008.*010.*Newline gave ERR/s);
  await flip(page, 'scrollok', true);
  await flip(page, 'setscrreg', false);
  await expect.poll(async () => (await rows(page))[0]).toMatch(/^002/);
  await flip(page, 'setscrreg', true);
  await expect(screen(page)).toContainText('The options lab');
});

test('nl decides what Return gives', async ({ page }) => {
  await press(page, 'Backspace', 'd', 'Enter');
  await expect(screen(page)).toContainText(/010 Typedin this line.*Return came as \^J/s);
  await flip(page, 'nl', false);
  await expect(screen(page)).toContainText('Return came as ^M');
});

test('curs_set hides the cursor', async ({ page }) => {
  await page.getByLabel('curs_set').selectOption('0');
  await expect(newest(page).locator('samp')).toHaveText('\\E[?25l');
});

test('on a VT100 the switches stay, scrolling uses a region, and no character can be inserted', async ({ page }) => {
  await flip(page, 'idlok', true);
  await page.getByLabel('profile').selectOption('vt100');
  await expect(screen(page)).toContainText(/options lab\s+001/);
  await page.getByRole('button', { name: 'Log a line' }).click();
  await expect(newest(page)).toContainText(/log a line.*\\E\[\d*;\d+r/);
  await page.getByRole('button', { name: 'Insert *' }).click();
  await expect(newest(page)).toContainText('*in this line');
});
