// A string holds any text, so the wide forms of getstr are the plain ones under other names.

import { stdscr } from '../../screen/state.ts';
import type { WINDOW } from '../../screen/window.ts';
import { mvwgetnstr, wgetnstr } from './getstr.ts';

/** Reads a line of at most `n` code points in `win`; see {@link wgetnstr}. */
export function wgetn_wstr(win: WINDOW | null, n: number): Promise<string | null> {
  return wgetnstr(win, n);
}

/** Reads a line in `win`; see {@link wgetnstr}. */
export function wget_wstr(win: WINDOW | null): Promise<string | null> {
  return wgetnstr(win, -1);
}

/** Reads a line of at most `n` code points in `stdscr`; see {@link wgetnstr}. */
export function getn_wstr(n: number): Promise<string | null> {
  return wgetnstr(stdscr, n);
}

/** Reads a line in `stdscr`; see {@link wgetnstr}. */
export function get_wstr(): Promise<string | null> {
  return wgetnstr(stdscr, -1);
}

/** Moves the cursor of `win`, then reads a line of at most `n` code points; see {@link wgetnstr}. */
export function mvwgetn_wstr(win: WINDOW | null, y: number, x: number, n: number): Promise<string | null> {
  return mvwgetnstr(win, y, x, n);
}

/** Moves the cursor of `win`, then reads a line; see {@link wgetnstr}. */
export function mvwget_wstr(win: WINDOW | null, y: number, x: number): Promise<string | null> {
  return mvwgetnstr(win, y, x, -1);
}

/** Moves the cursor of `stdscr`, then reads a line of at most `n` code points; see {@link wgetnstr}. */
export function mvgetn_wstr(y: number, x: number, n: number): Promise<string | null> {
  return mvwgetnstr(stdscr, y, x, n);
}

/** Moves the cursor of `stdscr`, then reads a line; see {@link wgetnstr}. */
export function mvget_wstr(y: number, x: number): Promise<string | null> {
  return mvwgetnstr(stdscr, y, x, -1);
}
