import { ERR, isBetween, OK, type Status } from '../../screen/status.ts';
import { isLive, type WINDOW } from '../../screen/window.ts';

/** Marks `n` lines of `win`, from line `y`, as changed or as unchanged since its last refresh. */
export function wtouchln(win: WINDOW | null, y: number, n: number, changed: boolean | number): Status {
  if (!isLive(win) || !isBetween(y, 0, win.rows - 1) || !isBetween(n, 0, 0x7fffffff)) return ERR;
  const bottom = Math.min(y + n, win.rows) - 1;
  if (changed) win.touchRows(y, bottom);
  else if (win !== win.screen.newscr) for (let row = y; row <= bottom; row++) win.changes.clearRow(row);
  return OK;
}

/** Marks `count` lines of `win`, from `start`, as changed, so that its next refresh takes them whole. */
export function touchline(win: WINDOW | null, start: number, count: number): Status {
  return wtouchln(win, start, count, true);
}

/** Marks all of `win` as changed, which brings it back on top at its next refresh. Only differences are sent. */
export function touchwin(win: WINDOW | null): Status {
  return isLive(win) ? wtouchln(win, 0, win.rows, true) : ERR;
}

/** Marks all of `win` as unchanged since its last refresh. */
export function untouchwin(win: WINDOW | null): Status {
  return isLive(win) ? wtouchln(win, 0, win.rows, false) : ERR;
}

/** Whether `line` of `win` has changed since its last refresh. False for a line that it does not have. */
export function is_linetouched(win: WINDOW | null, line: number): boolean {
  return isLive(win) && isBetween(line, 0, win.rows - 1) && win.changes.has(line);
}

/** Whether any of `win` has changed since its last refresh. */
export function is_wintouched(win: WINDOW | null): boolean {
  return isLive(win) && win.changes.any();
}
