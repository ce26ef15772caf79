import { isRightHalf } from '../cells/glyph.ts';
import { decodeUtf8, MALFORMED, REPLACEMENT, UNFINISHED } from '../input/utf8.ts';
import { mvwdelch } from './delch.ts';
import { ERASE } from './keyboard.ts';
import { KEY_BACKSPACE } from './keycodes.ts';
import { wmove } from './move.ts';
import { failed, readKey, refreshForInput } from './read-key.ts';
import { changed } from './refresh.ts';
import { stdscr } from './state.ts';
import { ERR, type Status } from './status.ts';
import { addCharacter, NEWLINE, RETURN } from './typewriter.ts';
import { isLive, type WINDOW, type Window } from './window.ts';

/** Adds a typed character to `win`. Unlike in a string, NUL is one too. */
export function addTyped(win: Window, codePoint: number): Status {
  const text = String.fromCodePoint(codePoint);
  return changed(win, addCharacter(win, text, 0, text.length, 0));
}

function echoByte(win: Window, byte: number): void {
  const bytes = win.screen.keyboard.unechoed;
  bytes.push(byte);
  const codePoint = decodeUtf8(bytes);
  if (codePoint === UNFINISHED) return;
  const interrupted = bytes.splice(0).length > 1 && codePoint === MALFORMED;
  addTyped(win, codePoint === MALFORMED ? REPLACEMENT : codePoint);
  if (interrupted) echoByte(win, byte);
}

function echoKey(win: Window, key: number): void {
  if (key === ERASE || key === KEY_BACKSPACE) {
    const width = isRightHalf(win.grid.glyphAt(win.cellAt(win.y, win.x - 1))) ? 2 : 1;
    mvwdelch(win, win.y, win.x - width);
  } else if (key <= 0xff) echoByte(win, key);
  refreshForInput(win);
}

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
