import { ERR } from '../../screen/status.ts';
import { isLive, type WINDOW } from '../../screen/window.ts';

/** A row and a column, or a number of each. */
type Pair = [y: number, x: number];

/** The cursor of `win`, as `[y, x]`. Null for a null or deleted window. */
export function getyx(win: WINDOW): Pair;
export function getyx(win: WINDOW | null): Pair | null;
export function getyx(win: WINDOW | null): Pair | null {
  return isLive(win) ? [win.y, win.x] : null;
}

/** The row of the cursor of `win`, or `ERR`. */
export function getcury(win: WINDOW | null): number {
  return isLive(win) ? win.y : ERR;
}

/** The column of the cursor of `win`, or `ERR`. */
export function getcurx(win: WINDOW | null): number {
  return isLive(win) ? win.x : ERR;
}

/** The place on the screen of the top left corner of `win`, as `[y, x]`. Null for a null or deleted window. */
export function getbegyx(win: WINDOW): Pair;
export function getbegyx(win: WINDOW | null): Pair | null;
export function getbegyx(win: WINDOW | null): Pair | null {
  return isLive(win) ? [win.top, win.left] : null;
}

/** The screen row of the top of `win`, or `ERR`. */
export function getbegy(win: WINDOW | null): number {
  return isLive(win) ? win.top : ERR;
}

/** The screen column of the left edge of `win`, or `ERR`. */
export function getbegx(win: WINDOW | null): number {
  return isLive(win) ? win.left : ERR;
}

/** The size of `win`, as `[y, x]`. Null for a null or deleted window. */
export function getmaxyx(win: WINDOW): Pair;
export function getmaxyx(win: WINDOW | null): Pair | null;
export function getmaxyx(win: WINDOW | null): Pair | null {
  return isLive(win) ? [win.rows, win.cols] : null;
}

/** The number of rows of `win`, or `ERR`. */
export function getmaxy(win: WINDOW | null): number {
  return isLive(win) ? win.rows : ERR;
}

/** The number of columns of `win`, or `ERR`. */
export function getmaxx(win: WINDOW | null): number {
  return isLive(win) ? win.cols : ERR;
}

/** The place of a subwindow in its parent (-1, -1 for any other window), as `[y, x]`. Null for a null or deleted window. */
export function getparyx(win: WINDOW): Pair;
export function getparyx(win: WINDOW | null): Pair | null;
export function getparyx(win: WINDOW | null): Pair | null {
  return isLive(win) ? [win.parentY, win.parentX] : null;
}

/** The row of a subwindow in its parent, or `ERR`. */
export function getpary(win: WINDOW | null): number {
  return isLive(win) ? win.parentY : ERR;
}

/** The column of a subwindow in its parent, or `ERR`. */
export function getparx(win: WINDOW | null): number {
  return isLive(win) ? win.parentX : ERR;
}
