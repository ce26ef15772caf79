// Adding text at a window's cursor, as a terminal would: wrapping, scrolling, controls, and marks that join the
// character before them. Nothing here refreshes.
import {
  characterEnd,
  glyphAt,
  glyphFor,
  isLeftHalf,
  isRightHalf,
  readCodePoint,
  SPACE,
  stateOf,
  textOf,
} from '../cells/glyph.ts';
import { layer } from '../cells/style.ts';
import { advance, isControl, joins, standsAlone, widthOf } from '../cells/width.ts';
import { spellControl } from './character.ts';
import { ERR, OK, type Status } from './status.ts';
import type { Window } from './window.ts';

export const BACKSPACE = 8;
export const TAB = 9;
export const NEWLINE = 10;
export const RETURN = 13;
/** No code point below this one joins a plain character. */
const FIRST_MARK = 0x300;

/** Takes the cursor to the start of the next line. False if that needs a scroll which the window does not allow. */
function nextLine(win: Window): boolean {
  if (win.y === win.regionBottom) {
    if (!win.scrollok) return false;
    win.scrollRows(win.regionTop, win.regionBottom, 1);
  } else if (win.y < win.rows - 1) {
    win.y++;
  }
  win.x = 0;
  return true;
}

/** Puts the cursor at column `x`, or on the next line if that is past the end. */
function advanceTo(win: Window, x: number): Status {
  if (x < win.cols) {
    win.x = x;
    return OK;
  }
  win.wrapped = true;
  win.x = win.cols - 1;
  return nextLine(win) ? OK : ERR;
}

/** Blanks the rest of the cursor's line, unless the cursor is stuck on a character in the window's last cell. */
export function clearToEnd(win: Window): Status {
  if (win.x >= win.cols || (win.wrapped && win.y === win.rows - 1)) return ERR;
  win.wrapped = false;
  win.blank(win.y, win.x);
  return OK;
}

/** Adds a printable character. A wide one that does not fit on the line goes whole to the next. */
export function addGlyph(win: Window, glyph: number, style: number): Status {
  const wide = isLeftHalf(glyph);
  if (wide && win.x === win.cols - 1 && (win.x === 0 || addGlyph(win, SPACE, 0) === ERR)) return ERR;
  const { y, x } = win;
  const last = wide ? x + 1 : x;
  win.draw(win.cellAt(y, x), glyph, style);
  win.wrote(y, x, last);
  return advanceTo(win, last + 1);
}

function addTab(win: Window, style: number): Status {
  const { tabSize } = win.screen;
  const stop = win.x + tabSize - (win.x % tabSize);
  if (stop < win.cols || (!win.scrollok && win.y === win.regionBottom)) {
    while (win.x < stop) if (addGlyph(win, SPACE, style) === ERR) return ERR;
    return OK;
  }
  clearToEnd(win);
  return advanceTo(win, win.cols);
}

/** Acts on a tab, newline, return or backspace, and spells out any other control. */
export function addControl(win: Window, code: number, style: number): Status {
  if (code === TAB) return addTab(win, style);
  if (code === NEWLINE) {
    clearToEnd(win);
    if (!nextLine(win)) return ERR;
  } else if (code === RETURN) {
    win.x = 0;
  } else if (code === BACKSPACE) {
    if (win.x === 0) return OK;
    win.x--;
  } else {
    const spelling = spellControl(code);
    return addGlyph(win, spelling.charCodeAt(0), style) || addGlyph(win, spelling.charCodeAt(1), style);
  }
  win.wrapped = false;
  win.moved = true;
  return OK;
}

/** Joins `text` to the character that ends at `y`, `x`. If that widens it, it takes the cursor's cell where it can. */
function join(win: Window, y: number, x: number, text: string): Status {
  const { grid } = win;
  const wasWide = isRightHalf(grid.glyphAt(win.cellAt(y, x)));
  const first = wasWide ? x - 1 : x;
  if (first < 0) return OK;
  const index = win.cellAt(y, first);
  const glyph = glyphFor(textOf(grid.glyphAt(index)) + text);
  const widens = isLeftHalf(glyph) && !wasWide;
  if (widens && y !== win.y) return OK;
  grid.set(index, glyph, grid.styleAt(index));
  win.wrote(y, first, widens ? x + 1 : x);
  return widens ? advanceTo(win, x + 2) : OK;
}

/** Adds the one character from `index` to `end` of `text`, which may belong to the character before the cursor. */
export function addCharacter(win: Window, text: string, index: number, end: number, style: number): Status {
  const code = readCodePoint(text, index);
  if (isControl(code)) return addControl(win, code, style);
  const { y, x } = win;
  if (x > 0 && joins(advance(code, stateOf(win.grid.glyphAt(win.cellAt(y, x - 1)))))) {
    return join(win, y, x - 1, text.slice(index, end));
  }
  if (widthOf(advance(code, 0)) > 0) return addGlyph(win, glyphAt(text, index, end), style);
  return y > 0 ? join(win, y - 1, win.cols - 1, text.slice(index, end)) : OK;
}

/** `text.charCodeAt(index)`. A program's strings come in so many inner forms that V8 would look the method up each time. */
const unitAt = (text: string, index: number): number => String.prototype.charCodeAt.call(text, index);

/** Adds plain narrow characters from `index` for as long as they last and fit on the line, and gives the number added. */
function addPlain(win: Window, text: string, index: number, end: number): number {
  const { grid } = win;
  const style = layer(win.style, win.backStyle);
  const start = win.cellAt(win.y, win.x);
  const most = Math.min(end - index, win.cols - win.x);
  let count = 0;
  for (; count < most; count++) {
    const code = unitAt(text, index + count);
    if (code < SPACE || (code > 0x7e && !standsAlone(code))) break;
    grid.put(start + count, win.overBackground(code), style);
  }
  // The last of them is added again with what follows, if that may be a mark.
  const next = index + count;
  if (count > 0) win.wrote(win.y, win.x, win.x + count - 1);
  return count > 0 && next < end && text.charCodeAt(next) >= FIRST_MARK ? count - 1 : count;
}

/** Adds `text` up to index `end` or a NUL, and stops at the first failure. */
export function addText(win: Window, text: string, end: number): Status {
  for (let index = 0; index < end; ) {
    const count = addPlain(win, text, index, end);
    if (count > 0) {
      index += count;
      if (advanceTo(win, win.x + count) === ERR) return ERR;
      continue;
    }
    const code = text.charCodeAt(index);
    if (code === 0) break;
    const next = isControl(code) ? index + 1 : characterEnd(text, index, end);
    if (addCharacter(win, text, index, next, 0) === ERR) return ERR;
    index = next;
  }
  return OK;
}

/** The index in `text` after `n` code points, or its length if `n` is negative. */
export function endAfter(text: string, n: number): number {
  if (n < 0 || n >= text.length) return text.length;
  let end = 0;
  for (let i = 0; i < n && end < text.length; i++) end += (text.codePointAt(end) as number) > 0xffff ? 2 : 1;
  return end;
}
