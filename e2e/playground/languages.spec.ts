// C and Python in the playground. Each has one test, since starting a compiler or an interpreter is most of the cost.
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { button, editor, lineOf, terminal, write, writeAndRun } from '../site/workbench.ts';
import { expect, siteTest as test } from '../support/fixtures.ts';
import { article, block, requestsOf, SLOW } from './article.ts';

const languages = {
  c: {
    typed: ['leaveo', /int leaveok\(WINDOW \*.*cursor/s],
    failures: [
      ['#include <curses.h>\nint main(void) {\n  adstr("x"); // here\n}', "undeclared function 'adstr'"],
      ['int absent(void); // here\nint main(void) { return absent(); }', 'absent is not defined'],
      ['int *p;\nint peek(void) { // here\n  return *p;\n}\nint main(void) { return peek(); }', 'null pointer'],
    ],
    loop: '#include <curses.h>\nint main(void) { initscr(); addstr("looping"); refresh(); for (volatile int n = 0; ; ) n = !n; }',
  },
  python: {
    typed: ['win.leaveo', /window\.leaveok\(.*cursor/s],
    failures: [
      ['import curses\nif True # here\n  pass', 'SyntaxError'],
      ['import curses\ndef main(win):\n    win.move(99, 99) # here\ncurses.wrapper(main)', 'curses.error'],
    ],
    loop: 'import curses\nwin = curses.initscr(); win.addstr("looping"); win.refresh()\nwhile True: pass',
  },
} as const;

for (const [language, { typed, failures, loop }] of Object.entries(languages)) {
  test(`${language} is compared, inspected, checked, explained and stopped @firefox`, async ({
    page,
    serve,
    context,
  }, testInfo) => {
    test.slow();
    await page.goto(await serve(article(block(language, 'compare="idlok" inspect'))));
    const [off, on] = ['idlok off', 'idlok on'].map((name) => page.getByRole('group', { name, exact: true }));

    await test.step('an option off and on', async () => {
      await button(page, 'Run').click();
      for (const side of [off, on]) await expect(terminal(side)).toContainText(`${language} 5`, SLOW);
      await terminal(on).click();
      await page.keyboard.press('x');
      for (const side of [off, on]) await expect(terminal(side)).toContainText(`${language} 6`);
      // Each line that is typed has one run of digits.
      await expect(off.getByRole('cell', { name: 'rep(19)' })).toHaveCount(6);
      await expect(on.getByRole('cell', { name: 'rep(19)' })).toHaveCount(1);
      await expect(on.locator('.facts')).toContainText(`Window's cursor: 5, ${23 + language.length}`);
    });

    await page.locator('curses-playground').evaluate((element) => element.removeAttribute('compare'));
    await expect(page.locator('pre')).toBeVisible();

    await test.step('an exercise', async () => {
      const verdict = await page
        .locator('curses-playground')
        .evaluate((element) =>
          element.check(async ({ press, screen }) => `${(await press('Enter')).length} frame: ${screen().line(5)}`),
        );
      expect(verdict).toEqual({ passed: false, message: `Not yet. 1 frame: ${'6'.repeat(20)} ${language} 6` });
    });

    await test.step('a page that runs by itself', async () => {
      const file = testInfo.outputPath('program.html');
      writeFileSync(
        file,
        await page.locator('curses-playground').evaluate(async (element) => (await element.build()).text()),
      );
      const alone = await context.newPage();
      const requests = requestsOf(alone);
      await alone.goto(pathToFileURL(file).href);
      await expect(alone.getByRole('group')).toContainText(`${language} 5`, SLOW);
      await alone.keyboard.press('x');
      await expect(alone.getByRole('group')).toContainText(`${language} 6`);
      expect(requests).toEqual([]);
      await alone.close();
    });

    await test.step("errors at the reader's line", async () => {
      for (const [code, message] of failures) {
        await writeAndRun(page, code);
        await expect(page.locator('.problem')).toContainText(message, SLOW);
        await expect(page.locator('.cm-line:has(.cm-lintRange-error)')).toContainText('here');
        await expect(button(page, `Line ${await lineOf(page, 'here')}`)).toBeVisible();
      }
    });

    await test.step('an endless loop', async () => {
      await writeAndRun(page, loop);
      await expect(terminal(page)).toContainText('looping', SLOW);
      await button(page, 'Stop').click();
      await expect(page.locator('.state')).toHaveText('Stopped');
    });

    await test.step('completion and help', async () => {
      await write(page, '\n');
      await editor(page).pressSequentially(typed[0]);
      await page.getByRole('option', { name: 'leaveok', exact: true }).click();
      await page.keyboard.press('F1');
      await expect(page.locator('.api-card')).toContainText(typed[1]);
    });
  });
}
