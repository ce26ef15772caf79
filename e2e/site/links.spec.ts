import { deflateSync } from 'node:zlib';
import { expect, siteTest as test } from '../support/fixtures.ts';
import { program } from './programs.ts';
import { button, editor, terminal, write } from './workbench.ts';

const linkTo = (code: string) =>
  `playground.html#program=1.${deflateSync(JSON.stringify({ term: 'xterm', code })).toString('base64url')}`;

test('a link carries a program to another browser, where it waits for Run', async ({ page, browser }) => {
  await page.goto('playground.html');
  await page.getByLabel('Profile').selectOption('vt100');
  await write(page, program(`addstr('shared é on ' + termname()); await getch();`));
  await button(page, 'Share').click();
  const link = await page.getByLabel('Link to this program').inputValue();

  const other = await browser.newPage();
  let workers = 0;
  other.on('worker', () => workers++);
  await other.goto(link);
  await expect(editor(other)).toContainText('shared é');
  await expect(other.getByLabel('Profile')).toHaveValue('vt100');
  // Nothing short of Run starts it: not a setting, an edit, a reload, nor Reset after an error.
  await other.getByLabel('Profile').selectOption('xterm');
  await editor(other).press('ControlOrMeta+End');
  await other.keyboard.insertText(' )edited');
  await other.reload();
  await expect(editor(other)).toContainText(')edited');
  await button(other, 'Download').click();
  await expect(other.locator('.problem')).toContainText('SyntaxError');
  await button(other, 'Reset').click();
  await expect(other.locator('.state')).toHaveText('Not started');
  await button(other, 'Run').click();
  await expect(terminal(other)).toContainText('shared é on xterm');
  expect(workers).toBe(1);
  await other.close();
});

test('a link, opened and edited, leaves the user’s own draft alone', async ({ page }) => {
  await page.goto('playground.html');
  await write(page, program(`addstr('my own'); await getch();`));
  await page.goto(linkTo('// theirs'));
  await expect(editor(page)).toHaveText('// theirs');
  await expect(page.locator('.state')).toHaveText('Not started');
  await write(page, '// theirs, edited');
  await page.getByRole('link', { name: 'Skip to the content' }).press('Enter');
  await expect(editor(page)).toHaveText('// theirs, edited');
  await page.getByRole('link', { name: 'Back to my own draft' }).click();
  await expect(terminal(page)).toContainText('my own');
});

test('a link’s code has neither the site’s origin nor its storage', { tag: '@firefox' }, async ({ page, baseURL }) => {
  const attempts = `{
    database: () => new Promise((resolve, reject) => Object.assign(indexedDB.open('site'), { onsuccess: resolve, onerror: reject })),
    cache: () => caches.keys(),
    files: () => navigator.storage.getDirectory(),
    request: () => fetch('${baseURL}favicon.svg', { mode: 'no-cors' }),
  }`;
  const report = `Promise.all(Object.entries(${attempts}).map(([name, attempt]) =>
    Promise.resolve().then(attempt).then(() => name + ':open', () => name + ':shut')))`;
  await page.goto(linkTo(program(`addstr(self.origin + ' ' + (await ${report}).join(' ')); await getch();`)));
  expect(await page.evaluate(report)).toEqual(['database:open', 'cache:open', 'files:open', 'request:open']);
  await button(page, 'Run').click();
  await expect(terminal(page)).toContainText('null database:shut cache:shut files:shut request:shut');
});

test('a damaged, oversized or newer link gets a message, and the playground still works', async ({ page }) => {
  for (const [link, message] of [
    [linkTo(program('')).slice(0, -9), 'This link is damaged'],
    [linkTo(' '.repeat(5_000_000)), 'too large to open'],
    ['playground.html#program=1.%%%', 'This link is damaged'],
    [`playground.html#program=1.${'A'.repeat(100_000)}`, 'too large to open'],
    ['playground.html#program=3.AAAA', 'This link has format 3'],
  ]) {
    await page.goto(link);
    await expect(page.locator('#notice')).toContainText(message);
    await expect(terminal(page)).toContainText('Aquarium');
  }
});

test('a program too large for a link is not shared', async ({ page }) => {
  await page.goto('playground.html');
  await write(page, `// ${'x'.repeat(200_000)}`);
  await button(page, 'Share').click();
  await expect(page.locator('#notice')).toContainText('too large to share');
});
