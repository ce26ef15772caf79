// Rows that are taken from the top or the bottom of the next screen to open.

import type { Screen } from './screen.ts';
import type { Status } from './status.ts';
import { ERR, OK } from './status.ts';
import { Window } from './window.ts';

const MOST_RIPS = 5;

const rips: { lines: number; init: (win: Window, cols: number) => unknown }[] = [];

/** Sets aside `lines` rows of the next screen: at its top, or if negative at its bottom. */
export function reserveLines(lines: number, init: (win: Window, cols: number) => unknown): Status {
  if (rips.length === MOST_RIPS) return ERR;
  rips.push({ lines, init });
  return OK;
}

/** Makes the reserved windows on a new screen. The result calls their `init` functions. */
export function ripLines(screen: Screen): () => void {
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
