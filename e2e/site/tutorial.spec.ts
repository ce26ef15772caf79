import type { Page } from '@playwright/test';
import { lessons } from '../../test/support/lessons.ts';
import { expect, siteTest as test } from '../support/fixtures.ts';
import { program } from './programs.ts';
import { button, editor, expectSoundLayout, terminal, write } from './workbench.ts';

const verdict = (page: Page) => page.locator('#verdict');
const pane = (page: Page, name: string) => page.getByRole('group', { name, exact: true });

async function check(page: Page) {
  await button(page, 'Check my answer').click();
  await expect(verdict(page)).toHaveText(/^(Not yet|Solved)/, { timeout: 60_000 });
  return verdict(page).textContent();
}

async function solve(page: Page) {
  await page.getByText('Hint', { exact: true }).click();
  await button(page, 'Show the solution').click();
}

for (const [id, [shown, complaint]] of Object.entries(lessons)) {
  const tag = id === 'windows' ? '@firefox' : [];
  test(`${id}: runs, fails on its starter and passes on its solution`, { tag }, async ({ page }) => {
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(`tutorial.html#${id}`);
    expect(await check(page)).toContain(complaint);
    await expect(terminal(page).last()).toContainText(shown);
    await solve(page);
    expect(await check(page)).toBe('Solved!');
    expect(errors).toEqual([]);
  });
}

test('the lessons above are all that there are, and the links lead through them in order', async ({ page }) => {
  await page.goto('tutorial.html');
  for (const id of Object.keys(lessons)) {
    await expect(page.locator('#lessons [aria-current="page"]')).toHaveAttribute('href', `#${id}`);
    await page.locator('[rel="next"]').click();
  }
  await expect(page).toHaveURL(/playground\.html$/);
});

test('a check judges what the program does, and not how it is written', async ({ page }) => {
  await page.goto('tutorial.html#hello');
  await write(page, program(`move(5, 20); for (const c of 'Hello, terminal!') addch(c); await getch();`));
  expect(await check(page)).toBe('Solved!');
  await write(page, program(`mvaddstr(5, 20, 'Hello, terminal!'); refresh();`));
  expect(await check(page)).toContain('The program ended');
  await write(page, program('null.oops;'));
  expect(await check(page)).toContain('has an error');
});

test('work and progress survive a reload, and Reset can be undone', async ({ page }) => {
  await page.goto('tutorial.html#hello');
  await solve(page);
  await check(page);
  await page.reload();
  await expect(page.locator('#progress')).toHaveText('1 of 14 solved');
  await expect(editor(page)).toContainText('LINES / 2');
  await button(page, 'Reset').click();
  await expect(editor(page)).not.toContainText('LINES / 2');
  await button(page, 'Undo').click();
  await expect(editor(page)).toContainText('LINES / 2');
  await button(page, 'Open in playground').click();
  await expect(page).toHaveURL(/playground\.html#program=1\./);
  await expect(editor(page)).toContainText('LINES / 2');
});

for (const [option, last] of [
  ['idlok', /Lighthouse keeper wins at chess\s*─+/],
  ['idcok', 'Type an adjective'],
  ['leaveok', '#'.repeat(24)],
] as const) {
  test(`${option} off and on run side by side to the same picture, and on takes fewer bytes`, async ({ page }) => {
    await page.goto(`tutorial.html#${option === 'leaveok' ? 'cursor' : option}`);
    const sides = [pane(page, `${option} off`), pane(page, `${option} on`)];
    for (const side of sides) await expect(terminal(side)).toContainText(last);
    const [left, right] = await Promise.all(sides.map((side) => side.boundingBox()));
    expect(right?.y).toBe(left?.y);
    await expect(async () => {
      const [offScreen, onScreen] = await page.locator('.webcurses-text').allTextContents();
      expect(onScreen.replace(/ +$/gm, '')).toBe(offScreen.replace(/ +$/gm, ''));
      const [off, on] = await Promise.all(sides.map((side) => side.locator('.count').innerText()));
      expect(Number(on.replace(/\D/g, ''))).toBeLessThan(Number(off.replace(/\D/g, '')) * 0.85);
    }).toPass({ timeout: 20_000 });
  });
}

test('keys go to both sides, where nl and nonl differ', async ({ page }) => {
  await page.goto('tutorial.html#input');
  await terminal(pane(page, 'nonl')).click();
  await page.keyboard.press('Enter');
  await expect(terminal(pane(page, 'nonl'))).toContainText('Key 13');
  await expect(terminal(pane(page, 'nl'))).toContainText('Key 10');
});

test('a lesson with two options compares the chosen one', async ({ page }) => {
  await page.goto('tutorial.html#repaint');
  await expect(pane(page, 'immedok off')).toBeVisible();
  await page.getByLabel('Option').selectOption('clearok');
  await expect(terminal(pane(page, 'clearok off'))).toContainText('#%&');
  await expect(terminal(pane(page, 'clearok on'))).toContainText(/Screech\.\.\. done.*n: more noise/s);
  await expect(terminal(pane(page, 'clearok off'))).toContainText('#%&');
});

test('the chosen speed paces the line', async ({ page }) => {
  await page.goto('tutorial.html#colour');
  await expect(terminal(page)).toContainText('Coffee machine');
  const began = Date.now();
  await page.getByLabel('Speed').selectOption('300');
  await expect(terminal(page)).not.toContainText('Coffee machine');
  await expect(terminal(page)).toContainText('Coffee machine');
  // The text alone is over 50 bytes, at 30 a second.
  expect(Date.now() - began).toBeGreaterThan(1500);
});

test('a lesson can be done by keyboard alone', async ({ page }) => {
  await page.goto('tutorial.html#menus');
  await expect(terminal(page)).toContainText('Noodles');
  const tabTo = async (selector: string, key = 'Tab') => {
    for (let n = 0; n < 60 && (await page.locator(`${selector}:focus`).count()) === 0; n++) {
      await page.keyboard.press(key);
    }
    await expect(page.locator(`${selector}:focus`)).toHaveCount(1);
  };
  await tabTo('#help summary');
  for (const key of ['Enter', 'Tab', 'Enter']) await page.keyboard.press(key);
  await tabTo('.cm-content');
  await tabTo('.pane textarea');
  await page.keyboard.press('Enter');
  await expect(terminal(page)).toContainText('You ordered: Soup');
  await page.keyboard.press('Shift+Escape');
  await tabTo('#check', 'Shift+Tab');
  await page.keyboard.press('Enter');
  await expect(verdict(page)).toHaveText('Solved!');
  await tabTo('.pane textarea');
  await page.keyboard.press('Shift+Escape');
  await tabTo('[rel="next"]');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'Forms' })).toBeFocused();
});

test('a lesson with everything open fits, passes axe, and loads nothing from other hosts', async ({
  page,
  baseURL,
}) => {
  test.slow();
  const elsewhere: string[] = [];
  page.on('request', (request) => {
    if (/^http/.test(request.url()) && !request.url().startsWith(`${baseURL}`)) elsewhere.push(request.url());
  });
  await page.goto('tutorial.html#repaint');
  await check(page);
  for (const summary of await page.locator('details:not([open]) > summary').elementHandles()) await summary.click();
  await expectSoundLayout(page);
  expect(elsewhere).toEqual([]);
});

test('at 1280 by 720 the text, the exercise, the code and the terminals are in view together', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  for (const [id, shown] of [
    ['hello', 'Hello, terminal!'],
    ['repaint', 'Dial'],
  ]) {
    await page.goto(`tutorial.html#${id}`);
    await expect(terminal(page).last()).toContainText(shown);
    const parts = [
      page.locator('#text p').first(),
      page.locator('#exercise'),
      page.locator('.cm-editor'),
      ...(await terminal(page).all()),
    ];
    for (const part of parts) await expect(part).toBeInViewport({ ratio: 1 });
    expect((await page.locator('.cm-editor').boundingBox())?.height).toBeGreaterThan(200);
  }
});
