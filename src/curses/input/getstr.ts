import { LineEditor } from '../../screen/line-editor.ts';
import { failed, refreshForInput } from '../../screen/read-key.ts';
import { stdscr } from '../../screen/state.ts';
import { ERR, isInteger } from '../../screen/status.ts';
import { isLive, type WINDOW, type Window } from '../../screen/window.ts';
import { toUtf8 } from '../../terminfo/encoding.ts';
import { wmove } from '../windows/move.ts';

/**
 * Reads a line of at most `n` code points, or of any length if `n` is negative, and gives it without its Return.
 * Backspace erases a character and Ctrl-U the line. When the window's delay runs out it gives what has been typed, or
 * `null` if nothing has. A resize does not end the line: `KEY_RESIZE` is the next key after it.
 */
export function wgetnstr(win: WINDOW | null, n: number): Promise<string | null> {
  return isLive(win) && isInteger(n) ? readLine(win, new LineEditor(n < 0 ? Infinity : n)) : failed(null);
}

/** As {@link wgetnstr}, for a line that has to fit in `n` bytes of UTF-8. */
export const readLineOfBytes = (win: Window, n: number): Promise<string | null> =>
  readLine(win, new LineEditor(n, (text) => toUtf8(text).length));

async function readLine(win: Window, editor: LineEditor): Promise<string | null> {
  const { keyboard } = win.screen;
  let resized = false;
  keyboard.mode.cooked?.release();
  refreshForInput(win);
  let outcome = await editor.edit(win);
  for (; outcome === 'resized'; outcome = await editor.edit(win)) resized = true;
  if (resized) keyboard.resized();
  if (outcome === 'stopped' && isLive(win) && keyboard.queue.interrupted()) editor.putBack(win);
  const line = editor.take();
  return line || outcome === 'entered' ? line : null;
}

/** Reads a line in `win`; see {@link wgetnstr}. */
export function wgetstr(win: WINDOW | null): Promise<string | null> {
  return wgetnstr(win, -1);
}

/** Reads a line of at most `n` code points in `stdscr`; see {@link wgetnstr}. */
export function getnstr(n: number): Promise<string | null> {
  return wgetnstr(stdscr, n);
}

/** Reads a line in `stdscr`; see {@link wgetnstr}. */
export function getstr(): Promise<string | null> {
  return wgetnstr(stdscr, -1);
}

/** Moves the cursor of `win`, then reads a line of at most `n` code points; see {@link wgetnstr}. */
export function mvwgetnstr(win: WINDOW | null, y: number, x: number, n: number): Promise<string | null> {
  return wmove(win, y, x) === ERR ? failed(null) : wgetnstr(win, n);
}

/** Moves the cursor of `win`, then reads a line; see {@link wgetnstr}. */
export function mvwgetstr(win: WINDOW | null, y: number, x: number): Promise<string | null> {
  return mvwgetnstr(win, y, x, -1);
}

/** Moves the cursor of `stdscr`, then reads a line of at most `n` code points; see {@link wgetnstr}. */
export function mvgetnstr(y: number, x: number, n: number): Promise<string | null> {
  return mvwgetnstr(stdscr, y, x, n);
}

/** Moves the cursor of `stdscr`, then reads a line; see {@link wgetnstr}. */
export function mvgetstr(y: number, x: number): Promise<string | null> {
  return mvwgetnstr(stdscr, y, x, -1);
}
