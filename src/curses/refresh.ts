import { isLeftHalf, isRightHalf, sweepClusters, sweepIsDue } from '../cells/glyph.ts';
import { screen, screens, stdscr } from './state.ts';
import { ERR, isBetween, isInteger, OK, type Status } from './status.ts';
import { wsyncdown, wsyncup } from './sync.ts';
import { isLive, type WINDOW, type Window } from './window.ts';

function visitHeldGlyphs(visit: (glyph: number) => void): void {
  for (const { windows } of screens) {
    for (const { grid, parent, backGlyph } of windows) {
      visit(backGlyph);
      if (!parent && grid.complex) for (let i = 0; i < grid.rows * grid.cols; i++) visit(grid.glyphAt(i));
    }
  }
}

/** Ends a call that changed the image of `win`. After a failure, only `immedok` still applies. */
export function changed(win: Window, status: Status = OK): Status {
  if (win.immedok) wrefresh(win);
  if (win.syncok && status === OK) wsyncup(win);
  if (win.grid.complex && sweepIsDue()) sweepClusters(visitHeldGlyphs);
  return status;
}

/** Copies `count` cells of `win`, from index `from`, to `y`, `x` of `newscr`. `left` to `right` is the window's span. */
export function stageCells(
  win: Window,
  from: number,
  count: number,
  y: number,
  x: number,
  left: number,
  right: number,
): void {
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
export function stageOptions(win: Window, top: number, bottom: number, y: number, x: number): void {
  const { newscr, display } = win.screen;
  if (win.idlok && top < newscr.rows) display.permits.allowScrolling(top, Math.min(bottom, newscr.rows - 1));
  if (win.clearok) newscr.clearok = true;
  win.clearok = win.moved = false;
  newscr.leaveok = win.leaveok;
  if (win.leaveok || y < 0) return;
  newscr.y = Math.min(y, newscr.rows - 1);
  newscr.x = Math.min(x, newscr.cols - 1);
}

/**
 * Puts the changed parts of `win` into the next update, without sending anything. Call it for several windows, then
 * {@link doupdate} once. A pad goes where {@link pnoutrefresh} last put it, and before that gives `ERR`.
 */
export function wnoutrefresh(win: WINDOW | null): Status {
  if (!isLive(win)) return ERR;
  if (win.isPad) return win.stageAgain?.(win) ?? ERR;
  const { newscr, curscr } = win.screen;
  if (win === newscr || win === curscr) return OK;
  if (win.parent) wsyncdown(win);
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

/** Sends the terminal the differences between what it shows and what the windows have put into the update. */
export function doupdate(): Status {
  screen?.update();
  return screen ? OK : ERR;
}

/** Shows the changes to `win` on the terminal: {@link wnoutrefresh}, then {@link doupdate}. `curscr` repaints it all. */
export function wrefresh(win: WINDOW | null): Status {
  if (!isLive(win)) return ERR;
  if (win === win.screen.curscr) win.clearok = true;
  const status = wnoutrefresh(win);
  win.screen.update();
  return status;
}

/** Shows the changes to `stdscr` on the terminal. See {@link wrefresh}. */
export function refresh(): Status {
  return wrefresh(stdscr);
}

/** Tells curses that `count` lines of `win`, from `start`, are corrupt on the terminal, to be sent again whole. */
export function wredrawln(win: WINDOW | null, start: number, count: number): Status {
  if (!isLive(win) || !isInteger(start) || !isBetween(count, 0, 0x7fffffff) || start >= win.rows) return ERR;
  const { damage, rows, cols } = win.screen.display;
  const first = Math.max(start, 0);
  const last = Math.min(first + count, win.rows) - 1;
  const top = win.top + win.rowsAbove;
  win.touchRows(first, last);
  for (let y = top + first; y <= top + last && y < rows && win.left < cols; y++) {
    damage.mark(y, win.left, Math.min(win.left + win.cols, cols) - 1);
  }
  return OK;
}

/** Tells curses that all of `win` is corrupt on the terminal, to be sent again whole. */
export function redrawwin(win: WINDOW | null): Status {
  return isLive(win) ? wredrawln(win, 0, win.rows) : ERR;
}
