import { changed } from '../../screen/staging.ts';
import { stdscr } from '../../screen/state.ts';
import { ERR, isInteger, OK, type Status } from '../../screen/status.ts';
import { isLive, type WINDOW } from '../../screen/window.ts';

/** Scrolls the region of `win` up by `n` lines, or down if `n` is negative. `ERR` without {@link scrollok}. */
export function wscrl(win: WINDOW | null, n: number): Status {
  if (!isLive(win) || !win.scrollok || !isInteger(n)) return ERR;
  if (n === 0) return OK;
  win.scrollRows(win.regionTop, win.regionBottom, n);
  return changed(win);
}

/** Scrolls the region of `stdscr` up by `n` lines, or down if `n` is negative. See {@link wscrl}. */
export function scrl(n: number): Status {
  return wscrl(stdscr, n);
}

/** Scrolls the region of `win` up by one line. `ERR` without {@link scrollok}. */
export function scroll(win: WINDOW | null): Status {
  return wscrl(win, 1);
}

/**
 * Inserts `n` blank lines at the cursor's line of `win`, or deletes lines if `n` is negative. The lines below move,
 * down to the window's last; the cursor stays.
 */
export function winsdelln(win: WINDOW | null, n: number): Status {
  if (!isLive(win) || !isInteger(n)) return ERR;
  if (n === 0) return OK;
  win.scrollRows(win.y, win.rows - 1, -n);
  return changed(win);
}

/** Inserts `n` lines at the cursor of `stdscr`, or deletes lines if `n` is negative. See {@link winsdelln}. */
export function insdelln(n: number): Status {
  return winsdelln(stdscr, n);
}

/** Inserts a blank line at the cursor of `win`, and drops the last line. */
export function winsertln(win: WINDOW | null): Status {
  return winsdelln(win, 1);
}

/** Inserts a blank line at the cursor of `stdscr`, and drops the last line. See {@link winsertln}. */
export function insertln(): Status {
  return winsertln(stdscr);
}

/** Deletes the cursor's line of `win`, and pulls up the lines below. */
export function wdeleteln(win: WINDOW | null): Status {
  return winsdelln(win, -1);
}

/** Deletes the cursor's line of `stdscr`, and pulls up the lines below. See {@link wdeleteln}. */
export function deleteln(): Status {
  return wdeleteln(stdscr);
}
