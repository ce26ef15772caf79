import { decodeUtf8, MALFORMED, REPLACEMENT, UNFINISHED } from '../input/utf8.ts';
import { wgetch } from './getch.ts';
import { KEY_CODE_YES, KEY_RESIZE } from './keycodes.ts';
import { wmove } from './move.ts';
import { failed } from './read-key.ts';
import { stdscr } from './state.ts';
import { ERR, OK } from './status.ts';
import { isLive, type WINDOW, type Window } from './window.ts';

/** What a wide read gives: `OK` with a character's code point, or `KEY_CODE_YES` with a function key's code. */
export type WideKey = [status: typeof OK | typeof KEY_CODE_YES, value: number];

/** Gathers the bytes that `read` gives into a character. One that is cut short by a delay or a resize is kept. */
export async function readCharacter(win: Window, read: (win: Window) => Promise<number>): Promise<WideKey | null> {
  const { keyboard } = win.screen;
  const bytes: number[] = [];
  for (;;) {
    const key = await read(win);
    if (key === ERR || key === KEY_RESIZE || (key > 0xff && !bytes.length)) {
      if (bytes.length) keyboard.unread(bytes);
      return key === ERR ? null : [KEY_CODE_YES, key];
    }
    bytes.push(key);
    const codePoint = decodeUtf8(bytes);
    if (codePoint === UNFINISHED) continue;
    if (codePoint !== MALFORMED) return [OK, codePoint];
    if (bytes.length > 1) keyboard.unread([key]);
    return [OK, REPLACEMENT];
  }
}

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
