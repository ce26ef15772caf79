// The tutorial and the playground, whose programs run in a sandboxed frame.
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { failures, program, TYPES } from '../site/programs.ts';
import { expect, test, type WebKitPage } from '../support/webkit.ts';

/** Replaces the editor's text. */
async function write(webkit: WebKitPage, code: string) {
  await webkit.evaluateAll('.cm-content', ([content]) => content.focus());
  await webkit.press('Control+a');
  await webkit.evaluateAll(
    '.cm-content',
    ([content], code) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', code);
      content.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    },
    code,
  );
}

/** Opens the playground on a stored draft, which it runs at once. */
async function openWith(webkit: WebKitPage, code: string) {
  await webkit.goto('favicon.svg');
  const draft = JSON.stringify({ version: 1, term: 'xterm', code });
  await webkit.evaluate((draft) => localStorage.setItem('webcurses.draft.playground', draft), draft);
  await webkit.goto('playground.html');
  await webkit.shows(/Running|Ended/, '.state');
}

test('a lesson fails on its starter and passes on its solution', async ({ webkit }) => {
  await webkit.goto('tutorial.html#windows');
  await webkit.shows('Happy sheep');
  await webkit.click('#check');
  await webkit.shows('One key caused 2 updates', '#verdict');
  await webkit.click('#help summary');
  await webkit.click('#solve');
  await webkit.click('#check');
  await webkit.shows('Solved!', '#verdict');
});

test('two programs run side by side, and both get the keys', async ({ webkit }) => {
  await webkit.goto('tutorial.html#input');
  await webkit.shows(/@.*@/s);
  await webkit.click('.host');
  await webkit.press('Enter');
  await webkit.shows(/Key 13.*Key 10/s);
});

test("every kind of error points at the user's line", async ({ webkit }) => {
  await openWith(webkit, program(''));
  for (const [code, message] of failures) {
    await write(webkit, TYPES + code);
    await webkit.click('button', 'Run');
    await webkit.shows(message, '.problem');
    await webkit.shows('// here', '.cm-line:has(.cm-lintRange-error)');
  }
});

test('the inspector names the call and the line that made a frame', async ({ webkit }) => {
  await openWith(webkit, program(`addstr('one');\nrefresh();\nawait napms(1e6);`));
  await webkit.shows(/from refresh, line 5.*3 cells changed/s, '.inspector .facts');
});

test('a shared link opens, and its endless loop can be stopped', async ({ webkit }) => {
  await openWith(webkit, program(''));
  await write(webkit, program(`addstr('shared é from ' + origin); refresh(); for (;;);`));
  await webkit.click('button', 'Share');
  await webkit.shows('link', '#notice');
  const link = await webkit.evaluate(() => document.querySelector('#notice input').value);
  await webkit.goto('about:blank');
  await webkit.goto(link);
  await webkit.shows('Not started', '.state');
  await webkit.click('button', 'Run');
  await webkit.shows('shared é from null');
  await webkit.click('button', 'Stop');
  await webkit.shows('Stopped', '.state');
});

test('a downloaded page runs by itself, from a file', async ({ webkit }, testInfo) => {
  await openWith(webkit, program(`cbreak(); addstr('</script> é'); for (;;) addstr(' key ' + (await getch()));`));
  // WebDriver knows nothing of downloads, so the file is taken from the link that would start one.
  await webkit.evaluate(() => {
    HTMLAnchorElement.prototype.click = async function () {
      window.downloaded = await (await fetch(this.href)).text();
    };
  });
  await webkit.click('button', 'Download');
  await expect.poll(() => webkit.evaluate(() => 'downloaded' in window)).toBe(true);
  const file = testInfo.outputPath('program.html');
  writeFileSync(file, await webkit.evaluate(() => window.downloaded));

  await webkit.goto(pathToFileURL(file).href);
  await webkit.shows('</script> é');
  await webkit.press('a');
  await webkit.shows('key 97');
});
