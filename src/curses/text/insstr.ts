import { insertText } from '../../screen/insertion.ts';
import { stdscr } from '../../screen/state.ts';
import { ERR, isInteger, OK, type Status } from '../../screen/status.ts';
import { endAfter } from '../../screen/typewriter.ts';
import { isLive, type WINDOW } from '../../screen/window.ts';
import { wmove } from '../windows/move.ts';

/**
 * Inserts at most `n` code points of `text`, or all if `n` is below 1, before the cursor of `win`. The cursor stays,
 * and what is pushed off the line is lost.
 */
export function winsnstr(win: WINDOW | null, text: string, n: number): Status {
  if (!isLive(win) || typeof text !== 'string' || !isInteger(n)) return ERR;
  const terminator = text.indexOf('\0');
  insertText(win, text, Math.min(endAfter(text, n || -1), terminator < 0 ? text.length : terminator), 0);
  return OK;
}

/** Inserts at most `n` code points of `text` before the cursor of `stdscr`. See {@link winsnstr}. */
export function insnstr(text: string, n: number): Status {
  return winsnstr(stdscr, text, n);
}

/**
 * Moves to `y`, `x`, then inserts at most `n` code points of `text` before the cursor of `win`. See {@link winsnstr}.
 */
export function mvwinsnstr(win: WINDOW | null, y: number, x: number, text: string, n: number): Status {
  return wmove(win, y, x) === ERR ? ERR : winsnstr(win, text, n);
}

/**
 * Moves to `y`, `x`, then inserts at most `n` code points of `text` before the cursor of `stdscr`. See
 * {@link winsnstr}.
 */
export function mvinsnstr(y: number, x: number, text: string, n: number): Status {
  return mvwinsnstr(stdscr, y, x, text, n);
}

/** Inserts `text` before the cursor of `win`, pushing the rest of the line right. */
export function winsstr(win: WINDOW | null, text: string): Status {
  return winsnstr(win, text, -1);
}

/** Inserts `text` before the cursor of `stdscr`, pushing the rest of the line right. See {@link winsstr}. */
export function insstr(text: string): Status {
  return winsstr(stdscr, text);
}

/**
 * Moves to `y`, `x`, then inserts `text` before the cursor of `win`, pushing the rest of the line right. See
 * {@link winsstr}.
 */
export function mvwinsstr(win: WINDOW | null, y: number, x: number, text: string): Status {
  return wmove(win, y, x) === ERR ? ERR : winsstr(win, text);
}

/**
 * Moves to `y`, `x`, then inserts `text` before the cursor of `stdscr`, pushing the rest of the line right. See
 * {@link winsstr}.
 */
export function mvinsstr(y: number, x: number, text: string): Status {
  return mvwinsstr(stdscr, y, x, text);
}

/** Inserts at most `n` code points of wide text before the cursor of `win`. */
export function wins_nwstr(win: WINDOW | null, text: string, n: number): Status {
  return winsnstr(win, text, n);
}

/** Inserts at most `n` code points of wide text before the cursor of `stdscr`. See {@link wins_nwstr}. */
export function ins_nwstr(text: string, n: number): Status {
  return wins_nwstr(stdscr, text, n);
}

/**
 * Moves to `y`, `x`, then inserts at most `n` code points of wide text before the cursor of `win`. See
 * {@link wins_nwstr}.
 */
export function mvwins_nwstr(win: WINDOW | null, y: number, x: number, text: string, n: number): Status {
  return wmove(win, y, x) === ERR ? ERR : wins_nwstr(win, text, n);
}

/**
 * Moves to `y`, `x`, then inserts at most `n` code points of wide text before the cursor of `stdscr`. See
 * {@link wins_nwstr}.
 */
export function mvins_nwstr(y: number, x: number, text: string, n: number): Status {
  return mvwins_nwstr(stdscr, y, x, text, n);
}

/** Inserts wide text before the cursor of `win`, just as {@link winsstr} does. */
export function wins_wstr(win: WINDOW | null, text: string): Status {
  return winsnstr(win, text, -1);
}

/** Inserts wide text before the cursor of `stdscr`, just as {@link winsstr} does. See {@link wins_wstr}. */
export function ins_wstr(text: string): Status {
  return wins_wstr(stdscr, text);
}

/**
 * Moves to `y`, `x`, then inserts wide text before the cursor of `win`, just as {@link winsstr} does. See
 * {@link wins_wstr}.
 */
export function mvwins_wstr(win: WINDOW | null, y: number, x: number, text: string): Status {
  return wmove(win, y, x) === ERR ? ERR : wins_wstr(win, text);
}

/**
 * Moves to `y`, `x`, then inserts wide text before the cursor of `stdscr`, just as {@link winsstr} does. See
 * {@link wins_wstr}.
 */
export function mvins_wstr(y: number, x: number, text: string): Status {
  return mvwins_wstr(stdscr, y, x, text);
}
