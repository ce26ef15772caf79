import { SPACE } from '../../cells/glyph.ts';
import { A_ALTCHARSET, A_CHARTEXT, fromAttr } from '../../cells/style.ts';
import { isControl } from '../../cells/width.ts';
import { decodeUtf8, MALFORMED, REPLACEMENT, sequenceLength, UNFINISHED } from '../../input/utf8.ts';
import { type chtype, glyphOf, INVALID } from '../../screen/character.ts';
import { changed } from '../../screen/staging.ts';
import { stdscr } from '../../screen/state.ts';
import { ERR, isBits, OK, type Status } from '../../screen/status.ts';
import { addCharacter, addControl, addGlyph } from '../../screen/typewriter.ts';
import { isLive, type WINDOW, type Window } from '../../screen/window.ts';
import { wmove } from '../windows/move.ts';
import { wrefresh } from '../windows/refresh.ts';

const addLatin1 = (win: Window, code: number, style: number): Status =>
  isControl(code) ? addControl(win, code, style) : addGlyph(win, code, style);

/**
 * Adds a byte. Those above ASCII are gathered into UTF-8, as C programs that copy text a byte at a time expect; any
 * that turn out not to be UTF-8 count as Latin-1.
 */
function addByte(win: Window, byte: number, style: number): Status {
  const bytes: number[] = [];
  for (; win.partial; win.partial >>>= 8) bytes.push(win.partial & 0xff);
  if (bytes.length > 0 && byte >> 6 === 2) {
    bytes.push(byte);
    if (bytes.length < sequenceLength(bytes[0])) {
      win.partial = bytes.reduceRight((packed, next) => (packed << 8) | next);
      return OK;
    }
    const code = decodeUtf8(bytes);
    const text = String.fromCodePoint(code === MALFORMED ? REPLACEMENT : code);
    return addCharacter(win, text, 0, text.length, style);
  }
  for (const stray of bytes) addLatin1(win, stray, style);
  if (decodeUtf8([byte]) !== UNFINISHED || style & A_ALTCHARSET) return addLatin1(win, byte, style);
  win.partial = byte;
  return OK;
}

/**
 * Adds a character to `win` at its cursor, and advances the cursor, wrapping at the right edge. Tab, newline, return
 * and backspace move the cursor; other controls are shown as `^X`. `ERR` if it needs a scroll that {@link scrollok}
 * does not allow.
 */
export function waddch(win: WINDOW | null, ch: chtype): Status {
  if (!isLive(win)) return ERR;
  if (!isBits(ch)) {
    if (typeof ch !== 'string' || glyphOf(ch) === INVALID) return ERR;
    return changed(win, addCharacter(win, ch, 0, ch.length, 0));
  }
  const byte = ch & A_CHARTEXT;
  const style = fromAttr(ch);
  if (byte > 0x7e || win.partial) return changed(win, addByte(win, byte, style));
  return changed(win, byte >= SPACE ? addGlyph(win, byte, style) : addControl(win, byte, style));
}

/** Adds a character to `stdscr`. See {@link waddch}. */
export function addch(ch: chtype): Status {
  return waddch(stdscr, ch);
}

/** Moves to `y`, `x`, then adds a character to `win`. See {@link waddch}. */
export function mvwaddch(win: WINDOW | null, y: number, x: number, ch: chtype): Status {
  return wmove(win, y, x) === ERR ? ERR : waddch(win, ch);
}

/** Moves to `y`, `x`, then adds a character to `stdscr`. See {@link waddch}. */
export function mvaddch(y: number, x: number, ch: chtype): Status {
  return mvwaddch(stdscr, y, x, ch);
}

/** Refreshes `win` after a character was added to it, and passes on how that went. */
export function echoed(win: WINDOW | null, status: Status): Status {
  wrefresh(win);
  return status;
}

/** Adds a character to `win` and refreshes it. */
export function wechochar(win: WINDOW | null, ch: chtype): Status {
  return echoed(win, waddch(win, ch));
}

/** Adds a character to `stdscr` and refreshes it. See {@link wechochar}. */
export function echochar(ch: chtype): Status {
  return wechochar(stdscr, ch);
}
