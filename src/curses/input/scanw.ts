import { type Scanned, scan } from '../../input/scan.ts';
import { failed } from '../../screen/read-key.ts';
import { stdscr } from '../../screen/state.ts';
import { ERR } from '../../screen/status.ts';
import type { WINDOW } from '../../screen/window.ts';
import { wmove } from '../windows/move.ts';
import { wgetstr } from './getstr.ts';

/**
 * Reads a line as {@link wgetstr} does, and converts it by a format of C's `scanf`. Gives the values in order, as many
 * as matched: text for `%s`, `%c` and `%[`, and otherwise numbers. `null` if the line ends before the first.
 */
export async function wscanw(win: WINDOW | null, format: string): Promise<Scanned[] | null> {
  const line = await wgetstr(typeof format === 'string' ? win : null);
  return line === null ? null : scan(line, format);
}

/** Reads and converts a line in `stdscr`; see {@link wscanw}. */
export function scanw(format: string): Promise<Scanned[] | null> {
  return wscanw(stdscr, format);
}

/** Moves the cursor of `win`, then reads and converts a line; see {@link wscanw}. */
export function mvwscanw(win: WINDOW | null, y: number, x: number, format: string): Promise<Scanned[] | null> {
  return wmove(win, y, x) === ERR ? failed(null) : wscanw(win, format);
}

/** Moves the cursor of `stdscr`, then reads and converts a line; see {@link wscanw}. */
export function mvscanw(y: number, x: number, format: string): Promise<Scanned[] | null> {
  return mvwscanw(stdscr, y, x, format);
}

/** The same as {@link wscanw}: with the values as the result, there is no list of arguments to pass on. */
export function vw_scanw(win: WINDOW | null, format: string): Promise<Scanned[] | null> {
  return wscanw(win, format);
}

/** The older name of {@link vw_scanw}. */
export function vwscanw(win: WINDOW | null, format: string): Promise<Scanned[] | null> {
  return wscanw(win, format);
}
