// Keeping a subwindow's and its ancestors' records of change in step. Their cells are shared already.
import { ERR, OK, type Status } from './status.ts';
import { isLive, LONGEST_SIDE, type WINDOW } from './window.ts';

/** Touches, in every ancestor of `win`, the cells that are touched in `win`. */
export function wsyncup(win: WINDOW | null): void {
  if (!isLive(win) || !win.parent) return;
  const { changes, parent, parentY, parentX } = win;
  for (let y = changes.top; y <= changes.bottom; y++) {
    if (changes.has(y)) parent.changes.mark(parentY + y, parentX + changes.first(y), parentX + changes.last(y));
  }
  wsyncup(parent);
}

/** Touches, in `win`, the cells that are touched in any of its ancestors. A refresh does this by itself. */
export function wsyncdown(win: WINDOW | null): void {
  if (!isLive(win) || !win.parent) return;
  const { parent, parentY, parentX } = win;
  wsyncdown(parent);
  const { changes } = parent;
  const bottom = Math.min(changes.bottom, parentY + win.rows - 1);
  for (let y = Math.max(changes.top, parentY); y <= bottom; y++) {
    // As in ncurses, a change beside the window touches none of it, yet widens its own change towards that side.
    if (changes.first(y) >= LONGEST_SIDE) continue;
    const first = Math.max(changes.first(y) - parentX, 0);
    const last = Math.min(changes.last(y) - parentX, win.cols - 1);
    win.changes.mark(y - parentY, first, last);
  }
}

/** Moves the cursor of every ancestor of `win` to the cell that its cursor is on. */
export function wcursyncup(win: WINDOW | null): void {
  if (!isLive(win) || !win.parent) return;
  const { parent } = win;
  parent.y = win.parentY + win.y;
  parent.x = win.parentX + win.x;
  parent.wrapped = false;
  parent.moved = true;
  wcursyncup(parent);
}

/** Makes every change to `win` call {@link wsyncup}. */
export function syncok(win: WINDOW | null, enabled: boolean): Status {
  if (!isLive(win)) return ERR;
  win.syncok = !!enabled;
  return OK;
}
