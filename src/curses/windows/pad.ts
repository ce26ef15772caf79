import type { cchar_t, chtype } from '../../screen/character.ts';
import { stagePad } from '../../screen/staging.ts';
import { screen } from '../../screen/state.ts';
import { ERR, isInteger, OK, type Status } from '../../screen/status.ts';
import { isLive, isWindowSize, type WINDOW, Window } from '../../screen/window.ts';
import { wecho_wchar } from '../text/add_wch.ts';
import { wechochar } from '../text/addch.ts';
import { derwin } from './newwin.ts';

/**
 * Makes a pad: a window with no place on the screen, which may be far larger than it. Null if a side is over 32,767,
 * or the whole over 33,554,432 cells.
 */
export function newpad(lines: number, cols: number): WINDOW | null {
  if (!screen || !isWindowSize(lines, cols)) return null;
  const pad = new Window(screen, lines, cols);
  pad.isPad = true;
  return pad;
}

/** Makes a pad that shares the cells of `pad` from its row `y` and column `x`. */
export function subpad(pad: WINDOW | null, lines: number, cols: number, y: number, x: number): WINDOW | null {
  return isLive(pad) && pad.isPad ? derwin(pad, lines, cols, y, x) : null;
}

/**
 * Puts part of a pad into the next update: the part from its row `padY` and column `padX`, shown on the screen from
 * `top`, `left` to `bottom`, `right` inclusive.
 */
export function pnoutrefresh(
  pad: WINDOW | null,
  padY: number,
  padX: number,
  top: number,
  left: number,
  bottom: number,
  right: number,
): Status {
  if (!isLive(pad) || !pad.isPad || !isInteger(padY) || !isInteger(padX)) return ERR;
  if (!isInteger(top) || !isInteger(left) || !isInteger(bottom) || !isInteger(right)) return ERR;
  return stagePad(pad, padY, padX, top, left, bottom, right);
}

/** Shows part of a pad: {@link pnoutrefresh}, then {@link doupdate}. */
export function prefresh(
  pad: WINDOW | null,
  padY: number,
  padX: number,
  top: number,
  left: number,
  bottom: number,
  right: number,
): Status {
  if (!isLive(pad) || pnoutrefresh(pad, padY, padX, top, left, bottom, right) === ERR) return ERR;
  pad.screen.update();
  return OK;
}

/** Adds a character to a pad, and shows the pad where {@link prefresh} last did. */
export function pechochar(pad: WINDOW | null, ch: chtype): Status {
  return wechochar(pad, ch);
}

/** Adds a complex character to a pad, and shows the pad where {@link prefresh} last did. */
export function pecho_wchar(pad: WINDOW | null, wch: cchar_t | null): Status {
  return wecho_wchar(pad, wch);
}
