import { changed } from '../../screen/staging.ts';
import { stdscr } from '../../screen/state.ts';
import { ERR, isInteger, type Status } from '../../screen/status.ts';
import { addText, endAfter } from '../../screen/typewriter.ts';
import { isLive, type WINDOW } from '../../screen/window.ts';
import { wmove } from '../windows/move.ts';

/**
 * Adds at most `n` code points of `text` to `win`, or all if `n` is -1, as {@link waddch} would one by one. It stops
 * at a NUL, and with `ERR` where the text needs a scroll that {@link scrollok} does not allow.
 */
export function waddnstr(win: WINDOW | null, text: string, n: number): Status {
  if (!isLive(win) || typeof text !== 'string' || !isInteger(n)) return ERR;
  const status = addText(win, text, endAfter(text, n));
  changed(win);
  return status;
}

/** Adds at most `n` code points of `text` to `stdscr`. See {@link waddnstr}. */
export function addnstr(text: string, n: number): Status {
  return waddnstr(stdscr, text, n);
}

/** Moves to `y`, `x`, then adds at most `n` code points of `text` to `win`. See {@link waddnstr}. */
export function mvwaddnstr(win: WINDOW | null, y: number, x: number, text: string, n: number): Status {
  return wmove(win, y, x) === ERR ? ERR : waddnstr(win, text, n);
}

/** Moves to `y`, `x`, then adds at most `n` code points of `text` to `stdscr`. See {@link waddnstr}. */
export function mvaddnstr(y: number, x: number, text: string, n: number): Status {
  return mvwaddnstr(stdscr, y, x, text, n);
}

/** Adds `text` to `win` at its cursor, wrapping at the right edge. */
export function waddstr(win: WINDOW | null, text: string): Status {
  return waddnstr(win, text, -1);
}

/** Adds `text` to `stdscr` at its cursor, wrapping at the right edge. See {@link waddstr}. */
export function addstr(text: string): Status {
  return waddstr(stdscr, text);
}

/** Moves to `y`, `x`, then adds `text` to `win` at its cursor, wrapping at the right edge. See {@link waddstr}. */
export function mvwaddstr(win: WINDOW | null, y: number, x: number, text: string): Status {
  return wmove(win, y, x) === ERR ? ERR : waddstr(win, text);
}

/** Moves to `y`, `x`, then adds `text` to `stdscr` at its cursor, wrapping at the right edge. See {@link waddstr}. */
export function mvaddstr(y: number, x: number, text: string): Status {
  return mvwaddstr(stdscr, y, x, text);
}

/** Adds at most `n` code points of wide text to `win`. */
export function waddnwstr(win: WINDOW | null, text: string, n: number): Status {
  return waddnstr(win, text, n);
}

/** Adds at most `n` code points of wide text to `stdscr`. See {@link waddnwstr}. */
export function addnwstr(text: string, n: number): Status {
  return waddnwstr(stdscr, text, n);
}

/** Moves to `y`, `x`, then adds at most `n` code points of wide text to `win`. See {@link waddnwstr}. */
export function mvwaddnwstr(win: WINDOW | null, y: number, x: number, text: string, n: number): Status {
  return wmove(win, y, x) === ERR ? ERR : waddnwstr(win, text, n);
}

/** Moves to `y`, `x`, then adds at most `n` code points of wide text to `stdscr`. See {@link waddnwstr}. */
export function mvaddnwstr(y: number, x: number, text: string, n: number): Status {
  return mvwaddnwstr(stdscr, y, x, text, n);
}

/** Adds wide text to `win`, just as {@link waddstr} does. */
export function waddwstr(win: WINDOW | null, text: string): Status {
  return waddnstr(win, text, -1);
}

/** Adds wide text to `stdscr`, just as {@link waddstr} does. See {@link waddwstr}. */
export function addwstr(text: string): Status {
  return waddwstr(stdscr, text);
}

/** Moves to `y`, `x`, then adds wide text to `win`, just as {@link waddstr} does. See {@link waddwstr}. */
export function mvwaddwstr(win: WINDOW | null, y: number, x: number, text: string): Status {
  return wmove(win, y, x) === ERR ? ERR : waddwstr(win, text);
}

/** Moves to `y`, `x`, then adds wide text to `stdscr`, just as {@link waddstr} does. See {@link waddwstr}. */
export function mvaddwstr(y: number, x: number, text: string): Status {
  return mvwaddwstr(stdscr, y, x, text);
}
