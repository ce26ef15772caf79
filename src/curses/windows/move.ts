import { stdscr } from '../../screen/state.ts';
import { ERR, isInteger, OK, type Status } from '../../screen/status.ts';
import { isLive, type WINDOW } from '../../screen/window.ts';

/** Moves the cursor of `win` to row `y` and column `x`, counted from 0 at its top left. `ERR` outside the window. */
export function wmove(win: WINDOW | null, y: number, x: number): Status {
  if (!isLive(win) || !isInteger(y) || !isInteger(x) || y < 0 || x < 0 || y >= win.rows || x >= win.cols) return ERR;
  win.moveTo(y | 0, x | 0);
  return OK;
}

/** Moves the cursor of `stdscr` to row `y` and column `x`. See {@link wmove}. */
export function move(y: number, x: number): Status {
  return wmove(stdscr, y, x);
}
