// How windows reach `newscr`, the picture that the next update sends.

import { isLeftHalf, isRightHalf, sweepClusters, sweepIsDue } from '../cells/glyph.ts';
import { screens } from './state.ts';
import type { Status } from './status.ts';
import { ERR, OK } from './status.ts';
import { syncDown, syncUp } from './sync.ts';
import type { Window } from './window.ts';

function visitHeldGlyphs(visit: (glyph: number) => void): void {
  for (const { windows } of screens) {
    for (const { grid, parent, backGlyph } of windows.items()) {
      visit(backGlyph);
      if (!parent && grid.complex) for (let i = 0; i < grid.rows * grid.cols; i++) visit(grid.glyphAt(i));
    }
  }
}

/** Ends a call that changed the image of `win`. After a failure, only `immedok` still applies. */
export function changed(win: Window, status: Status = OK): Status {
  if (win.immedok) refreshWindow(win);
  if (win.syncok && status === OK) syncUp(win);
  if (win.grid.complex && sweepIsDue()) sweepClusters(visitHeldGlyphs);
  return status;
}

/** Copies `count` cells of `win`, from index `from`, to `y`, `x` of `newscr`. `left` to `right` is the window's span. */
function stageCells(win: Window, from: number, count: number, y: number, x: number, left: number, right: number): void {
  const { newscr, display } = win.screen;
  const { grid, changes } = newscr;
  const to = y * grid.cols + x;
  const first = win.grid.firstUnequal(from, from + count, grid, to - from) - from;
  if (first === count) return;
  const last = win.grid.lastUnequal(from + first, from + count, grid, to - from) - from;
  display.permits.note(y, win.idlok, win.idcok, changes.first(y) >= left && changes.last(y) <= right);
  grid.copy(to + first, win.grid, from + first, last - first + 1);
  newscr.wrote(y, x + first, x + last);
}

/** Passes on the options and the cursor of a window that covers the screen's rows `top` to `bottom`. */
function stageOptions(win: Window, top: number, bottom: number, y: number, x: number): void {
  const { newscr, display } = win.screen;
  if (win.idlok && top < newscr.rows) display.permits.allowScrolling(top, Math.min(bottom, newscr.rows - 1));
  if (win.clearok) newscr.clearok = true;
  win.clearok = win.moved = false;
  newscr.leaveok = win.leaveok;
  if (y >= 0) win.screen.tty.onStage?.(y, x);
  if (win.leaveok || y < 0) return;
  newscr.y = Math.min(y, newscr.rows - 1);
  newscr.x = Math.min(x, newscr.cols - 1);
}

/** Puts a pad's cells from `padY`, `padX` into the next update, on the screen from `top`, `left` to `bottom`, `right`. */
export function stagePad(
  pad: Window,
  padY: number,
  padX: number,
  top: number,
  left: number,
  bottom: number,
  right: number,
): Status {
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
  pad.view = { padY: fromY, padX: fromX, bottom: toY + rows - 1, right: toX + cols - 1 };
  return OK;
}

function stagePadAgain(pad: Window): Status {
  const { view, top, left } = pad;
  return view ? stagePad(pad, view.padY, view.padX, top, left, view.bottom, view.right) : ERR;
}

/** Puts the changed parts of `win` into the next update. A pad goes where it last went. */
export function stageWindow(win: Window): Status {
  if (win.isPad) return stagePadAgain(win);
  const { newscr, curscr } = win.screen;
  if (win === newscr || win === curscr) return OK;
  if (win.parent) syncDown(win);
  const { changes, grid, left } = win;
  const top = win.top + win.rowsAbove;
  const right = Math.min(win.cols, newscr.cols - left) - 1;
  const bottom = Math.min(changes.bottom, newscr.rows - 1 - top);
  for (let y = changes.top; y <= bottom; y++) {
    let first = changes.first(y);
    let last = Math.min(changes.last(y), right);
    if (first > last) continue;
    const start = win.cellAt(y, 0);
    if (grid.complex) {
      if (first > 0 && isRightHalf(grid.glyphAt(start + first))) first--;
      if (last < right && isLeftHalf(grid.glyphAt(start + last))) last++;
    }
    stageCells(win, start + first, last - first + 1, top + y, left + first, left, left + right);
  }
  changes.clear();
  stageOptions(win, top, top + win.rows - 1, top + win.y, left + win.x);
  return OK;
}

/** Stages `win`, and sends the update. */
export function refreshWindow(win: Window): Status {
  if (win === win.screen.curscr) win.clearok = true;
  const status = stageWindow(win);
  win.screen.update();
  return status;
}
