import { opening } from './initscr.ts';
import type { Screen } from './screen.ts';
import { ERR, isInteger, OK, type Status } from './status.ts';
import { type WINDOW, Window } from './window.ts';

const MOST_RIPS = 5;

const rips: { lines: number; init: (win: Window, cols: number) => unknown }[] = [];

/** Sets aside `lines` rows of the next screen: at its top, or if negative at its bottom. */
export function reserveLines(lines: number, init: (win: Window, cols: number) => unknown): Status {
  if (rips.length === MOST_RIPS) return ERR;
  rips.push({ lines, init });
  opening.rip = ripLines;
  return OK;
}

/**
 * Called before {@link initscr}, takes a line away from `stdscr`: at the top if `line` is positive, at the bottom if
 * negative. `init` is later called with the line's window and its width. Up to five lines can be taken.
 */
export function ripoffline(line: number, init: ((win: WINDOW, cols: number) => unknown) | null): Status {
  if (!isInteger(line) || (init && typeof init !== 'function')) return ERR;
  return line === 0 ? OK : reserveLines(Math.sign(line), init ?? (() => OK));
}

/** Makes the reserved windows on a new screen. The result calls their `init` functions. */
function ripLines(screen: Screen): () => void {
  const { rows, cols } = screen.display;
  const calls = rips.splice(0).map(({ lines, init }) => {
    const win = new Window(screen, Math.abs(lines), cols);
    win.rowsAbove = 0;
    win.top = lines > 0 ? screen.rowsAbove : Math.max(rows - screen.rowsBelow + lines, 0);
    if (lines > 0) screen.rowsAbove += lines;
    else screen.rowsBelow -= lines;
    screen.ripped.set(win, lines > 0 ? 0 : screen.rowsBelow);
    return () => init(win, cols);
  });
  return () => {
    for (const call of calls) call();
  };
}
