import { isLeftHalf } from '../../cells/glyph.ts';
import { A_ALTCHARSET } from '../../cells/style.ts';
import { pictureFor } from '../../refresh/line-drawing.ts';
import { type cchar_t, type chtype, glyphOf, INVALID, styleOf } from '../../screen/character.ts';
import { changed } from '../../screen/staging.ts';
import { stdscr } from '../../screen/state.ts';
import { ERR, isInteger, type Status } from '../../screen/status.ts';
import { isLive, type WINDOW, type Window } from '../../screen/window.ts';
import { wmove } from '../windows/move.ts';

/** A character for a line. 0 asks for the usual `ACS_*` one, and null for the usual `WACS_*` one. */
type Stroke = chtype | cchar_t | null;

/** The letters that name the sides and the corners in the VT100's line-drawing set. */
const VERTICAL = 'x';
const HORIZONTAL = 'q';
const TOP_LEFT = 'l';
const TOP_RIGHT = 'k';
const BOTTOM_LEFT = 'm';
const BOTTOM_RIGHT = 'j';

const isStroke = (ch: Stroke): boolean => ch === null || (glyphOf(ch) !== INVALID && !isLeftHalf(glyphOf(ch)));

/** Draws `ch` on columns `first` to `last` of rows `top` to `bottom`. `part` names the usual character. */
function stroke(win: Window, ch: Stroke, part: string, top: number, first: number, bottom: number, last: number): void {
  const name = part.charCodeAt(0);
  const glyph = ch === null ? pictureFor(name) : ch === 0 ? name : glyphOf(ch) || 0x20;
  const style = ch === 0 ? A_ALTCHARSET : styleOf(ch);
  for (let y = top; y <= bottom && first <= last; y++) {
    win.draw(win.cellAt(y, first), glyph, style);
    win.grid.repeat(win.cellAt(y, first), win.cellAt(y, last + 1));
    win.wrote(y, first, last);
  }
}

function drawBorder(win: WINDOW | null, strokes: Stroke[]): Status {
  if (!isLive(win) || !strokes.every(isStroke)) return ERR;
  const [left, right, top, bottom, topLeft, topRight, bottomLeft, bottomRight] = strokes;
  const y = win.rows - 1;
  const x = win.cols - 1;
  stroke(win, top, HORIZONTAL, 0, 0, 0, x);
  stroke(win, bottom, HORIZONTAL, y, 0, y, x);
  stroke(win, left, VERTICAL, 0, 0, y, 0);
  stroke(win, right, VERTICAL, 0, x, y, x);
  stroke(win, topLeft, TOP_LEFT, 0, 0, 0, 0);
  stroke(win, topRight, TOP_RIGHT, 0, x, 0, x);
  stroke(win, bottomLeft, BOTTOM_LEFT, y, 0, y, 0);
  stroke(win, bottomRight, BOTTOM_RIGHT, y, x, y, x);
  return changed(win);
}

function drawLine(win: WINDOW | null, ch: Stroke, n: number, part: string): Status {
  if (!isLive(win) || !isStroke(ch) || !isInteger(n)) return ERR;
  const { y, x } = win;
  if (part === VERTICAL) stroke(win, ch, part, y, x, Math.min(y + n, win.rows) - 1, x);
  else stroke(win, ch, part, y, x, y, Math.min(x + n, win.cols) - 1);
  return changed(win);
}

/** Draws a border on the edge cells of `win`. A character of 0 gives the usual line or corner. */
export function wborder(
  win: WINDOW | null,
  left: chtype,
  right: chtype,
  top: chtype,
  bottom: chtype,
  topLeft: chtype,
  topRight: chtype,
  bottomLeft: chtype,
  bottomRight: chtype,
): Status {
  return drawBorder(win, [left, right, top, bottom, topLeft, topRight, bottomLeft, bottomRight]);
}

/**
 * Draws a border on the edge cells of `stdscr`. A character of 0 gives the usual line or corner. See {@link wborder}.
 */
export function border(
  left: chtype,
  right: chtype,
  top: chtype,
  bottom: chtype,
  topLeft: chtype,
  topRight: chtype,
  bottomLeft: chtype,
  bottomRight: chtype,
): Status {
  return wborder(stdscr, left, right, top, bottom, topLeft, topRight, bottomLeft, bottomRight);
}

/** Draws a border of complex characters on the edge cells of `win`. Null gives the usual line or corner. */
export function wborder_set(
  win: WINDOW | null,
  left: cchar_t | null,
  right: cchar_t | null,
  top: cchar_t | null,
  bottom: cchar_t | null,
  topLeft: cchar_t | null,
  topRight: cchar_t | null,
  bottomLeft: cchar_t | null,
  bottomRight: cchar_t | null,
): Status {
  return drawBorder(win, [left, right, top, bottom, topLeft, topRight, bottomLeft, bottomRight]);
}

/**
 * Draws a border of complex characters on the edge cells of `stdscr`. Null gives the usual line or corner. See
 * {@link wborder_set}.
 */
export function border_set(
  left: cchar_t | null,
  right: cchar_t | null,
  top: cchar_t | null,
  bottom: cchar_t | null,
  topLeft: cchar_t | null,
  topRight: cchar_t | null,
  bottomLeft: cchar_t | null,
  bottomRight: cchar_t | null,
): Status {
  return wborder_set(stdscr, left, right, top, bottom, topLeft, topRight, bottomLeft, bottomRight);
}

/** Draws a box on the edge cells of `win`. A character of 0 gives the usual line. */
export function box(win: WINDOW | null, vertical: chtype, horizontal: chtype): Status {
  return drawBorder(win, [vertical, vertical, horizontal, horizontal, 0, 0, 0, 0]);
}

/** Draws a box of complex characters on the edge cells of `win`. Null gives the usual line. */
export function box_set(win: WINDOW | null, vertical: cchar_t | null, horizontal: cchar_t | null): Status {
  return drawBorder(win, [vertical, vertical, horizontal, horizontal, null, null, null, null]);
}

/** Draws a line of at most `n` cells to the right from the cursor of `win`; 0 gives `ACS_HLINE`. */
export function whline(win: WINDOW | null, ch: chtype, n: number): Status {
  return drawLine(win, ch, n, HORIZONTAL);
}

/**
 * Draws a line of at most `n` cells to the right from the cursor of `stdscr`; 0 gives `ACS_HLINE`. See {@link whline}.
 */
export function hline(ch: chtype, n: number): Status {
  return whline(stdscr, ch, n);
}

/**
 * Moves to `y`, `x`, then draws a line of at most `n` cells to the right from the cursor of `win`; 0 gives
 * `ACS_HLINE`. See {@link whline}.
 */
export function mvwhline(win: WINDOW | null, y: number, x: number, ch: chtype, n: number): Status {
  return wmove(win, y, x) === ERR ? ERR : whline(win, ch, n);
}

/**
 * Moves to `y`, `x`, then draws a line of at most `n` cells to the right from the cursor of `stdscr`; 0 gives
 * `ACS_HLINE`. See {@link whline}.
 */
export function mvhline(y: number, x: number, ch: chtype, n: number): Status {
  return mvwhline(stdscr, y, x, ch, n);
}

/** Draws a line of at most `n` cells down from the cursor of `win`; 0 gives `ACS_VLINE`. */
export function wvline(win: WINDOW | null, ch: chtype, n: number): Status {
  return drawLine(win, ch, n, VERTICAL);
}

/** Draws a line of at most `n` cells down from the cursor of `stdscr`; 0 gives `ACS_VLINE`. See {@link wvline}. */
export function vline(ch: chtype, n: number): Status {
  return wvline(stdscr, ch, n);
}

/**
 * Moves to `y`, `x`, then draws a line of at most `n` cells down from the cursor of `win`; 0 gives `ACS_VLINE`. See
 * {@link wvline}.
 */
export function mvwvline(win: WINDOW | null, y: number, x: number, ch: chtype, n: number): Status {
  return wmove(win, y, x) === ERR ? ERR : wvline(win, ch, n);
}

/**
 * Moves to `y`, `x`, then draws a line of at most `n` cells down from the cursor of `stdscr`; 0 gives `ACS_VLINE`. See
 * {@link wvline}.
 */
export function mvvline(y: number, x: number, ch: chtype, n: number): Status {
  return mvwvline(stdscr, y, x, ch, n);
}

/** Draws a line of at most `n` cells to the right from the cursor of `win`; null gives `WACS_HLINE`. */
export function whline_set(win: WINDOW | null, wch: cchar_t | null, n: number): Status {
  return drawLine(win, wch, n, HORIZONTAL);
}

/**
 * Draws a line of at most `n` cells to the right from the cursor of `stdscr`; null gives `WACS_HLINE`. See
 * {@link whline_set}.
 */
export function hline_set(wch: cchar_t | null, n: number): Status {
  return whline_set(stdscr, wch, n);
}

/**
 * Moves to `y`, `x`, then draws a line of at most `n` cells to the right from the cursor of `win`; null gives
 * `WACS_HLINE`. See {@link whline_set}.
 */
export function mvwhline_set(win: WINDOW | null, y: number, x: number, wch: cchar_t | null, n: number): Status {
  return wmove(win, y, x) === ERR ? ERR : whline_set(win, wch, n);
}

/**
 * Moves to `y`, `x`, then draws a line of at most `n` cells to the right from the cursor of `stdscr`; null gives
 * `WACS_HLINE`. See {@link whline_set}.
 */
export function mvhline_set(y: number, x: number, wch: cchar_t | null, n: number): Status {
  return mvwhline_set(stdscr, y, x, wch, n);
}

/** Draws a line of at most `n` cells down from the cursor of `win`; null gives `WACS_VLINE`. */
export function wvline_set(win: WINDOW | null, wch: cchar_t | null, n: number): Status {
  return drawLine(win, wch, n, VERTICAL);
}

/**
 * Draws a line of at most `n` cells down from the cursor of `stdscr`; null gives `WACS_VLINE`. See {@link wvline_set}.
 */
export function vline_set(wch: cchar_t | null, n: number): Status {
  return wvline_set(stdscr, wch, n);
}

/**
 * Moves to `y`, `x`, then draws a line of at most `n` cells down from the cursor of `win`; null gives `WACS_VLINE`.
 * See {@link wvline_set}.
 */
export function mvwvline_set(win: WINDOW | null, y: number, x: number, wch: cchar_t | null, n: number): Status {
  return wmove(win, y, x) === ERR ? ERR : wvline_set(win, wch, n);
}

/**
 * Moves to `y`, `x`, then draws a line of at most `n` cells down from the cursor of `stdscr`; null gives `WACS_VLINE`.
 * See {@link wvline_set}.
 */
export function mvvline_set(y: number, x: number, wch: cchar_t | null, n: number): Status {
  return mvwvline_set(stdscr, y, x, wch, n);
}
