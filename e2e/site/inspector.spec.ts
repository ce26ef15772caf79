import type { Page } from '@playwright/test';
import { expect, siteTest as test } from '../support/fixtures.ts';
import { program } from './programs.ts';
import { button, lineOf, terminal } from './workbench.ts';

// The marks must lie on the cells as WebGL draws them.
test.use({ webgl: true });

const facts = (page: Page) => page.locator('.inspector .facts');
const names = (page: Page) => page.locator('.inspector td:nth-child(2)');

/** The cells of the real terminal that each mark of this kind covers, as [row, column, length]. */
const marks = (page: Page, kind: string) =>
  page.locator('.xterm-screen').evaluate((cells, kind) => {
    const screen = cells.getBoundingClientRect();
    return [...cells.querySelectorAll(`.wire-overlay .${kind}`)].map((mark) => {
      const { top, left, width } = mark.getBoundingClientRect();
      const cells = [((top - screen.top) * 24) / screen.height, ((left - screen.left) * 80) / screen.width];
      return [...cells, (width * 80) / screen.width].map((value) => Math.abs(Math.round(value)));
    });
  }, kind);

/** Opens the playground on a stored draft, which it runs at once. */
async function openWith(page: Page, code: string) {
  const draft = JSON.stringify({ version: 1, term: 'xterm-256color', code });
  await page.goto('favicon.svg');
  await page.evaluate((draft) => localStorage.setItem('webcurses.draft.playground', draft), draft);
  await page.goto('playground.html');
}

test('shows what each frame sent and changed, and steps back and forth', { tag: '@firefox' }, async ({ page }) => {
  await openWith(
    page,
    program(`mvaddstr(3, 10, 'first words'); refresh();
attron(A_BOLD); mvaddstr(9, 40, '世界'); attroff(A_BOLD); mvaddstr(3, 10, 'later');
refresh(); // again
await getch();`),
  );
  await expect(facts(page)).toContainText('9 cells changed');
  await expect(facts(page)).toContainText(`from refresh, line ${await lineOf(page, '// again')}`);
  await expect(names(page).filter({ hasText: 'cup(9, 40)' })).toHaveCount(1);
  await expect(names(page).filter({ hasText: 'bold' })).toHaveCount(1);
  expect(await marks(page, 'changed')).toEqual([
    [3, 10, 5],
    [9, 40, 4],
  ]);

  await button(page, 'Previous frame').click();
  await expect(page.locator('.wire-overlay .past')).toContainText('first words');
  expect(await marks(page, 'changed')).toEqual([
    [3, 10, 5],
    [3, 16, 5],
  ]);
  await page.getByRole('slider').press('ArrowRight');
  await expect(page.locator('.wire-overlay .past')).toContainText('later words');
  await button(page, 'Previous frame').click();
  await button(page, 'Next frame').click();
  await expect(facts(page)).toContainText('9 cells changed');
  await button(page, 'Live').click();
  await expect(page.locator('.wire-overlay .past')).toHaveCount(0);
  await page.getByText('Wire inspector').click();
  await expect(page.locator('.wire-overlay')).toHaveCount(0);
});

const drawing = (make: string, leave: boolean, update: string) =>
  program(`refresh(); const win = ${make}; leaveok(win, ${leave});
mvwaddstr(win, 2, 2, 'done'); wmove(win, 1, 1); ${update}; await napms(1e6);`);

for (const [name, code, terminalAt] of [
  ['a window', drawing('newwin(5, 20, 4, 30)', false, 'wrefresh(win)'), [5, 31]],
  ['a window with leaveok', drawing('newwin(5, 20, 4, 30)', true, 'wnoutrefresh(win); doupdate()'), [6, 36]],
  [
    'a panel with leaveok',
    drawing('newwin(5, 20, 4, 30)', true, 'new_panel(win); update_panels(); doupdate()'),
    [6, 36],
  ],
  ['a pad with leaveok', drawing('newpad(50, 200)', true, 'prefresh(win, 1, 0, 5, 30, 9, 50)'), [6, 36]],
] as const) {
  test(`shows the cursor of ${name} beside the terminal's`, async ({ page }) => {
    await openWith(page, code);
    await expect(facts(page)).toContainText('4 cells changed');
    await expect(facts(page)).toContainText(`Window's cursor: 5, 31Terminal's cursor: ${terminalAt.join(', ')}`);
    expect(await marks(page, 'window-cursor')).toEqual([[5, 31, 1]]);
    expect(await marks(page, 'terminal-cursor')).toEqual([[...terminalAt, 1]]);
  });
}

test('a switch of profile runs the program again, and names the bytes by that profile', async ({ page }) => {
  await openWith(
    page,
    program(`start_color(); init_pair(1, COLOR_RED, COLOR_BLACK); refresh();
attron(COLOR_PAIR(1)); mvaddstr(2, 2, '<b>' + termname()); await getch();`),
  );
  await expect(names(page).filter({ hasText: 'setaf(1)' })).toHaveCount(1);
  await page.getByLabel('Profile').selectOption('vt100');
  await expect(page.getByRole('cell', { name: '<b>vt100' })).toBeVisible();
  await expect(names(page).filter({ hasText: 'setaf' })).toHaveCount(0);
});

test('keeps the last 200 frames, and lists a huge frame a part at a time', async ({ page }) => {
  await openWith(
    page,
    program(`for (let n = 0; n < 400; n++) { mvaddstr(0, 0, 'frame ' + n); refresh(); await napms(4); }
for (let n = 0; n < 600; n++) addch(65 | (n % 2 ? A_BOLD : 0)); addstr('end'); await getch();`),
  );
  await expect(terminal(page)).toContainText('AAend');
  const slider = page.getByRole('slider');
  expect(Number(await slider.getAttribute('max')) - Number(await slider.getAttribute('min'))).toBe(199);
  await expect(names(page)).toHaveCount(200);
  await page.getByRole('button', { name: /more sequences/ }).click();
  await expect(names(page)).toHaveCount(400);
});
