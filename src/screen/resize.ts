// Changes of size: of a window, and of a screen with all its windows.

import { Changes } from '../cells/changes.ts';
import { Grid } from '../cells/grid.ts';
import type { Screen } from './screen.ts';
import { screen, select } from './state.ts';
import type { Status } from './status.ts';
import { ERR, OK } from './status.ts';
import type { Window } from './window.ts';
import { isWindowSize } from './window.ts';

/** Gives a window a size that is known to be allowed, and keeps its subwindows inside it. */
export function reshape(win: Window, rows: number, cols: number): void {
  if (rows === win.rows && cols === win.cols) return;
  if (!win.parent) {
    const grid = new Grid(rows, cols, win.backGlyph, win.backStyle);
    const kept = Math.min(cols, win.cols);
    for (let y = 0; y < Math.min(rows, win.rows); y++) {
      grid.copy(y * cols, win.grid, win.cellAt(y, 0), kept);
      grid.mend(y * cols + kept);
    }
    win.grid = grid;
  }
  if (win.regionBottom === win.rows - 1 || win.regionBottom >= rows) win.regionBottom = rows - 1;
  win.regionTop = Math.min(win.regionTop, rows - 1);
  win.y = Math.min(win.y, rows - 1);
  win.x = Math.min(win.x, cols - 1);
  win.rows = rows;
  win.cols = cols;
  win.changes = new Changes(rows);
  win.touchRows(0, rows - 1);
  for (const child of win.children.items()) {
    child.parentY = Math.min(child.parentY, rows - 1);
    child.parentX = Math.min(child.parentX, cols - 1);
    reshape(child, Math.min(child.rows, rows - child.parentY), Math.min(child.cols, cols - child.parentX));
  }
  win.anchor();
}

export function resizeScreen(target: Screen, rows: number, cols: number): void {
  const { rows: oldRows, cols: oldCols } = target.display;
  if (rows === oldRows && cols === oldCols) return;
  const oldLines = target.lines;
  const lines = Math.max(rows - target.rowsAbove - target.rowsBelow, 1);
  // Sizes are all worked out first, since resizing a window clips those inside it. Parents come first in the chain.
  const plans = target.windows
    .items()
    .filter((win) => !win.isPad)
    .map((win) => ({ win, tall: win.rows, wide: win.cols }));
  for (const { win, tall, wide } of plans) {
    const whole = win === target.newscr || win === target.curscr;
    const fromBottom = target.ripped.get(win);
    let height = Math.min(
      whole || (tall === oldRows && tall !== oldLines) ? rows : tall === oldLines ? lines : tall,
      rows,
    );
    let width = wide === oldCols ? cols : Math.min(wide, cols);
    if (fromBottom !== undefined) height = tall;
    if (fromBottom) win.top = Math.max(rows - fromBottom, 0);
    else if (!win.parent && fromBottom === undefined && win.top >= oldLines)
      win.top = Math.max(win.top + rows - oldRows, 0);
    if (win.parent) {
      height = Math.min(height, win.parent.rows - win.parentY);
      width = Math.min(width, win.parent.cols - win.parentX);
    }
    if (isWindowSize(height, width)) reshape(win, height, width);
    win.touchRows(0, win.rows - 1);
  }
  target.adoptWindows();
  if (target === screen) select(target);
  for (const hook of target.afterResize) hook();
}

/** Takes up a new size of the terminal, and tells the program. */
export function followTerminal(target: Screen, rows: number, cols: number): Status {
  if (!isWindowSize(rows, cols)) return ERR;
  resizeScreen(target, target.filtered ? 1 : rows, cols);
  target.newscr.clearok = true;
  target.keyboard.resized();
  return OK;
}
