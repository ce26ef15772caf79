import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, siteTest as test } from '../support/fixtures.ts';
import { press } from './terminal.ts';

test('lists every export of every entry point, each with its doc comment', async ({ page }) => {
  await page.goto('reference.html');
  const listed = (await page.locator('article').evaluateAll((articles) =>
    articles.map(({ dataset, lastElementChild }) => ({
      ...dataset,
      documented: !['H4', 'DL'].includes(lastElementChild?.nodeName),
    })),
  )) as { name: string; entry: string; documented: boolean }[];
  expect(listed.filter(({ documented }) => !documented).map(({ name }) => name)).toEqual([]);

  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  for (const path of Object.keys(exports).filter((name) => !name.endsWith('.json'))) {
    const entry = path.replace('.', 'webcurses');
    const built = await import(pathToFileURL(exports[path].default).href);
    const names = listed.filter((item) => item.entry.split(', ').includes(entry)).map(({ name }) => name);
    expect(names.length, entry).toBeGreaterThan(0);
    expect(names).toEqual(expect.arrayContaining(Object.keys(built)));
  }
});

test('a search by keyboard puts the name itself first, and leads to its entry', async ({ page }) => {
  await page.goto('reference.html');
  await page.keyboard.type('/leaveok');
  const found = page.locator('#results article');
  await expect(found.first()).toContainText(/^\s*leaveok\(win: WINDOW \| null, \w+: boolean\): Status.*cursor/s);
  await expect(found.nth(1)).toContainText('is_leaveok');

  await press(page, 'Enter', 'Enter');
  await expect(page).toHaveURL(/#leaveok$/);
  await expect(page.locator('#leaveok')).toBeInViewport();
});

test("gives a call's C and Python forms, where it has them", async ({ page }) => {
  await page.goto('reference.html');
  await expect(page.locator('#mvwaddstr dd')).toHaveText([
    'int mvwaddstr(WINDOW *win, int y, int x, const char *text)',
    'window.addstr([y, x,] str, [attr])',
  ]);
  await expect(page.locator('#top_panel dd').last()).toHaveText('panel.top()');
  await expect(page.locator('#post_menu dt')).toHaveText(['C']);
});

test('searches the text too, and says when nothing matches', async ({ page }) => {
  await page.goto('reference.html');
  await page.getByRole('searchbox').fill('Scrolling region');
  await expect(page.locator('#results [data-name="wsetscrreg"]')).toBeVisible();
  await page.getByRole('searchbox').fill('<zzz>(');
  await expect(page.getByRole('status')).toHaveText('Nothing found');
});

test('the links from other pages, and its own, land on entries', async ({ page }) => {
  const wanted: string[] = [];
  for (const name of ['blocks', 'editor', 'dashboard', 'reference']) {
    await page.goto(`${name}.html`);
    wanted.push(...(await page.locator('a').evaluateAll((all) => all.map((link) => (link as HTMLAnchorElement).href))));
  }
  const ids = new Set(await page.locator('[id]').evaluateAll((all) => all.map(({ id }) => id)));
  const anchors = wanted.flatMap((href) => href.split('reference.html#')[1] ?? []);
  expect(anchors).toContain('newpad');
  expect(anchors.filter((anchor) => !ids.has(anchor))).toEqual([]);
});
