// The site's switch of language. src/site/learn/lessons/lessons.test.ts plays every lesson in C and in Python.
import type { Page } from '@playwright/test';
import { expect, siteTest as test } from '../support/fixtures.ts';
import { button, editor, terminal, write } from './workbench.ts';

const radio = (page: Page, name: string) => page.getByRole('radio', { name, exact: true });

for (const [language, code, word] of [
  ['C', 'WINDOW *barn', 'wnoutrefresh'],
  ['Python', 'barn = curses.newwin', 'noutrefresh'],
]) {
  test(`a lesson in ${language} has its own words, code and draft, and the same check`, async ({ page }) => {
    test.slow();
    await page.goto('tutorial.html#windows');
    await expect(editor(page)).toContainText('const barn');
    await radio(page, language).check();
    await expect(editor(page)).toContainText(code);
    await expect(page.locator('#text a[href$="#wnoutrefresh"]')).toHaveText(word);
    await button(page, 'Check my answer').click();
    await expect(page.locator('#verdict')).toContainText('One key caused 2 updates', { timeout: 120_000 });
    await page.getByText('Hint', { exact: true }).click();
    await button(page, 'Show the solution').click();
    await button(page, 'Check my answer').click();
    await expect(page.locator('#verdict')).toHaveText('Solved!', { timeout: 60_000 });

    await page.reload();
    await expect(radio(page, language)).toBeChecked();
    await expect(page.locator('#progress')).toHaveText('1 of 14 solved');
    await expect(editor(page)).toContainText('doupdate');
    await radio(page, 'TypeScript').check();
    await expect(editor(page)).toContainText('wrefresh(barn)');
  });
}

test('the lessons that Python lacks say so, and choosing a language fetches no runtime', async ({ page }) => {
  const large: string[] = [];
  page.on('request', (request) => /llvm|pyodide/.test(request.url()) && large.push(request.url()));
  await page.goto('tutorial.html#panels');
  await radio(page, 'Python').check();
  await expect(editor(page)).toContainText('from curses import panel');
  for (const [id, shown] of [
    ['menus', 'Noodles'],
    ['forms', 'Seats'],
  ]) {
    await page.locator('[rel="next"]').click();
    await expect(page.locator('#text')).toContainText(`Python's curses has no ${id}`);
    await expect(terminal(page)).toContainText(shown);
  }
  expect(large).toEqual([]);
});

test("the playground keeps a draft for each language, and a link brings its own without changing the reader's", async ({
  page,
}) => {
  await page.goto('playground.html');
  await radio(page, 'C').check();
  await expect(editor(page)).toContainText('#include <curses.h>');
  await write(page, 'int main(void) { return 7; }');
  await button(page, 'Share').click();
  const link = await page.getByLabel('Link to this program').inputValue();
  await radio(page, 'Python').check();
  await expect(editor(page)).toContainText('import curses');

  await page.goto(link);
  await expect(editor(page)).toContainText('return 7');
  await expect(radio(page, 'C')).toBeChecked();
  await page.getByRole('link', { name: 'Back to my own draft' }).click();
  await expect(editor(page)).toContainText('import curses');
  await radio(page, 'C').check();
  await expect(editor(page)).toContainText('return 7');
});
