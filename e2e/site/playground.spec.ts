import { writeFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { expect, siteTest as test } from '../support/fixtures.ts';
import { failures, program, TYPES } from './programs.ts';
import { button, editor, expectSoundLayout, lineOf, terminal, write, writeAndRun } from './workbench.ts';

test.beforeEach(({ page }) => page.goto('playground.html'));

test('runs its example at once, and TypeScript of the user’s own', { tag: '@firefox' }, async ({ page }) => {
  await expect(terminal(page)).toContainText('Aquarium');
  await write(
    page,
    `import { initscr as start, type WINDOW, SCREEN } from 'webcurses';
import * as curses from 'webcurses';
enum Size { Small = 3 }
const twice = <T,>(value: T, _?: WINDOW | SCREEN): T[] => [value, value];
const { clear } = await Promise.resolve({ clear: 'mine' });
run(async () => { start(); addstr(twice<number>(Size.Small) + clear + curses.COLS); await getch(); return 7; });`,
  );
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(terminal(page)).toContainText('3,3mine80');
  await expect(editor(page)).toContainText("import { run } from 'webcurses/run';");
  await terminal(page).click();
  await page.keyboard.press('Enter');
  await expect(page.locator('.state')).toHaveText('Exit 7');
});

test('every kind of error points at the user’s line', { tag: '@firefox' }, async ({ page }) => {
  for (const [code, message] of failures) {
    await writeAndRun(page, TYPES + code);
    await expect(page.locator('.problem')).toContainText(message);
    await expect(page.locator('.cm-line:has(.cm-lintRange-error)')).toContainText('// here');
    await button(page, `Line ${await lineOf(page, '// here')}`).click();
    await expect(page.locator('.cm-focused .cm-activeLine')).toContainText('// here');
  }
  await writeAndRun(page, program(`addstr('mended'); await getch();`));
  await expect(terminal(page)).toContainText('mended');
  await expect(page.locator('.problem, .cm-lintRange-error')).toHaveCount(0);
});

test('an endless loop can be stopped, also after a reload', async ({ page }) => {
  test.slow();
  for (const loop of ['for (;;);', `for (let n = 0; ; n++) { mvaddstr(1, 0, 'n' + n); refresh(); }`]) {
    await writeAndRun(page, program(`addstr('looping'); refresh(); ${loop}`));
    await expect(terminal(page)).toContainText('looping');
    await page.reload();
    await expect(terminal(page)).toContainText('looping');
    await expect.poll(() => page.workers().length).toBe(1);
    await button(page, 'Stop').click();
    await expect(page.locator('.state')).toHaveText('Stopped');
    await expect.poll(() => page.workers().length).toBe(0);
    await expect(terminal(page)).toContainText('looping');
  }
});

test('completes names with their documentation, and imports them', async ({ page }) => {
  await write(page, '');
  await editor(page).pressSequentially('leaveo');
  await expect(page.getByRole('option', { selected: true, name: 'leaveok' })).toBeVisible();
  await expect(page.locator('.api-card')).toContainText(/leaveok\(win: WINDOW.*cursor/s);
  await page.getByRole('option', { name: 'leaveok', exact: true }).click();
  await expect(page.locator('.cm-line')).toHaveText(["import { leaveok } from 'webcurses';", 'leaveok']);
});

test('explains a name under the mouse, or at the cursor on F1', async ({ page }) => {
  await write(page, 'scrollok;\nnew_menu');
  await page.keyboard.press('F1');
  await expect(page.locator('.api-card')).toContainText(/new_menu\(.*webcurses\/menu/s);
  await page.keyboard.press('Escape');
  await expect(page.locator('.api-card')).toHaveCount(0);
  await editor(page).getByText('scrollok', { exact: true }).hover();
  await expect(page.locator('.api-card')).toContainText(/scrollok\(win: WINDOW.*scroll/s);
});

test('Tab leaves the editor, both ways', async ({ page }) => {
  await editor(page).press('Tab');
  await expect(page.getByLabel('Profile')).toBeFocused();
  await editor(page).press('Shift+Tab');
  await expect(button(page, 'Download')).toBeFocused();
});

test('a draft and its profile survive a reload', { tag: '@firefox' }, async ({ page }) => {
  await page.getByLabel('Profile').selectOption('vt100');
  await write(page, program(`addstr('kept on ' + termname()); await getch();`));
  await page.reload();
  await expect(terminal(page)).toContainText('kept on vt100');
});

test('a draft that cannot be read, or saved, is reported', async ({ page }) => {
  await page.evaluate(() => localStorage.setItem('webcurses.draft.playground', '{"version":9}'));
  await page.reload();
  await expect(page.getByText('Your draft is damaged, or from a newer release')).toBeVisible();
  await page.evaluate(() => {
    for (let size = 1 << 22; size >= 1; size >>= 1) {
      try {
        localStorage.setItem(`${size}`, 'x'.repeat(size));
      } catch {}
    }
  });
  await write(page, program(''));
  await expect(page.getByText('will not survive a reload')).toBeVisible();
});

test('says so if the package cannot be loaded', async ({ page }) => {
  await page.route('**/standalone/playground/js.js', (route) => route.abort());
  await page.reload();
  await expect(page.locator('.problem')).toContainText('standalone/playground/js.js could not be loaded');
});

async function download(page: Page, file: string) {
  const press = () => button(page, 'Download').click();
  if (test.info().project.name !== 'firefox') {
    const [saved] = await Promise.all([page.waitForEvent('download'), press()]);
    expect(saved.suggestedFilename()).toBe('program.html');
    return saved.saveAs(file);
  }
  // Playwright does not hear of this Firefox's downloads, so the file is taken from the link that would start one.
  const taken = await page.evaluateHandle(() => ({
    text: new Promise<string>((resolve) => {
      HTMLAnchorElement.prototype.click = async function () {
        resolve((await fetch(this.href)).text());
      };
    }),
  }));
  await press();
  await writeFile(file, await taken.evaluate(({ text }) => text));
}

test('a downloaded page runs by itself, from a file', { tag: '@firefox' }, async ({ page, context }, testInfo) => {
  await page.getByLabel('Profile').selectOption('vt100');
  await write(
    page,
    program(`cbreak(); const text: string = '</script><!-- é '; addstr(text + termname() + typeof new_menu);
for (;;) addstr(' key ' + (await getch()));`),
  );
  const file = testInfo.outputPath('program.html');
  await download(page, file);

  const alone = await context.newPage();
  const requests: string[] = [];
  alone.on('request', (request) => /^http/.test(request.url()) && requests.push(request.url()));
  await alone.goto(`file://${file}`);
  await expect(alone.getByRole('group')).toContainText('</script><!-- é vt100function');
  await alone.keyboard.press('a');
  await expect(alone.getByRole('group')).toContainText('key 97');
  expect(requests).toEqual([]);
});

test('fits and passes axe, with a link, an error and a past frame on show', async ({ page }) => {
  test.slow();
  await writeAndRun(page, program(`addstr('last words'); refresh(); // A comment\nthrow new Error('broken' + 1);`));
  await expect(page.locator('.problem')).toBeVisible();
  await button(page, 'Previous frame').click();
  await button(page, 'Share').click();
  await expectSoundLayout(page);
});
