// Keeping a subwindow's and its ancestors' records of change in step. Their cells are shared already.
import type { Window } from './window.ts';
import { LONGEST_SIDE } from './window.ts';

/** Passes the changes of `win` on to its ancestors. */
export function syncUp(win: Window): void {
  if (!win.parent) return;
  const { changes, parent, parentY, parentX } = win;
  for (let y = changes.top; y <= changes.bottom; y++) {
    if (changes.has(y)) parent.changes.mark(parentY + y, parentX + changes.first(y), parentX + changes.last(y));
  }
  syncUp(parent);
}

/** Passes the changes of its ancestors on to `win`. */
export function syncDown(win: Window): void {
  if (!win.parent) return;
  const { parent, parentY, parentX } = win;
  syncDown(parent);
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
