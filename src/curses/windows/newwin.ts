import { screen } from '../../screen/state.ts';
import { ERR, isBetween, OK, type Status } from '../../screen/status.ts';
import { isLive, isWindowSize, LONGEST_SIDE, type WINDOW, Window } from '../../screen/window.ts';
import { wsyncup } from './sync.ts';

/** How deep subwindows can nest. */
const DEEPEST = 1000;

const isPlace = (y: number, x: number): boolean => isBetween(y, 0, LONGEST_SIDE) && isBetween(x, 0, LONGEST_SIDE);

function depthOf(win: Window): number {
  return win.parent ? depthOf(win.parent) + 1 : 0;
}

/**
 * Makes a window of `lines` by `cols` with its top left corner at `y`, `x` on the screen. A size of 0 reaches to the
 * screen's edge. Null if a side is over 32,767, or the whole over 33,554,432 cells.
 */
export function newwin(lines: number, cols: number, y: number, x: number): WINDOW | null {
  if (!screen || !isPlace(y, x)) return null;
  const height = lines === 0 ? screen.lines - y : lines;
  const width = cols === 0 ? screen.newscr.cols - x : cols;
  if (!isWindowSize(height, width)) return null;
  const win = new Window(screen, height, width);
  win.top = y;
  win.left = x;
  win.clearok = height === screen.newscr.rows && width === screen.newscr.cols;
  return win;
}

/** Makes a window that shares the cells of `parent`, from the parent's row `y` and column `x`. It has to fit inside. */
export function derwin(parent: WINDOW | null, lines: number, cols: number, y: number, x: number): WINDOW | null {
  if (!isLive(parent) || !isPlace(y, x) || depthOf(parent) >= DEEPEST) return null;
  const { newscr, curscr } = parent.screen;
  const height = lines === 0 ? parent.rows - y : lines;
  const width = cols === 0 ? parent.cols - x : cols;
  if (!isBetween(height, 1, parent.rows - y) || !isBetween(width, 1, parent.cols - x)) return null;
  if (parent === newscr || parent === curscr) return null;
  const win = new Window(parent.screen, height, width, parent);
  win.parentY = y;
  win.parentX = x;
  win.top = parent.top + y;
  win.left = parent.left + x;
  win.rowsAbove = parent.rowsAbove;
  win.isPad = parent.isPad;
  win.style = parent.style;
  win.backGlyph = parent.backGlyph;
  win.backStyle = parent.backStyle;
  win.clearok = !win.isPad && height === newscr.rows && width === newscr.cols;
  win.anchor();
  return win;
}

/** As {@link derwin}, with `y` and `x` counted on the screen and not in the parent. */
export function subwin(parent: WINDOW | null, lines: number, cols: number, y: number, x: number): WINDOW | null {
  return isLive(parent) && isPlace(y, x) ? derwin(parent, lines, cols, y - parent.top, x - parent.left) : null;
}

/** Makes a copy of `win`, with the same text, cursor and options, and with cells of its own. */
export function dupwin(win: WINDOW | null): WINDOW | null {
  if (!isLive(win)) return null;
  const copy = new Window(win.screen, win.rows, win.cols);
  const { grid, changes, children } = copy;
  const view = win.view && { ...win.view };
  Object.assign(copy, win, {
    grid,
    changes,
    children,
    view,
    origin: 0,
    parent: null,
    parentY: -1,
    parentX: -1,
  } satisfies Partial<Window>);
  changes.clear();
  for (let y = 0; y < win.rows; y++) {
    grid.copy(y * win.cols, win.grid, win.cellAt(y, 0), win.cols);
    grid.mend(y * win.cols);
    grid.mend((y + 1) * win.cols);
    if (win.changes.has(y)) changes.mark(y, win.changes.first(y), win.changes.last(y));
  }
  return copy;
}

/** Deletes a window, leaving its image on the screen. Its subwindows have to be deleted first. */
export function delwin(win: WINDOW | null): Status {
  if (!isLive(win) || !win.children.isEmpty || win === win.screen.newscr || win === win.screen.curscr) return ERR;
  const { parent } = win;
  parent?.touchRows(0, parent.rows - 1);
  win.discard();
  win.screen.ripped.delete(win);
  return OK;
}

/** Moves the top left corner of `win` to `y`, `x` on the screen. `ERR` if part of it would be off the screen. */
export function mvwin(win: WINDOW | null, y: number, x: number): Status {
  if (!isLive(win) || win.isPad) return ERR;
  const { lines, newscr } = win.screen;
  if (!isBetween(y, 0, lines - win.rows) || !isBetween(x, 0, newscr.cols - win.cols)) return ERR;
  win.top = y;
  win.left = x;
  win.touchRows(0, win.rows - 1);
  return OK;
}

/** Makes a subwindow show its parent's cells from row `y` and column `x`. Its place on the screen stays the same. */
export function mvderwin(win: WINDOW | null, y: number, x: number): Status {
  if (!isLive(win) || !win.parent) return ERR;
  if (!isBetween(y, 0, win.parent.rows - win.rows) || !isBetween(x, 0, win.parent.cols - win.cols)) return ERR;
  wsyncup(win);
  win.parentY = y;
  win.parentX = x;
  win.anchor();
  return OK;
}
