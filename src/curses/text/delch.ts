import { deleteCharacter } from '../../screen/insertion.ts';
import { stdscr } from '../../screen/state.ts';
import { ERR, type Status } from '../../screen/status.ts';
import { isLive, type WINDOW } from '../../screen/window.ts';
import { wmove } from '../windows/move.ts';

/** Deletes the character under the cursor of `win`, both cells of a wide one, and pulls the rest of the line left. */
export function wdelch(win: WINDOW | null): Status {
  return isLive(win) ? deleteCharacter(win) : ERR;
}

/** Deletes the character under the cursor of `stdscr`. See {@link wdelch}. */
export function delch(): Status {
  return wdelch(stdscr);
}

/** Moves to `y`, `x`, then deletes the character under the cursor of `win`. See {@link wdelch}. */
export function mvwdelch(win: WINDOW | null, y: number, x: number): Status {
  return wmove(win, y, x) === ERR ? ERR : wdelch(win);
}

/** Moves to `y`, `x`, then deletes the character under the cursor of `stdscr`. See {@link wdelch}. */
export function mvdelch(y: number, x: number): Status {
  return mvwdelch(stdscr, y, x);
}
