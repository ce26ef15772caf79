import { isLeftHalf, isRightHalf } from '../cells/glyph.ts';
import { wmove } from './move.ts';
import { changed } from './refresh.ts';
import { stdscr } from './state.ts';
import { ERR, type Status } from './status.ts';
import { isLive, type WINDOW } from './window.ts';

/** Deletes the character under the cursor of `win`, both cells of a wide one, and pulls the rest of the line left. */
export function wdelch(win: WINDOW | null): Status {
  if (!isLive(win)) return ERR;
  const { grid, y, cols } = win;
  const x = win.x > 0 && isRightHalf(grid.glyphAt(win.cellAt(y, win.x))) ? win.x - 1 : win.x;
  const index = win.cellAt(y, x);
  const end = win.cellAt(y, cols);
  const width = isLeftHalf(grid.glyphAt(index)) ? 2 : 1;
  grid.slide(index, end, width, win.backGlyph, win.backStyle);
  grid.mend(Math.max(end - width, index));
  win.wrote(y, x, cols - 1);
  return changed(win);
}

/** Deletes the character under the cursor of `stdscr`. See {@link wdelch}. */
export function delch(): Status {
  return wdelch(stdscr);
}

/** Moves to `y`, `x`, then deletes the character under the cursor of `win`. See {@link wdelch}. */
export function mvwdelch(win: WINDOW | null, y: number, x: number): Status {
  return wmove(win, y, x) === ERR ? ERR : wdelch(win);
}

/** Moves to `y`, `x`, then deletes the character under the cursor of `stdscr`. See {@link wdelch}. */
export function mvdelch(y: number, x: number): Status {
  return mvwdelch(stdscr, y, x);
}
