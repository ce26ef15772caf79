import type { WideKey } from '../../screen/read-key.ts';
import { failed, readCharacter } from '../../screen/read-key.ts';
import { stdscr } from '../../screen/state.ts';
import { ERR } from '../../screen/status.ts';
import { isLive, type WINDOW } from '../../screen/window.ts';
import { wmove } from '../windows/move.ts';
import { wgetch } from './getch.ts';

/**
 * As {@link wgetch}, but reads a whole character. Gives `[OK, codePoint]` for a character, `[KEY_CODE_YES, code]` for a
 * function key, and `null` when the window's delay runs out. Bytes that are not UTF-8 give U+FFFD.
 */
export function wget_wch(win: WINDOW | null): Promise<WideKey | null> {
  return isLive(win) ? readCharacter(win, wgetch) : failed(null);
}

/** Waits for a character or a function key in `stdscr`; see {@link wget_wch}. */
export function get_wch(): Promise<WideKey | null> {
  return wget_wch(stdscr);
}

/** Moves the cursor of `win`, then waits for a character or a function key; see {@link wget_wch}. */
export function mvwget_wch(win: WINDOW | null, y: number, x: number): Promise<WideKey | null> {
  return wmove(win, y, x) === ERR ? failed(null) : wget_wch(win);
}

/** Moves the cursor of `stdscr`, then waits for a character or a function key; see {@link wget_wch}. */
export function mvget_wch(y: number, x: number): Promise<WideKey | null> {
  return mvwget_wch(stdscr, y, x);
}
