// Inserting and deleting at a window's cursor, which shifts the rest of the line and never wraps.

import { characterEnd, glyphAt, isLeftHalf, isRightHalf } from '../cells/glyph.ts';
import { isControl } from '../cells/width.ts';
import { spellControl } from './character.ts';
import { changed } from './staging.ts';
import { OK, type Status } from './status.ts';
import { addControl, BACKSPACE, NEWLINE, RETURN, TAB } from './typewriter.ts';
import type { Window } from './window.ts';

/** Inserts one character and steps over it. The cursor may end just past the line, where nothing more is inserted. */
function insertGlyph(win: Window, glyph: number, style: number): void {
  const { y, x, cols, grid } = win;
  if (x >= cols) return;
  const width = isLeftHalf(glyph) ? 2 : 1;
  const index = win.cellAt(y, x);
  grid.slide(index, win.cellAt(y, cols), -width, win.backGlyph, win.backStyle);
  if (x + width <= cols) {
    win.draw(index, glyph, style);
    grid.mend(index + width);
  }
  win.wrote(y, x, cols - 1);
  win.x = Math.min(x + width, cols);
}

function insertControl(win: Window, code: number, style: number): void {
  if (code === NEWLINE || code === RETURN || code === BACKSPACE) {
    addControl(win, code, style);
    return;
  }
  const { tabSize } = win.screen;
  const spelling = code === TAB ? ' '.repeat(Math.min(tabSize - (win.x % tabSize), win.cols)) : spellControl(code);
  for (let i = 0; i < spelling.length; i++) insertGlyph(win, spelling.charCodeAt(i), code === TAB ? 0 : style);
}

/** Inserts `text` up to index `end`, and leaves the cursor where it was. Even a newline that cannot scroll is `OK`. */
export function insertText(win: Window, text: string, end: number, style: number): Status {
  const { y, x } = win;
  for (let index = 0; index < end; ) {
    const code = text.charCodeAt(index);
    const next = isControl(code) ? index + 1 : characterEnd(text, index, end);
    if (isControl(code)) insertControl(win, code, style);
    else if (win.x < win.cols) insertGlyph(win, glyphAt(text, index, next), style);
    index = next;
  }
  win.y = y;
  win.x = x;
  changed(win);
  return OK;
}

/** Deletes the character under the cursor, and pulls the rest of the line left. */
export function deleteCharacter(win: Window): Status {
  const { grid, y, cols } = win;
  const x = win.x > 0 && isRightHalf(grid.glyphAt(win.cellAt(y, win.x))) ? win.x - 1 : win.x;
  const index = win.cellAt(y, x);
  const end = win.cellAt(y, cols);
  const width = isLeftHalf(grid.glyphAt(index)) ? 2 : 1;
  grid.slide(index, end, width, win.backGlyph, win.backStyle);
  grid.mend(Math.max(end - width, index));
  win.wrote(y, x, cols - 1);
  return changed(win);
}
