// The cursor as a screenshot shows it. The programs draw only blanks, so whatever is lit is the cursor.
import { expect, test } from './harness.ts';
import { lookOnlyAtWebgl, withEachRenderer } from './renderers.ts';

test.use({ webgl: true });

/** Changes one cell at 5,10 and leaves the window's cursor at 2,3. */
const update = (setUp: string) => `
  initscr(); noecho(); cbreak();
  mvaddch(5, 10, 'x'); mvaddch(5, 11, 'x'); refresh();
  ${setUp}
  mvaddstr(5, 10, '  '); move(2, 3); refresh();
  for (;;) curs_set(await getch() - 48);`;

withEachRenderer((firefox) => {
  for (const term of ['vt100', 'xterm-256color']) {
    test(`on ${term}, before any focus, the cursor is at the window's cursor${firefox}`, async ({ t, page }) => {
      await t.open(update(''), { term });
      await expect.poll(t.litCells).toEqual(['2,3']);
      await expect(page.locator('.xterm-rows')).toHaveCount(firefox ? 1 : 0);
      expect(await page.evaluate(() => document.activeElement?.tagName)).toBe('BODY');
    });

    test(`on ${term}, under leaveok, it shows where the update ended${firefox}`, async ({ t }) => {
      await t.open(update('leaveok(stdscr, true);'), { term });
      await expect.poll(async () => (await t.litCells()).join(' ')).toMatch(/^5,1[02]$/);
    });
  }

  for (const focused of [false, true]) {
    test(`curs_set hides, shows and enlarges it, ${focused ? 'with' : 'without'} the focus${firefox}`, async ({
      t,
    }) => {
      const share = async () => (await t.pixels())[2][3].lit;
      await t.open(update(''));
      if (focused) await t.focus();
      await expect.poll(t.litCells).toEqual(['2,3']);
      await t.send('0');
      await expect.poll(t.litCells).toEqual([]);
      await t.send('2');
      await expect.poll(share).toBeGreaterThan(0.9);
      expect(await t.litCells()).toEqual(['2,3']);
      await t.send('1');
      await expect.poll(share).toBeLessThan(0.45);
      expect(await t.litCells()).toEqual(['2,3']);
    });
  }
});

test('the cursor stays in sight when it moves to a row in which nothing changes', async ({ t }) => {
  lookOnlyAtWebgl({ t });
  await t.open(`initscr(); cbreak(); noecho(); move(5, 3); await getch(); putp(tigetstr('ri')); await napms(1e6);`);
  await t.focus();
  await expect.poll(t.litCells).toEqual(['5,3']);
  await t.press('x');
  await expect.poll(t.litCells).toEqual(['4,3']);
});
