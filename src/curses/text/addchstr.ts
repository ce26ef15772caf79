import { isLeftHalf } from '../../cells/glyph.ts';
import { ComplexCharacter, type cchar_t, type chtype, glyphOf, INVALID, styleOf } from '../../screen/character.ts';
import { changed } from '../../screen/staging.ts';
import { stdscr } from '../../screen/state.ts';
import { ERR, isInteger, OK, type Status } from '../../screen/status.ts';
import { isLive, type WINDOW } from '../../screen/window.ts';
import { wmove } from '../windows/move.ts';

function copyIn(win: WINDOW | null, cells: ArrayLike<chtype | cchar_t | null>, n: number): Status {
  if (!isLive(win) || !isInteger(cells?.length) || !isInteger(n)) return ERR;
  const { grid, y, cols } = win;
  const start = win.cellAt(y, 0);
  const count = n < 0 ? cells.length : Math.min(n, cells.length);
  let status: Status = OK;
  let { x } = win;
  for (let i = 0; i < count && x < cols; i++) {
    const ch = cells[i];
    const isComplex = ch instanceof ComplexCharacter;
    const glyph = isComplex && ch.glyph > 0 ? ch.glyph : glyphOf(ch);
    if (glyph === INVALID) status = ERR;
    if (glyph <= 0) break;
    if (isLeftHalf(glyph) && x === cols - 1) {
      grid.set(start + x++, win.backGlyph, win.backStyle);
    } else {
      // Only complex characters take on the window's style and background.
      if (isComplex) win.draw(start + x, glyph, ch.style);
      else grid.set(start + x, glyph, styleOf(ch));
      x += isLeftHalf(glyph) ? 2 : 1;
    }
  }
  if (x > win.x) win.wrote(y, win.x, x - 1);
  return changed(win, status);
}

/**
 * Copies at most `n` characters, or all for -1, into the cursor's line of `win`, as they are and without advancing.
 */
export function waddchnstr(win: WINDOW | null, chars: ArrayLike<chtype>, n: number): Status {
  return copyIn(win, chars, n);
}

/**
 * Copies at most `n` characters, or all for -1, into the cursor's line of `stdscr`, as they are and without advancing.
 * See {@link waddchnstr}.
 */
export function addchnstr(chars: ArrayLike<chtype>, n: number): Status {
  return waddchnstr(stdscr, chars, n);
}

/**
 * Moves to `y`, `x`, then copies at most `n` characters, or all for -1, into the cursor's line of `win`, as they are
 * and without advancing. See {@link waddchnstr}.
 */
export function mvwaddchnstr(win: WINDOW | null, y: number, x: number, chars: ArrayLike<chtype>, n: number): Status {
  return wmove(win, y, x) === ERR ? ERR : waddchnstr(win, chars, n);
}

/**
 * Moves to `y`, `x`, then copies at most `n` characters, or all for -1, into the cursor's line of `stdscr`, as they
 * are and without advancing. See {@link waddchnstr}.
 */
export function mvaddchnstr(y: number, x: number, chars: ArrayLike<chtype>, n: number): Status {
  return mvwaddchnstr(stdscr, y, x, chars, n);
}

/** Copies characters into the cursor's line of `win`, as they are and without advancing. */
export function waddchstr(win: WINDOW | null, chars: ArrayLike<chtype>): Status {
  return copyIn(win, chars, -1);
}

/** Copies characters into the cursor's line of `stdscr`, as they are and without advancing. See {@link waddchstr}. */
export function addchstr(chars: ArrayLike<chtype>): Status {
  return waddchstr(stdscr, chars);
}

/**
 * Moves to `y`, `x`, then copies characters into the cursor's line of `win`, as they are and without advancing. See
 * {@link waddchstr}.
 */
export function mvwaddchstr(win: WINDOW | null, y: number, x: number, chars: ArrayLike<chtype>): Status {
  return wmove(win, y, x) === ERR ? ERR : waddchstr(win, chars);
}

/**
 * Moves to `y`, `x`, then copies characters into the cursor's line of `stdscr`, as they are and without advancing. See
 * {@link waddchstr}.
 */
export function mvaddchstr(y: number, x: number, chars: ArrayLike<chtype>): Status {
  return mvwaddchstr(stdscr, y, x, chars);
}

/** Copies at most `n` complex characters, or all for -1, into the cursor's line of `win`, without advancing. */
export function wadd_wchnstr(win: WINDOW | null, chars: ArrayLike<cchar_t | null>, n: number): Status {
  return copyIn(win, chars, n);
}

/**
 * Copies at most `n` complex characters, or all for -1, into the cursor's line of `stdscr`, without advancing. See
 * {@link wadd_wchnstr}.
 */
export function add_wchnstr(chars: ArrayLike<cchar_t | null>, n: number): Status {
  return wadd_wchnstr(stdscr, chars, n);
}

/**
 * Moves to `y`, `x`, then copies at most `n` complex characters, or all for -1, into the cursor's line of `win`,
 * without advancing. See {@link wadd_wchnstr}.
 */
export function mvwadd_wchnstr(
  win: WINDOW | null,
  y: number,
  x: number,
  chars: ArrayLike<cchar_t | null>,
  n: number,
): Status {
  return wmove(win, y, x) === ERR ? ERR : wadd_wchnstr(win, chars, n);
}

/**
 * Moves to `y`, `x`, then copies at most `n` complex characters, or all for -1, into the cursor's line of `stdscr`,
 * without advancing. See {@link wadd_wchnstr}.
 */
export function mvadd_wchnstr(y: number, x: number, chars: ArrayLike<cchar_t | null>, n: number): Status {
  return mvwadd_wchnstr(stdscr, y, x, chars, n);
}

/** Copies complex characters into the cursor's line of `win`, without advancing. */
export function wadd_wchstr(win: WINDOW | null, chars: ArrayLike<cchar_t | null>): Status {
  return copyIn(win, chars, -1);
}

/** Copies complex characters into the cursor's line of `stdscr`, without advancing. See {@link wadd_wchstr}. */
export function add_wchstr(chars: ArrayLike<cchar_t | null>): Status {
  return wadd_wchstr(stdscr, chars);
}

/**
 * Moves to `y`, `x`, then copies complex characters into the cursor's line of `win`, without advancing. See
 * {@link wadd_wchstr}.
 */
export function mvwadd_wchstr(win: WINDOW | null, y: number, x: number, chars: ArrayLike<cchar_t | null>): Status {
  return wmove(win, y, x) === ERR ? ERR : wadd_wchstr(win, chars);
}

/**
 * Moves to `y`, `x`, then copies complex characters into the cursor's line of `stdscr`, without advancing. See
 * {@link wadd_wchstr}.
 */
export function mvadd_wchstr(y: number, x: number, chars: ArrayLike<cchar_t | null>): Status {
  return mvwadd_wchstr(stdscr, y, x, chars);
}
