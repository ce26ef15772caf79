// The terminal's own cursor, as opposed to a window's.
import { LOST } from '../../refresh/display.ts';
import { moveTo } from '../../refresh/motion.ts';
import { CURSOR_SHAPES } from '../../screen/screen.ts';
import { screen } from '../../screen/state.ts';
import { ERR, isBetween, isInteger, OK, type Status } from '../../screen/status.ts';
import { wmove } from '../windows/move.ts';

/**
 * Hides the cursor (0), shows it (1), or makes it plainly more visible (2), at once. Gives the previous value, or `ERR`
 * if the terminal cannot do it.
 */
export function curs_set(visibility: number): number {
  if (!screen || !isBetween(visibility, 0, 2)) return ERR;
  const previous = screen.visibility;
  if (visibility === previous) return previous;
  const { plain } = screen.display.can;
  const sequence = plain(CURSOR_SHAPES[visibility]);
  if (!sequence) return ERR;
  screen.visibility = visibility;
  if (screen.ended) return Math.abs(previous);
  // Where hiding resets one mode, setting that mode brings the cursor back in the shape that it had.
  const unhide = `${plain('civis').slice(0, -1)}h`;
  screen.sendMode(visibility === screen.visibleShape && sequence.endsWith(unhide) ? unhide : sequence);
  if (visibility > 0) screen.visibleShape = visibility;
  return Math.abs(previous);
}

/** Where the next update will leave the cursor, as `[y, x]`: -1, -1 if {@link leaveok} frees it. */
export function getsyx(): [y: number, x: number] | null {
  if (!screen) return null;
  return screen.newscr.leaveok ? [-1, -1] : [screen.newscr.y, screen.newscr.x];
}

/** Sets where the next update will leave the cursor. -1, -1 frees it, as {@link leaveok} does. */
export function setsyx(y: number, x: number): void {
  if (!screen) return;
  screen.newscr.leaveok = y === -1 && x === -1;
  wmove(screen.newscr, y, x);
}

/** Moves the terminal's cursor at once. The old place is not needed: the move is right wherever the cursor is. */
export function mvcur(oldY: number, oldX: number, newY: number, newX: number): Status {
  if (!screen || !isInteger(oldY) || !isInteger(oldX)) return ERR;
  const { display } = screen;
  if (!isBetween(newY, 0, display.rows - 1) || !isBetween(newX, 0, display.cols - 1)) return ERR;
  display.y = display.x = LOST;
  moveTo(display, newY, newX);
  screen.flush();
  return OK;
}
