import { getKey } from '../../screen/get-key.ts';
import { failed } from '../../screen/read-key.ts';
import { stdscr } from '../../screen/state.ts';
import { ERR } from '../../screen/status.ts';
import { isLive, type WINDOW } from '../../screen/window.ts';
import { wmove } from '../windows/move.ts';

/**
 * Refreshes `win` if it has changed, then waits for a key: a byte of UTF-8, a `KEY_*` code under {@link keypad}, or
 * `KEY_RESIZE`. Gives `ERR` when the window's delay runs out. {@link wget_wch} reads whole characters.
 */
export async function wgetch(win: WINDOW | null): Promise<number> {
  return isLive(win) ? getKey(win) : failed(ERR);
}

/** Waits for a key in `stdscr`; see {@link wgetch}. */
export function getch(): Promise<number> {
  return wgetch(stdscr);
}

/** Moves the cursor of `win`, then waits for a key; see {@link wgetch}. */
export function mvwgetch(win: WINDOW | null, y: number, x: number): Promise<number> {
  return wmove(win, y, x) === ERR ? failed(ERR) : wgetch(win);
}

/** Moves the cursor of `stdscr`, then waits for a key; see {@link wgetch}. */
export function mvgetch(y: number, x: number): Promise<number> {
  return mvwgetch(stdscr, y, x);
}
