import { reshape } from '../../screen/resize.ts';
import { changed } from '../../screen/staging.ts';
import { ERR, OK, type Status } from '../../screen/status.ts';
import { isLive, isWindowSize, type WINDOW } from '../../screen/window.ts';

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
