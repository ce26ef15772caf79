import type { Screen } from './screen.ts';
import { screen, select } from './state.ts';
import { ERR, OK, type Status } from './status.ts';
import { isWindowSize } from './window.ts';
import { reshape } from './wresize.ts';

function resizeScreen(target: Screen, rows: number, cols: number): void {
  const { rows: oldRows, cols: oldCols } = target.display;
  if (rows === oldRows && cols === oldCols) return;
  const oldLines = target.lines;
  const lines = Math.max(rows - target.rowsAbove - target.rowsBelow, 1);
  // Sizes are all worked out first, since resizing a window clips those inside it. Parents come first in the set.
  const plans = [...target.windows].filter((win) => !win.isPad).map((win) => ({ win, tall: win.rows, wide: win.cols }));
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

/**
 * Resizes the screen's windows for a terminal of `lines` by `cols`, and queues `KEY_RESIZE`. The library does this by
 * itself when the terminal's size changes.
 */
export function resizeterm(lines: number, cols: number): Status {
  return screen ? followTerminal(screen, lines, cols) : ERR;
}

/** As {@link resizeterm}, without the `KEY_RESIZE`. */
export function resize_term(lines: number, cols: number): Status {
  if (!screen || !isWindowSize(lines, cols)) return ERR;
  resizeScreen(screen, lines, cols);
  return OK;
}

/** Whether {@link resize_term} with this size would change anything. */
export function is_term_resized(lines: number, cols: number): boolean {
  return !!screen && isWindowSize(lines, cols) && (lines !== screen.display.rows || cols !== screen.display.cols);
}
