import { wecho_wchar } from './add_wch.ts';
import { wechochar } from './addch.ts';
import type { cchar_t, chtype } from './character.ts';
import { derwin } from './newwin.ts';
import { stageCells, stageOptions } from './refresh.ts';
import { screen } from './state.ts';
import { ERR, isInteger, OK, type Status } from './status.ts';
import { isLive, isWindowSize, type WINDOW, Window } from './window.ts';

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
  const fromY = Math.max(padY, 0);
  const fromX = Math.max(padX, 0);
  const toY = Math.max(top, 0);
  const toX = Math.max(left, 0);
  const rows = Math.min(bottom - toY + 1, pad.rows - fromY);
  const cols = Math.min(right - toX + 1, pad.cols - fromX);
  const { lines, newscr, rowsAbove } = pad.screen;
  if (rows < 1 || cols < 1 || toY + rows > lines || toX + cols > newscr.cols) return ERR;
  const screenY = toY + rowsAbove;
  for (let y = 0; y < rows && screenY + y < newscr.rows; y++) {
    stageCells(pad, pad.cellAt(fromY + y, fromX), cols, screenY + y, toX, toX, toX + cols - 1);
    pad.changes.clearRow(fromY + y);
  }
  const y = pad.y - fromY;
  const x = pad.x - fromX;
  const inView = y >= 0 && y < rows && x >= 0 && x < cols;
  stageOptions(pad, screenY, screenY + rows - 1, inView ? screenY + y : -1, toX + x);
  pad.top = toY;
  pad.left = toX;
  pad.stageAgain = stageAgain;
  pad.view ??= { padY: 0, padX: 0, bottom: 0, right: 0 };
  pad.view.padY = fromY;
  pad.view.padX = fromX;
  pad.view.bottom = toY + rows - 1;
  pad.view.right = toX + cols - 1;
  return OK;
}

export function stageAgain(pad: Window): Status {
  const { view, top, left } = pad;
  return view ? pnoutrefresh(pad, view.padY, view.padX, top, left, view.bottom, view.right) : ERR;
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
