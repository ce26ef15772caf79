// Input methods and touch keyboards. Chromium's own input method plays what it can; other browsers' orders of events are
// acted out on the field. src/page/input/field.test.ts has the table of edits.
import type { Page } from '@playwright/test';
import { BOX, expect, test } from './harness.ts';
import { devices, selectStart, watchSent } from './input.ts';

/** Acts out events with no pause: `TYPE DATA` for a composition's, `key KEY CODE`, and `INPUT_TYPE VALUE` for an edit. */
const act = (page: Page, steps: string) =>
  page.evaluate((steps) => {
    const field = window.session.terminal.textarea as HTMLTextAreaElement;
    const common = { bubbles: true, composed: true, cancelable: true };
    for (const [type, data = '', keyCode = 229] of steps.split(/,\s+/).map((step) => step.split(' '))) {
      if (type.startsWith('composition')) field.dispatchEvent(new CompositionEvent(type, { ...common, data }));
      else if (type.startsWith('key')) {
        field.dispatchEvent(
          new KeyboardEvent(type === 'key' ? 'keydown' : type, { ...common, key: data, keyCode: +keyCode }),
        );
      } else if (
        field.dispatchEvent(new InputEvent('beforeinput', { ...common, inputType: type })) &&
        field.value !== data
      ) {
        field.value = data;
        field.dispatchEvent(new InputEvent('input', { ...common, inputType: type }));
      }
    }
  }, steps);

const composing = (text: string) => `compositionstart, compositionupdate ${text}, insertCompositionText ${text}`;

const ORDERS = [
  ['Android, quickly', 'key Unidentified, insertText u, key Unidentified, insertText uv', 'uv'],
  ['Android, Backspace in an empty field', 'key Unidentified, deleteContentBackward', '\x7f'],
  ['Android, Backspace after a key', 'insertText u, deleteContentBackward', 'u\x7f'],
  ['Android, Return as an edit', 'insertText u, insertLineBreak u\n', 'u\r'],
  ['Android, Return inside a word', `${composing('ls')}, key Enter 13, compositionend ls`, 'ls\r'],
  ['Android, keys with no name', 'key Unidentified 8, key Unidentified 13', '\x7f\r'],
  ['a clipboard that types', 'insertText a\x1b\x03', 'a␛␃'],
  ['Firefox', `${composing('yama')}, compositionend 山, insertCompositionText 山`, '山'],
  [
    'Safari',
    `${composing('yama')}, deleteCompositionText, insertFromComposition 山, compositionend 山, key Enter`,
    '山',
  ],
  ['Safari, text before its key', 'key Shift 16, insertText 「, key {, insertText 「「, key {', '「「'],
  ['Safari, a dead key', `${composing('~')}, compositionend ~, key ~/ 191, keypress ~/, insertText ~/`, '~/'],
  ['Safari, Korean', 'insertText ㅎ, key ㅎ, insertReplacementText 하, key ㅏ, key Enter 13', '하\r'],
  ['a commit after a cancellation', `${composing('ni')}, insertCompositionText, compositionend, insertText 你`, '你'],
  [
    'dictation with stray keys',
    `${composing('he')}, key Unidentified 0, insertCompositionText hi, compositionend hi`,
    'hi',
  ],
  ['a key straight after a commit', `${composing('한')}, compositionend 한, key . 190`, '한.'],
];

for (const screenReaderMode of [false, true]) {
  test(`text arrives once in any order of events, with screen-reader mode ${screenReaderMode ? 'on' : 'off'} @firefox`, async ({
    t,
    page,
  }) => {
    await t.openKeys({ screenReaderMode });
    const expectSent = await watchSent(t);
    for (const [name, steps, wanted] of screenReaderMode ? ORDERS.slice(0, -1) : ORDERS) {
      await act(page, `${steps}, key Escape 27`);
      await test.step(name, () => expectSent(`${wanted}\x1b`));
    }
  });
}

test('a composition arrives once, whatever happens around it', async ({ t, page }) => {
  await t.openKeys({}, undefined, `${BOX}<input>`);
  const [{ compose, commit }, expectSent] = [await devices(page), await watchSent(t)];
  await selectStart(t);
  await compose('やま');
  await expectSent('');
  await commit('山');
  await expectSent('山');

  await Promise.all([compose('간'), commit('가'), compose('나'), commit('나')]);
  await expectSent('가나');

  await compose('かわ');
  await compose('');
  await expectSent('');

  await compose('うみ');
  await t.press('x', 'Backspace');
  await expectSent('うみx\x7f');

  await compose('そら');
  await page.locator('input').focus();
  await expectSent('そら');
});

test('what is being composed stays on the screen', async ({ t, page }) => {
  await t.open(`initscr(); addstr('ready'); move(LINES - 1, COLS - 3); await getch();`);
  await t.shows('ready');
  await t.focus();
  const [{ compose }, screen] = [await devices(page), await t.screenBox()];
  for (const text of ['きょうはいいてんき', 'きょうはいいてんき'.repeat(12)]) {
    await compose(text);
    const view = await page.locator('.composition-view', { hasText: text }).boundingBox();
    if (!view) throw new Error('The composition is not shown');
    expect(view.x).toBeGreaterThanOrEqual(screen.x - 1);
    expect(view.x + view.width).toBeLessThanOrEqual(screen.x + screen.width + 1);
    expect(view.y + view.height).toBeCloseTo(screen.y + screen.height, -0.5);
  }
  await compose('');
  await expect(page.locator('.composition-view')).toBeHidden();
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true, isMobile: true });

  test("the key bar follows a word in the making, and its Ctrl does not wait for one's end", async ({ t, page }) => {
    await t.openKeys({ keyBar: true });
    const [{ compose }, expectSent] = [await devices(page), await watchSent(t)];
    await compose('ls');
    await page.getByRole('button', { name: 'Tab' }).tap();
    await page.getByRole('button', { name: 'Ctrl' }).tap();
    await compose('x');
    await expectSent('ls\t\x18');
  });
});
