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

export function currentSystem(): System {
  if (/^(Mac|iP)/.test(navigator.platform)) return 'mac';
  return /^Win/.test(navigator.platform) ? 'windows' : 'other';
}

export function keyOf(event: KeyboardEvent): Key {
  const { key, code, keyCode, shiftKey, altKey, ctrlKey } = event;
  const altGraph = event.getModifierState('AltGraph');
  // A Mac has no Num Lock, and its keypad is always numeric.
  const numLock = event.getModifierState('NumLock') || currentSystem() === 'mac';
  return { key, code, keyCode, shiftKey, altKey, ctrlKey, altGraph, numLock };
}
