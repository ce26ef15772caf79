// Showing what is typed, in the window that reads it.

import { isRightHalf } from '../cells/glyph.ts';
import { KEY_BACKSPACE } from '../input/keycodes.ts';
import { decodeUtf8, MALFORMED, REPLACEMENT, UNFINISHED } from '../input/utf8.ts';
import { deleteCharacter } from './insertion.ts';
import { ERASE } from './keyboard.ts';
import { refreshForInput } from './read-key.ts';
import { changed } from './staging.ts';
import type { Status } from './status.ts';
import { addCharacter } from './typewriter.ts';
import type { Window } from './window.ts';

/** Adds a typed character to `win`. Unlike in a string, NUL is one too. */
export function addTyped(win: Window, codePoint: number): Status {
  const text = String.fromCodePoint(codePoint);
  return changed(win, addCharacter(win, text, 0, text.length, 0));
}

function echoByte(win: Window, byte: number): void {
  const bytes = win.screen.keyboard.unechoed;
  bytes.push(byte);
  const codePoint = decodeUtf8(bytes);
  if (codePoint === UNFINISHED) return;
  const interrupted = bytes.splice(0).length > 1 && codePoint === MALFORMED;
  addTyped(win, codePoint === MALFORMED ? REPLACEMENT : codePoint);
  if (interrupted) echoByte(win, byte);
}

/** Shows a key that `getch` has read. Backspace deletes the character before the cursor. */
export function echoKey(win: Window, key: number): void {
  if (key === ERASE || key === KEY_BACKSPACE) {
    const width = isRightHalf(win.grid.glyphAt(win.cellAt(win.y, win.x - 1))) ? 2 : 1;
    if (win.x >= width) {
      win.moveTo(win.y, win.x - width);
      deleteCharacter(win);
    }
  } else if (key <= 0xff) echoByte(win, key);
  refreshForInput(win);
}
