// What the keys that type characters send, alone and with Ctrl or Alt, on any layout.
import { ESC, type Key, type System } from './key.ts';

/** The verdict on a key whose text, if it has any, only the browser knows. */
export const TYPED_BY_BROWSER = Symbol('typed by the browser');

export interface Keyboard {
  system: System;
  /** Whether a Mac's Option is always Alt, or never. Otherwise that depends on the key. */
  optionIsAlt?: boolean;
}

/** What the keys other than letters give on a US layout, without and with Shift. */
const US_LAYOUT: Record<string, string> = {
  ...Object.fromEntries([...')!@#$%^&*('].map((shifted, digit) => [`Digit${digit}`, digit + shifted])),
  Space: '  ',
  Backquote: '`~',
  Minus: '-_',
  Equal: '=+',
  BracketLeft: '[{',
  BracketRight: ']}',
  Backslash: '\\|',
  Semicolon: ';:',
  Quote: `'"`,
  Comma: ',<',
  Period: '.>',
  Slash: '/?',
};

/** What Option gives with A to Z on a Mac's US layout, without and with Shift. A space stands for a dead key. */
const US_OPTION = ['å∫ç∂ ƒ©˙ ∆˚¬µ øπœ®ß† √∑≈¥Ω', 'ÅıÇÎ´Ï˝ÓˆÔ\uf8ffÒÂ˜Ø∏Œ‰Íˇ¨◊„˛Á¸'];

/** The characters that stand for another with Ctrl, as in xterm. */
const CONTROL_ALIASES: Record<string, string> = { ' ': '@', 2: '@', 3: '[', 4: '\\', 5: ']', 6: '^', 7: '_', '/': '_' };

const isAscii = (text: string): boolean => /^[ -~]$/.test(text);
const isLetter = (text: string): boolean => /^[A-Za-z]$/.test(text);

/** What `character` becomes with Ctrl, if anything. */
export function controlOf(character: string): string | undefined {
  if (character === '8' || character === '?') return '\x7f';
  const base = CONTROL_ALIASES[character] ?? character;
  return /^[@-~]$/.test(base) ? String.fromCharCode(base.charCodeAt(0) & 0x1f) : undefined;
}

/** What the key in this place gives on a US layout. */
function onUsLayout({ code = '', shiftKey }: Key): string {
  if (/^Key.$/.test(code)) return shiftKey ? code[3] : code[3].toLowerCase();
  return US_LAYOUT[code]?.[shiftKey ? 1 : 0] ?? '';
}

/** The Latin letter that the system gives a key for shortcuts, even on a layout that has none. */
function shortcutLetter({ keyCode = 0, shiftKey, altGraph, altKey }: Key): string | undefined {
  const letter = String.fromCharCode(keyCode);
  if (!/^[A-Z]$/.test(letter) || (altGraph && !altKey)) return;
  return shiftKey ? letter : letter.toLowerCase();
}

/** The ASCII character that a key stands for in a shortcut. */
export function latinOf(press: Key): string {
  if (isLetter(press.key)) return press.key;
  return shortcutLetter(press) ?? (isAscii(press.key) ? press.key : onUsLayout(press));
}

function withCtrl(press: Key): string | undefined {
  const latin = latinOf(press);
  const us = onUsLayout(press);
  // Many layouts have no digits or brackets without a modifier, so those also go by their place. The browser zooms with
  // the plus and the minus.
  const byPlace = /^[2-8@^]$/.test(us) || (/^[[\\\]]$/.test(us) && !/^[-+=]$/.test(latin));
  const control = controlOf(latin) ?? (byPlace ? controlOf(us) : undefined);
  return press.altKey ? ESC + (control ?? latin) : control;
}

function withAlt(press: Key): string {
  const { key } = press;
  if (isAscii(key)) return ESC + key;
  return ESC + (shortcutLetter(press) ?? ([...key].length === 1 ? key : onUsLayout(press)));
}

/** Layouts need Option for `@`, brackets and their own letters. It is Alt only with a letter that has no such job. */
function withOption(press: Key, optionIsAlt?: boolean): string | typeof TYPED_BY_BROWSER {
  const latin = shortcutLetter(press) ?? (onUsLayout(press) || press.key);
  const onUs = isLetter(latin) && US_OPTION[press.shiftKey ? 1 : 0][Number.parseInt(latin, 36) - 10];
  return (optionIsAlt ?? (onUs !== false && [onUs, latin].includes(press.key))) ? ESC + latin : TYPED_BY_BROWSER;
}

/** Windows reports AltGr as Ctrl and Alt, and takes Ctrl and Alt for AltGr where the layout has a character there. */
function isAltGraph(press: Key, system: System): boolean {
  const { key, ctrlKey, altKey, altGraph } = press;
  if (system === 'mac' || !ctrlKey !== !altKey) return false;
  return !!altGraph || (system === 'windows' && !!ctrlKey && !isLetter(key) && key !== onUsLayout(press));
}

/** What a key sends, or undefined if it is no character's key or sends nothing with these modifiers. */
export function spellCharacter(
  press: Key,
  { system, optionIsAlt }: Keyboard,
): string | typeof TYPED_BY_BROWSER | undefined {
  const { key, code, ctrlKey, altKey } = press;
  if (/^[A-Z][A-Za-z\d]+$/.test(key) && key !== 'Dead' && key !== 'Unidentified') return;
  if (isAltGraph(press, system)) return TYPED_BY_BROWSER;
  if (ctrlKey) return withCtrl(press);
  if (altKey && system === 'mac') return withOption(press, optionIsAlt);
  // On Windows, Alt and the keypad type a character by its number.
  if (altKey) return system === 'windows' && /^Numpad\d/.test(code ?? '') ? TYPED_BY_BROWSER : withAlt(press);
  // A Mac's input methods change capitals and punctuation after the key has been reported as it is.
  const mayChange = system === 'mac' && /^[A-Z\p{P}\p{S}]$/u.test(key);
  return /^\P{Cc}$/u.test(key) && !mayChange ? key : TYPED_BY_BROWSER;
}
