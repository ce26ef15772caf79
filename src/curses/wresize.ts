import { Changes } from '../cells/changes.ts';
import { Grid } from '../cells/grid.ts';
import { changed } from './refresh.ts';
import { ERR, OK, type Status } from './status.ts';
import { isLive, isWindowSize, type WINDOW, type Window } from './window.ts';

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
  for (const child of win.children) {
    child.parentY = Math.min(child.parentY, rows - 1);
    child.parentX = Math.min(child.parentX, cols - 1);
    reshape(child, Math.min(child.rows, rows - child.parentY), Math.min(child.cols, cols - child.parentX));
  }
  win.anchor();
}

/**
 * Changes the size of `win`, keeping its text and filling new cells with its background. A subwindow has to stay inside
 * its parent.
 */
export function wresize(win: WINDOW | null, lines: number, cols: number): Status {
  if (!isLive(win) || !isWindowSize(lines, cols) || win === win.screen.newscr || win === win.screen.curscr) return ERR;
  const { parent } = win;
  if (parent && (win.parentY + lines > parent.rows || win.parentX + cols > parent.cols)) return ERR;
  reshape(win, lines, cols);
  changed(win);
  return OK;
}
