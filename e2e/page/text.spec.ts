// Text that does not come from single keys: the clipboard and input methods.
import type { Page } from '@playwright/test';
import { test } from './harness.ts';

/** Reads characters up to a `$`, then shows what `summary` makes of that `text`. */
const reader = (summary = 'JSON.stringify(text)', setUp = '') => `
  initscr(); cbreak(); noecho(); ${setUp}; addstr('copy me\\n');
  for (;;) {
    const bytes = [];
    for (let key; (key = await getch()) !== 36; ) bytes.push(key);
    const text = new TextDecoder().decode(Uint8Array.from(bytes));
    addstr(${summary} + '\\n');
  }`;

/** Puts text on the real clipboard. */
async function copy(page: Page, text: string) {
  await page.evaluate((text) => {
    const field = document.body.appendChild(document.createElement('textarea'));
    field.value = text;
    field.focus();
    field.select();
  }, text);
  await page.keyboard.press('Control+c');
}

for (const key of ['Control+c', 'Control+Shift+C']) {
  test(`a selection is copied by ${key}, which then interrupts nothing, and can be pasted @firefox`, async ({
    t,
    page,
  }) => {
    await t.open(reader());
    await t.shows('copy me');
    await page.mouse.move(...(await t.point(0, -0.3)));
    await page.mouse.down();
    await page.mouse.move(...(await t.point(0, 3.5)));
    await page.mouse.up();
    await t.press(key, 'Shift+Insert', 'Control+Shift+V', '$');
    await t.shows('"copycopy"');
  });
}

test('a 100 KB paste arrives whole @firefox', async ({ t, page }) => {
  const line = 'Ünïcode 漢字 … 0123456789\n';
  await t.open(reader(`text === ${JSON.stringify(line)}.repeat(4000) ? 'whole ' + bytes.length : 'damaged'`));
  await t.shows('copy me');
  await copy(page, line.repeat(4000));
  await t.focus();
  await t.press('Shift+Insert', '$');
  await t.shows('whole 128000');
});

test('pasted text cannot end a bracketed paste or interrupt the program @firefox', async ({ t, page }) => {
  await t.open(reader(undefined, `putp(tigetstr('BE'))`));
  await t.shows('copy me');
  await copy(page, 'a\x1b[201~b\x03\tc');
  await t.focus();
  await t.press('Shift+Insert', '$');
  await t.shows('"\\u001b[200~a␛[201~b␃\\tc\\u001b[201~"');
  await page.evaluate(() => window.session.terminal.paste('\x1b[20\x1b[201~1~'));
  await t.press('$');
  await t.shows('"\\u001b[200~␛[20␛[201~1~\\u001b[201~"');
});

for (const screenReaderMode of [false, true]) {
  test(`composed and picked text arrives once, with screen-reader mode ${screenReaderMode ? 'on' : 'off'}`, async ({
    t,
    page,
  }) => {
    await t.open(reader(), { screenReaderMode });
    await t.shows('copy me');
    await t.focus();
    const browser = await page.context().newCDPSession(page);
    const takenKey = (type: 'rawKeyDown' | 'keyUp') =>
      browser.send('Input.dispatchKeyEvent', { type, key: 'Process', windowsVirtualKeyCode: 229 });
    for (const text of ['に', 'にほ', 'にほん']) {
      await takenKey('rawKeyDown');
      await browser.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
      await takenKey('keyUp');
    }
    await browser.send('Input.insertText', { text: '日本' });
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 50)));
    await page.keyboard.insertText('😀');
    await t.press('$');
    await t.shows('"日本😀"');
  });
}
