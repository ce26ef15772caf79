import { format } from '../../screen/format/format.ts';
import { stdscr } from '../../screen/state.ts';
import { ERR, type Status } from '../../screen/status.ts';
import type { WINDOW } from '../../screen/window.ts';
import { wmove } from '../windows/move.ts';
import { waddstr } from './addstr.ts';

/** As {@link wprintw}, with the arguments in an array. */
export function vw_printw(win: WINDOW | null, fmt: string, args: readonly unknown[]): Status {
  const text = typeof fmt === 'string' && Array.isArray(args) ? format(fmt, args) : null;
  return text === null ? ERR : waddstr(win, text);
}

/**
 * Adds to `win` what C's `printf` would print, as {@link waddstr} does. Widths and precisions count code points, and
 * give `ERR` above 100,000. A conversion that is unknown, or has no argument, is shown as it is written.
 */
export function wprintw(win: WINDOW | null, fmt: string, ...args: unknown[]): Status {
  return vw_printw(win, fmt, args);
}

/** Adds to `stdscr` what C's `printf` would print, as in `printw('%5.1f%%', load)`. See {@link wprintw}. */
export function printw(fmt: string, ...args: unknown[]): Status {
  return vw_printw(stdscr, fmt, args);
}

/** Moves the cursor of `win` to `y`, `x`, then adds what C's `printf` would print. See {@link wprintw}. */
export function mvwprintw(win: WINDOW | null, y: number, x: number, fmt: string, ...args: unknown[]): Status {
  return wmove(win, y, x) || vw_printw(win, fmt, args);
}

/** Moves the cursor of `stdscr` to `y`, `x`, then adds what C's `printf` would print. See {@link wprintw}. */
export function mvprintw(y: number, x: number, fmt: string, ...args: unknown[]): Status {
  return mvwprintw(stdscr, y, x, fmt, ...args);
}

/** The older name of {@link vw_printw}. */
export function vwprintw(win: WINDOW | null, fmt: string, args: readonly unknown[]): Status {
  return vw_printw(win, fmt, args);
}
