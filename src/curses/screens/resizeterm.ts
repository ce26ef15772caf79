import { followTerminal, resizeScreen } from '../../screen/resize.ts';
import { screen } from '../../screen/state.ts';
import { ERR, OK, type Status } from '../../screen/status.ts';
import { isWindowSize } from '../../screen/window.ts';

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
