import {
  A_COLOR,
  A_STANDOUT,
  attributesOf,
  fromAttr,
  LAST_PAIR,
  layer,
  makeStyle,
  pairOf,
  toAttr,
} from '../../cells/style.ts';
import type { attr_t } from '../../screen/character.ts';
import { changed } from '../../screen/staging.ts';
import { stdscr } from '../../screen/state.ts';
import { ERR, isBetween, isBits, isInteger, OK, type Status } from '../../screen/status.ts';
import { isLive, type WINDOW } from '../../screen/window.ts';
import { wmove } from '../windows/move.ts';

/** Turns on attributes for what is added to `win` from now on. A colour pair among them replaces the present one. */
export function wattr_on(win: WINDOW | null, attrs: attr_t): Status {
  if (!isLive(win) || !isBits(attrs)) return ERR;
  win.style = layer(fromAttr(attrs), win.style);
  return OK;
}

/** Turns on attributes in `stdscr`. See {@link wattr_on}. */
export function attr_on(attrs: attr_t): Status {
  return wattr_on(stdscr, attrs);
}

/** Turns on attributes, and any colour pair among them, in `win`. */
export function wattron(win: WINDOW | null, attrs: attr_t): Status {
  return wattr_on(win, attrs);
}

/** Turns on attributes, and any colour pair among them, in `stdscr`. See {@link wattron}. */
export function attron(attrs: attr_t): Status {
  return wattron(stdscr, attrs);
}

/** Turns off attributes for what is added to `win` from now on. Any colour pair among them goes back to pair 0. */
export function wattr_off(win: WINDOW | null, attrs: attr_t): Status {
  if (!isLive(win) || !isBits(attrs)) return ERR;
  win.style = makeStyle(win.style & ~attrs, attrs & A_COLOR ? 0 : pairOf(win.style));
  return OK;
}

/** Turns off attributes in `stdscr`. See {@link wattr_off}. */
export function attr_off(attrs: attr_t): Status {
  return wattr_off(stdscr, attrs);
}

/** Turns off attributes, and any colour pair among them, in `win`. */
export function wattroff(win: WINDOW | null, attrs: attr_t): Status {
  return wattr_off(win, attrs);
}

/** Turns off attributes, and any colour pair among them, in `stdscr`. See {@link wattroff}. */
export function attroff(attrs: attr_t): Status {
  return wattroff(stdscr, attrs);
}

/** Sets the attributes and the colour pair, which may be above 255, for what is added to `win` from now on. */
export function wattr_set(win: WINDOW | null, attrs: attr_t, pair: number): Status {
  if (!isLive(win) || !isBits(attrs) || !isBetween(pair, 0, LAST_PAIR)) return ERR;
  win.style = makeStyle(attrs, pair);
  return OK;
}

/** Sets the attributes and the colour pair of `stdscr`. See {@link wattr_set}. */
export function attr_set(attrs: attr_t, pair: number): Status {
  return wattr_set(stdscr, attrs, pair);
}

/** Sets the attributes of `win`, with the colour pair among them. */
export function wattrset(win: WINDOW | null, attrs: attr_t): Status {
  return isBits(attrs) ? wattr_set(win, attrs, pairOf(fromAttr(attrs))) : ERR;
}

/** Sets the attributes of `stdscr`, with the colour pair among them. See {@link wattrset}. */
export function attrset(attrs: attr_t): Status {
  return wattrset(stdscr, attrs);
}

/** Sets the attributes of `win` to `A_STANDOUT`. */
export function wstandout(win: WINDOW | null): Status {
  return wattrset(win, A_STANDOUT);
}

/** Sets the attributes of `stdscr` to `A_STANDOUT`. See {@link wstandout}. */
export function standout(): Status {
  return wstandout(stdscr);
}

/** Turns off all attributes and colour in `win`. */
export function wstandend(win: WINDOW | null): Status {
  return wattrset(win, 0);
}

/** Turns off all attributes and colour in `stdscr`. See {@link wstandend}. */
export function standend(): Status {
  return wstandend(stdscr);
}

/** Sets the colour pair for what is added to `win` from now on. `ERR` unless it is below `COLOR_PAIRS`. */
export function wcolor_set(win: WINDOW | null, pair: number): Status {
  if (!isLive(win) || !isBetween(pair, 0, (win.screen.colorTable?.pairCount ?? 0) - 1)) return ERR;
  return wattr_set(win, attributesOf(win.style), pair);
}

/** Sets the colour pair of `stdscr`. See {@link wcolor_set}. */
export function color_set(pair: number): Status {
  return wcolor_set(stdscr, pair);
}

/** Gives the attributes and the colour pair of `win`. */
export function wattr_get(win: WINDOW | null): [attrs: attr_t, pair: number] | null {
  return isLive(win) ? [toAttr(win.style), pairOf(win.style)] : null;
}

/** Gives the attributes and the colour pair of `stdscr`. See {@link wattr_get}. */
export function attr_get(): [attrs: attr_t, pair: number] | null {
  return wattr_get(stdscr);
}

/** The attributes of `win`, with its colour pair among them. */
export function getattrs(win: WINDOW | null): attr_t {
  return isLive(win) ? toAttr(win.style) : 0;
}

/** Restyles `n` cells of `win` from the cursor, or the rest of the line for -1. The text and the cursor stay. */
export function wchgat(win: WINDOW | null, n: number, attrs: attr_t, pair: number): Status {
  if (!isLive(win) || !isInteger(n) || !isBits(attrs) || !isBetween(pair, 0, LAST_PAIR)) return ERR;
  const { grid, y, x } = win;
  const count = n === -1 ? win.cols - x : Math.min(n, win.cols - x);
  if (count > 0) {
    for (let i = win.cellAt(y, x); i < win.cellAt(y, x + count); i++)
      grid.put(i, grid.glyphAt(i), makeStyle(attrs, pair));
    win.wrote(y, x, x + count - 1);
  }
  return changed(win);
}

/** Restyles `n` cells of `stdscr` from the cursor, or the rest of the line for -1. See {@link wchgat}. */
export function chgat(n: number, attrs: attr_t, pair: number): Status {
  return wchgat(stdscr, n, attrs, pair);
}

/**
 * Moves to `y`, `x`, then restyles `n` cells of `win` from the cursor, or the rest of the line for -1. See
 * {@link wchgat}.
 */
export function mvwchgat(win: WINDOW | null, y: number, x: number, n: number, attrs: attr_t, pair: number): Status {
  return wmove(win, y, x) === ERR ? ERR : wchgat(win, n, attrs, pair);
}

/**
 * Moves to `y`, `x`, then restyles `n` cells of `stdscr` from the cursor, or the rest of the line for -1. See
 * {@link wchgat}.
 */
export function mvchgat(y: number, x: number, n: number, attrs: attr_t, pair: number): Status {
  return mvwchgat(stdscr, y, x, n, attrs, pair);
}
