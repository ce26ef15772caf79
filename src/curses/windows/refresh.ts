import { refreshWindow, stageWindow } from '../../screen/staging.ts';
import { screen, stdscr } from '../../screen/state.ts';
import { ERR, isBetween, isInteger, OK, type Status } from '../../screen/status.ts';
import { isLive, type WINDOW } from '../../screen/window.ts';

/**
 * Puts the changed parts of `win` into the next update, without sending anything. Call it for several windows, then
 * {@link doupdate} once. A pad goes where {@link pnoutrefresh} last put it, and before that gives `ERR`.
 */
export function wnoutrefresh(win: WINDOW | null): Status {
  return isLive(win) ? stageWindow(win) : ERR;
}

/** Sends the terminal the differences between what it shows and what the windows have put into the update. */
export function doupdate(): Status {
  screen?.update();
  return screen ? OK : ERR;
}

/** Shows the changes to `win` on the terminal: {@link wnoutrefresh}, then {@link doupdate}. `curscr` repaints it all. */
export function wrefresh(win: WINDOW | null): Status {
  return isLive(win) ? refreshWindow(win) : ERR;
}

/** Shows the changes to `stdscr` on the terminal. See {@link wrefresh}. */
export function refresh(): Status {
  return wrefresh(stdscr);
}

/** Tells curses that `count` lines of `win`, from `start`, are corrupt on the terminal, to be sent again whole. */
export function wredrawln(win: WINDOW | null, start: number, count: number): Status {
  if (!isLive(win) || !isInteger(start) || !isBetween(count, 0, 0x7fffffff) || start >= win.rows) return ERR;
  const { damage, rows, cols } = win.screen.display;
  const first = Math.max(start, 0);
  const last = Math.min(first + count, win.rows) - 1;
  const top = win.top + win.rowsAbove;
  win.touchRows(first, last);
  for (let y = top + first; y <= top + last && y < rows && win.left < cols; y++) {
    damage.mark(y, win.left, Math.min(win.left + win.cols, cols) - 1);
  }
  return OK;
}

/** Tells curses that all of `win` is corrupt on the terminal, to be sent again whole. */
export function redrawwin(win: WINDOW | null): Status {
  return isLive(win) ? wredrawln(win, 0, win.rows) : ERR;
}
