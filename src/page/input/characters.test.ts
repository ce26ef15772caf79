import { expect, test } from 'vitest';
import { spellCharacter, TYPED_BY_BROWSER as TYPED } from './characters.ts';
import { clipboardAction } from './clipboard.ts';

const press = (held, key, code, keyCode) => ({
  key,
  code,
  keyCode,
  shiftKey: held.includes('Shift'),
  ctrlKey: held.includes('Ctrl'),
  altKey: /Alt\b/.test(held),
  altGraph: held.includes('AltGr'),
});

const onEverySystem = [
  ['US', '', 'a', 'KeyA', 65, 'a'],
  ['US', '', ' ', 'Space', 32, ' '],
  ['Russian', '', 'ж', 'Semicolon', 186, 'ж'],
  ['Firefox, with no key code', '', 'ö', 'Semicolon', 0, 'ö'],
  ['Adlam', '', '𞤀', 'KeyA', 65, '𞤀'],
  ['Arabic', '', 'لا', 'KeyB', 66, TYPED],
  ['French', '', 'Dead', 'BracketLeft', 221, TYPED],
  ['injected', '', 'Unidentified', '', 231, TYPED],
  ['US', 'Shift', 'Shift', 'ShiftLeft', 16, undefined],
  ['US', '', 'AudioVolumeUp', '', 175, undefined],
  ['US', 'Ctrl', 'a', 'KeyA', 65, '\x01'],
  ['US', 'Ctrl+Shift', 'A', 'KeyA', 65, '\x01'],
  ['US', 'Ctrl', ' ', 'Space', 32, '\x00'],
  ['US', 'Ctrl', '2', 'Digit2', 50, '\x00'],
  ['US', 'Ctrl+Shift', '@', 'Digit2', 50, '\x00'],
  ['US', 'Ctrl', '`', 'Backquote', 192, '\x00'],
  ['US', 'Ctrl', '3', 'Digit3', 51, '\x1b'],
  ['US', 'Ctrl', '\\', 'Backslash', 220, '\x1c'],
  ['US', 'Ctrl+Shift', '}', 'BracketRight', 221, '\x1d'],
  ['US', 'Ctrl+Shift', '^', 'Digit6', 54, '\x1e'],
  ['US', 'Ctrl', '/', 'Slash', 191, '\x1f'],
  ['US', 'Ctrl', '8', 'Digit8', 56, '\x7f'],
  ['US', 'Ctrl+Shift', '?', 'Slash', 191, '\x7f'],
  ['US', 'Ctrl', '-', 'Minus', 189, undefined],
  ['US', 'Ctrl', '0', 'Digit0', 48, undefined],
  ['US', 'Ctrl+Alt', 'x', 'KeyX', 88, '\x1b\x18'],
  ['US', 'Ctrl+Alt', ']', 'BracketRight', 221, '\x1b\x1d'],
  ['iPad', 'Ctrl', 'c', 'KeyC', 13, '\x03'],
  ['Russian', 'Ctrl', 'с', 'KeyC', 67, '\x03'],
  ['Russian, with no key code', 'Ctrl', 'с', 'KeyC', 0, '\x03'],
  ['Russian', 'Ctrl', 'х', 'BracketLeft', 219, '\x1b'],
  ['Hebrew', 'Ctrl', '/', 'KeyQ', 81, '\x11'],
  ['Dvorak', 'Ctrl', 'j', 'KeyC', 74, '\n'],
  ['Dvorak', 'Ctrl', "'", 'KeyQ', 222, undefined],
  ['French', 'Ctrl', 'a', 'KeyQ', 65, '\x01'],
  ['French', 'Ctrl', '"', 'Digit3', 51, '\x1b'],
  ['German', 'Ctrl+Shift', '/', 'Digit7', 55, '\x1f'],
  ['German', 'Ctrl+AltGr', ']', 'Digit9', 57, '\x1d'],
  ['German', 'Ctrl', '+', 'BracketRight', 187, undefined],
];

const awayFromMac = [
  ['US', 'Shift', 'N', 'KeyN', 78, 'N'],
  ['US', 'Alt', 'x', 'KeyX', 88, '\x1bx'],
  ['US', 'Alt+Shift', '>', 'Period', 190, '\x1b>'],
  ['French', 'Alt', '&', 'Digit1', 49, '\x1b&'],
  ['German', 'Alt', 'ö', 'Semicolon', 192, '\x1bö'],
  ['Russian', 'Alt', 'ч', 'KeyX', 88, '\x1bx'],
  ['German', 'AltGr', '@', 'KeyQ', 81, TYPED],
  ['Italian', 'Ctrl+Alt+AltGr', '[', 'BracketLeft', 186, TYPED],
];

const cases = {
  other: [...onEverySystem, ...awayFromMac, ['German', 'Ctrl+Alt', '+', 'BracketRight', 187, '\x1b+']],
  windows: [
    ...onEverySystem,
    ...awayFromMac,
    ['German', 'Ctrl+Alt', '@', 'KeyQ', 81, TYPED],
    ['Polish', 'Ctrl+Alt', 'ą', 'KeyA', 65, TYPED],
    ['US', 'Alt', '2', 'Numpad2', 98, TYPED],
  ],
  mac: [
    ...onEverySystem,
    ['Pinyin', '', ',', 'Comma', 188, TYPED],
    ['US', 'Alt', '≈', 'KeyX', 88, '\x1bx'],
    ['US in Firefox', 'Alt+AltGr', 'ƒ', 'KeyF', 70, '\x1bf'],
    ['US', 'Alt+Shift', '¸', 'KeyZ', 90, '\x1bZ'],
    ['US', 'Alt', 'Dead', 'KeyE', 229, TYPED],
    ['British', 'Alt', '#', 'Digit3', 51, TYPED],
    ['German', 'Alt', '@', 'KeyL', 76, TYPED],
    ['German', 'Alt', '€', 'KeyE', 69, TYPED],
    ['Italian', 'Alt', '[', 'BracketLeft', 219, TYPED],
    ['Polish', 'Alt', 'ź', 'KeyX', 88, TYPED],
  ],
};

for (const [system, rows] of Object.entries(cases)) {
  test.each(rows)(`on ${system}, %s: %s %s`, (_layout, held, key, code, keyCode, sent) => {
    expect(spellCharacter(press(held, key, code, keyCode), { system })).toBe(sent);
  });
}

test.each([
  [true, '@', 'KeyL', 76, '\x1bl'],
  [true, 'Dead', 'Backquote', 229, '\x1b`'],
  [true, '\u00a0', 'Space', 32, '\x1b '],
  [false, '≈', 'KeyX', 88, TYPED],
])('where Option being Alt is %s, it decides for %s', (optionIsAlt, key, code, keyCode, sent) => {
  expect(spellCharacter(press('Alt', key, code, keyCode), { system: 'mac', optionIsAlt })).toBe(sent);
});

test.each([
  ['Russian', 'Ctrl', 'с', 'KeyC', 67, 'copy'],
  ['Greek', 'Ctrl+Shift', 'Ψ', 'KeyC', 67, 'copy'],
  ['Dvorak', 'Ctrl', 'c', 'KeyI', 67, 'copy'],
  ['Dvorak', 'Ctrl', 'j', 'KeyC', 74, undefined],
  ['US', 'Ctrl', 'Insert', 'Insert', 45, 'copy'],
  ['US', 'Ctrl+Alt', 'c', 'KeyC', 67, undefined],
  ['Russian', 'Ctrl+Shift', 'М', 'KeyV', 86, 'paste'],
  ['US', 'Ctrl', 'v', 'KeyV', 86, undefined],
  ['US', 'Shift', 'Insert', 'Insert', 45, 'paste'],
  ['US', 'Shift', 'Insert', 'Numpad0', 45, undefined],
])('the clipboard keys, %s: %s %s', (_layout, held, key, code, keyCode, action) => {
  expect(clipboardAction(press(held, key, code, keyCode), false, 'other')).toBe(action);
});
