import { echoKey } from '../../screen/echo.ts';
import { failed, readKey, refreshForInput } from '../../screen/read-key.ts';
import { stdscr } from '../../screen/state.ts';
import { ERR } from '../../screen/status.ts';
import { NEWLINE, RETURN } from '../../screen/typewriter.ts';
import { isLive, type WINDOW } from '../../screen/window.ts';
import { wmove } from '../windows/move.ts';

/**
 * Refreshes `win` if it has changed, then waits for a key: a byte of UTF-8, a `KEY_*` code under {@link keypad}, or
 * `KEY_RESIZE`. Gives `ERR` when the window's delay runs out. {@link wget_wch} reads whole characters.
 */
export async function wgetch(win: WINDOW | null): Promise<number> {
  if (!isLive(win)) return failed(ERR);
  const { keyboard } = win.screen;
  refreshForInput(win);
  if (keyboard.mode.cooked && !keyboard.pushed.length) return keyboard.mode.cooked.read(win);
  return readKey(win, (key) => {
    if (keyboard.echo && !win.isPad) echoKey(win, key);
    return key === RETURN && keyboard.returnIsNewline ? NEWLINE : key;
  });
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
