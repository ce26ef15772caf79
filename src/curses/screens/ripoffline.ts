import { reserveLines } from '../../screen/ripped-lines.ts';
import { ERR, isInteger, OK, type Status } from '../../screen/status.ts';
import type { WINDOW } from '../../screen/window.ts';

/**
 * Called before {@link initscr}, takes a line away from `stdscr`: at the top if `line` is positive, at the bottom if
 * negative. `init` is later called with the line's window and its width. Up to five lines can be taken.
 */
export function ripoffline(line: number, init: ((win: WINDOW, cols: number) => unknown) | null): Status {
  if (!isInteger(line) || (init && typeof init !== 'function')) return ERR;
  return line === 0 ? OK : reserveLines(Math.sign(line), init ?? (() => OK));
}
