import { isRightHalf, textOf } from '../../cells/glyph.ts';
import { stdscr } from '../../screen/state.ts';
import { ERR, isInteger } from '../../screen/status.ts';
import { isLive, type WINDOW } from '../../screen/window.ts';
import { wmove } from '../windows/move.ts';

/**
 * The text of `win` from the cursor to the end of its line, without attributes: at most `n` code points, or all for -1.
 * It never ends inside a character.
 */
export function winnstr(win: WINDOW | null, n: number): string | null {
  if (!isLive(win) || !isInteger(n)) return null;
  const { grid } = win;
  let text = '';
  let room = n < 0 ? Number.POSITIVE_INFINITY : n;
  for (let i = win.cellAt(win.y, win.x); i < win.cellAt(win.y, win.cols); i++) {
    if (isRightHalf(grid.glyphAt(i))) continue;
    const character = textOf(grid.glyphAt(i));
    room -= [...character].length;
    if (room < 0) break;
    text += character;
  }
  return text;
}

/** Gives at most `n` code points of the text of `stdscr`, from the cursor. See {@link winnstr}. */
export function innstr(n: number): string | null {
  return winnstr(stdscr, n);
}

/**
 * Moves to `y`, `x`, then gives at most `n` code points of the text of `win`, from the cursor. See {@link winnstr}.
 */
export function mvwinnstr(win: WINDOW | null, y: number, x: number, n: number): string | null {
  return wmove(win, y, x) === ERR ? null : winnstr(win, n);
}

/**
 * Moves to `y`, `x`, then gives at most `n` code points of the text of `stdscr`, from the cursor. See {@link winnstr}.
 */
export function mvinnstr(y: number, x: number, n: number): string | null {
  return mvwinnstr(stdscr, y, x, n);
}

/** Gives the text of `win` from the cursor to the end of the line. */
export function winstr(win: WINDOW | null): string | null {
  return winnstr(win, -1);
}

/** Gives the text of `stdscr` from the cursor to the end of the line. See {@link winstr}. */
export function instr(): string | null {
  return winstr(stdscr);
}

/** Moves to `y`, `x`, then gives the text of `win` from the cursor to the end of the line. See {@link winstr}. */
export function mvwinstr(win: WINDOW | null, y: number, x: number): string | null {
  return wmove(win, y, x) === ERR ? null : winstr(win);
}

/** Moves to `y`, `x`, then gives the text of `stdscr` from the cursor to the end of the line. See {@link winstr}. */
export function mvinstr(y: number, x: number): string | null {
  return mvwinstr(stdscr, y, x);
}

/** Gives at most `n` code points of the wide text of `win`, from the cursor. */
export function winnwstr(win: WINDOW | null, n: number): string | null {
  return winnstr(win, n);
}

/** Gives at most `n` code points of the wide text of `stdscr`, from the cursor. See {@link winnwstr}. */
export function innwstr(n: number): string | null {
  return winnwstr(stdscr, n);
}

/**
 * Moves to `y`, `x`, then gives at most `n` code points of the wide text of `win`, from the cursor. See
 * {@link winnwstr}.
 */
export function mvwinnwstr(win: WINDOW | null, y: number, x: number, n: number): string | null {
  return wmove(win, y, x) === ERR ? null : winnwstr(win, n);
}

/**
 * Moves to `y`, `x`, then gives at most `n` code points of the wide text of `stdscr`, from the cursor. See
 * {@link winnwstr}.
 */
export function mvinnwstr(y: number, x: number, n: number): string | null {
  return mvwinnwstr(stdscr, y, x, n);
}

/** Gives the wide text of `win` from the cursor to the end of the line. */
export function winwstr(win: WINDOW | null): string | null {
  return winnstr(win, -1);
}

/** Gives the wide text of `stdscr` from the cursor to the end of the line. See {@link winwstr}. */
export function inwstr(): string | null {
  return winwstr(stdscr);
}

/**
 * Moves to `y`, `x`, then gives the wide text of `win` from the cursor to the end of the line. See {@link winwstr}.
 */
export function mvwinwstr(win: WINDOW | null, y: number, x: number): string | null {
  return wmove(win, y, x) === ERR ? null : winwstr(win);
}

/**
 * Moves to `y`, `x`, then gives the wide text of `stdscr` from the cursor to the end of the line. See {@link winwstr}.
 */
export function mvinwstr(y: number, x: number): string | null {
  return mvwinwstr(stdscr, y, x);
}
