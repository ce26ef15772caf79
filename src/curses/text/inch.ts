import { isRightHalf } from '../../cells/glyph.ts';
import { type cchar_t, toCchar, toChtype } from '../../screen/character.ts';
import { stdscr } from '../../screen/state.ts';
import { ERR, isInteger } from '../../screen/status.ts';
import { isLive, type WINDOW } from '../../screen/window.ts';
import { wmove } from '../windows/move.ts';

/** Reads at most `n` cells from the cursor to the end of its line. With `whole`, a wide character counts once. */
function readCells<T>(
  win: WINDOW | null,
  n: number,
  whole: boolean,
  read: (glyph: number, style: number) => T,
): T[] | null {
  if (!isLive(win) || !isInteger(n)) return null;
  const { grid } = win;
  const cells: T[] = [];
  for (let i = win.cellAt(win.y, win.x); i < win.cellAt(win.y, win.cols) && cells.length !== n; i++) {
    if (!whole || !isRightHalf(grid.glyphAt(i))) cells.push(read(grid.glyphAt(i), grid.styleAt(i)));
  }
  return cells;
}

/**
 * The character under the cursor of `win`, with its attributes and pair; take it apart with `A_CHARTEXT`,
 * `A_ATTRIBUTES` and `A_COLOR`. For characters beyond Latin-1, use {@link win_wch}.
 */
export function winch(win: WINDOW | null): number {
  if (!isLive(win)) return ERR;
  const index = win.cellAt(win.y, win.x);
  return toChtype(win.grid.glyphAt(index), win.grid.styleAt(index));
}

/** Gives the character under the cursor of `stdscr`, with its attributes. See {@link winch}. */
export function inch(): number {
  return winch(stdscr);
}

/** Moves to `y`, `x`, then gives the character under the cursor of `win`, with its attributes. See {@link winch}. */
export function mvwinch(win: WINDOW | null, y: number, x: number): number {
  return wmove(win, y, x) === ERR ? ERR : winch(win);
}

/**
 * Moves to `y`, `x`, then gives the character under the cursor of `stdscr`, with its attributes. See {@link winch}.
 */
export function mvinch(y: number, x: number): number {
  return mvwinch(stdscr, y, x);
}

/** The complex character under the cursor of `win`. Both cells of a wide character give the whole of it. */
export function win_wch(win: WINDOW | null): cchar_t | null {
  return readCells(win, 1, false, toCchar)?.[0] ?? null;
}

/** Gives the complex character under the cursor of `stdscr`. See {@link win_wch}. */
export function in_wch(): cchar_t | null {
  return win_wch(stdscr);
}

/** Moves to `y`, `x`, then gives the complex character under the cursor of `win`. See {@link win_wch}. */
export function mvwin_wch(win: WINDOW | null, y: number, x: number): cchar_t | null {
  return wmove(win, y, x) === ERR ? null : win_wch(win);
}

/** Moves to `y`, `x`, then gives the complex character under the cursor of `stdscr`. See {@link win_wch}. */
export function mvin_wch(y: number, x: number): cchar_t | null {
  return mvwin_wch(stdscr, y, x);
}

/** Gives at most `n` cells of `win` from the cursor, or the rest of the line for -1. */
export function winchnstr(win: WINDOW | null, n: number): number[] | null {
  return readCells(win, n, false, toChtype);
}

/** Gives at most `n` cells of `stdscr` from the cursor, or the rest of the line for -1. See {@link winchnstr}. */
export function inchnstr(n: number): number[] | null {
  return winchnstr(stdscr, n);
}

/**
 * Moves to `y`, `x`, then gives at most `n` cells of `win` from the cursor, or the rest of the line for -1. See
 * {@link winchnstr}.
 */
export function mvwinchnstr(win: WINDOW | null, y: number, x: number, n: number): number[] | null {
  return wmove(win, y, x) === ERR ? null : winchnstr(win, n);
}

/**
 * Moves to `y`, `x`, then gives at most `n` cells of `stdscr` from the cursor, or the rest of the line for -1. See
 * {@link winchnstr}.
 */
export function mvinchnstr(y: number, x: number, n: number): number[] | null {
  return mvwinchnstr(stdscr, y, x, n);
}

/** Gives the cells of `win` from the cursor to the end of the line. */
export function winchstr(win: WINDOW | null): number[] | null {
  return winchnstr(win, -1);
}

/** Gives the cells of `stdscr` from the cursor to the end of the line. See {@link winchstr}. */
export function inchstr(): number[] | null {
  return winchstr(stdscr);
}

/** Moves to `y`, `x`, then gives the cells of `win` from the cursor to the end of the line. See {@link winchstr}. */
export function mvwinchstr(win: WINDOW | null, y: number, x: number): number[] | null {
  return wmove(win, y, x) === ERR ? null : winchstr(win);
}

/**
 * Moves to `y`, `x`, then gives the cells of `stdscr` from the cursor to the end of the line. See {@link winchstr}.
 */
export function mvinchstr(y: number, x: number): number[] | null {
  return mvwinchstr(stdscr, y, x);
}

/** Gives at most `n` complex characters of `win` from the cursor, or the rest of the line for -1. */
export function win_wchnstr(win: WINDOW | null, n: number): cchar_t[] | null {
  return readCells(win, n, true, toCchar);
}

/**
 * Gives at most `n` complex characters of `stdscr` from the cursor, or the rest of the line for -1. See
 * {@link win_wchnstr}.
 */
export function in_wchnstr(n: number): cchar_t[] | null {
  return win_wchnstr(stdscr, n);
}

/**
 * Moves to `y`, `x`, then gives at most `n` complex characters of `win` from the cursor, or the rest of the line for
 * -1. See {@link win_wchnstr}.
 */
export function mvwin_wchnstr(win: WINDOW | null, y: number, x: number, n: number): cchar_t[] | null {
  return wmove(win, y, x) === ERR ? null : win_wchnstr(win, n);
}

/**
 * Moves to `y`, `x`, then gives at most `n` complex characters of `stdscr` from the cursor, or the rest of the line
 * for -1. See {@link win_wchnstr}.
 */
export function mvin_wchnstr(y: number, x: number, n: number): cchar_t[] | null {
  return mvwin_wchnstr(stdscr, y, x, n);
}

/** Gives the complex characters of `win` from the cursor to the end of the line. */
export function win_wchstr(win: WINDOW | null): cchar_t[] | null {
  return win_wchnstr(win, -1);
}

/** Gives the complex characters of `stdscr` from the cursor to the end of the line. See {@link win_wchstr}. */
export function in_wchstr(): cchar_t[] | null {
  return win_wchstr(stdscr);
}

/**
 * Moves to `y`, `x`, then gives the complex characters of `win` from the cursor to the end of the line. See
 * {@link win_wchstr}.
 */
export function mvwin_wchstr(win: WINDOW | null, y: number, x: number): cchar_t[] | null {
  return wmove(win, y, x) === ERR ? null : win_wchstr(win);
}

/**
 * Moves to `y`, `x`, then gives the complex characters of `stdscr` from the cursor to the end of the line. See
 * {@link win_wchstr}.
 */
export function mvin_wchstr(y: number, x: number): cchar_t[] | null {
  return mvwin_wchstr(stdscr, y, x);
}
