/** One press, named as in a `KeyboardEvent`. */
export interface Key {
  key: string;
  code?: string;
  keyCode?: number;
  shiftKey?: boolean;
  altKey?: boolean;
  ctrlKey?: boolean;
  altGraph?: boolean;
  numLock?: boolean;
}

/** The systems differ in what Alt does. `mac` includes iPads and iPhones. */
export type System = 'mac' | 'windows' | 'other';

export const ESC = '\x1b';

/** WebKitGTK has no name for Shift+Tab, nor have some touch keyboards for their keys. */
const NAMES_BY_KEY_CODE: Record<number, string> = { 8: 'Backspace', 9: 'Tab', 13: 'Enter', 27: 'Escape' };

export function currentSystem(): System {
  if (/^(Mac|iP)/.test(navigator.platform)) return 'mac';
  return /^Win/.test(navigator.platform) ? 'windows' : 'other';
}

export function keyOf(event: KeyboardEvent): Key {
  const { code, keyCode, shiftKey, altKey, ctrlKey } = event;
  const key = event.key === 'Unidentified' ? (NAMES_BY_KEY_CODE[keyCode] ?? event.key) : event.key;
  const altGraph = event.getModifierState('AltGraph');
  // A Mac has no Num Lock, and its keypad is always numeric.
  const numLock = event.getModifierState('NumLock') || currentSystem() === 'mac';
  return { key, code, keyCode, shiftKey, altKey, ctrlKey, altGraph, numLock };
}
