import { textOf } from '../../cells/glyph.ts';
import { type cchar_t, type chtype, glyphOf, INVALID, styleOf } from '../../screen/character.ts';
import { insertText } from '../../screen/insertion.ts';
import { stdscr } from '../../screen/state.ts';
import { ERR, type Status } from '../../screen/status.ts';
import { isLive, type WINDOW } from '../../screen/window.ts';
import { wmove } from '../windows/move.ts';

function insertOne(win: WINDOW | null, ch: chtype | cchar_t | null): Status {
  const glyph = glyphOf(ch);
  if (!isLive(win) || glyph === INVALID) return ERR;
  const text = textOf(glyph);
  return insertText(win, text, text.length, styleOf(ch));
}

/** Inserts a character before the cursor of `win`, pushing the rest of the line right. */
export function winsch(win: WINDOW | null, ch: chtype): Status {
  return insertOne(win, ch);
}

/** Inserts a character before the cursor of `stdscr`, pushing the rest of the line right. See {@link winsch}. */
export function insch(ch: chtype): Status {
  return winsch(stdscr, ch);
}

/**
 * Moves to `y`, `x`, then inserts a character before the cursor of `win`, pushing the rest of the line right. See
 * {@link winsch}.
 */
export function mvwinsch(win: WINDOW | null, y: number, x: number, ch: chtype): Status {
  return wmove(win, y, x) === ERR ? ERR : winsch(win, ch);
}

/**
 * Moves to `y`, `x`, then inserts a character before the cursor of `stdscr`, pushing the rest of the line right. See
 * {@link winsch}.
 */
export function mvinsch(y: number, x: number, ch: chtype): Status {
  return mvwinsch(stdscr, y, x, ch);
}

/** Inserts a complex character before the cursor of `win`, pushing the rest of the line right. */
export function wins_wch(win: WINDOW | null, wch: cchar_t | null): Status {
  return insertOne(win, wch);
}

/**
 * Inserts a complex character before the cursor of `stdscr`, pushing the rest of the line right. See {@link wins_wch}.
 */
export function ins_wch(wch: cchar_t | null): Status {
  return wins_wch(stdscr, wch);
}

/**
 * Moves to `y`, `x`, then inserts a complex character before the cursor of `win`, pushing the rest of the line right.
 * See {@link wins_wch}.
 */
export function mvwins_wch(win: WINDOW | null, y: number, x: number, wch: cchar_t | null): Status {
  return wmove(win, y, x) === ERR ? ERR : wins_wch(win, wch);
}

/**
 * Moves to `y`, `x`, then inserts a complex character before the cursor of `stdscr`, pushing the rest of the line
 * right. See {@link wins_wch}.
 */
export function mvins_wch(y: number, x: number, wch: cchar_t | null): Status {
  return mvwins_wch(stdscr, y, x, wch);
}
