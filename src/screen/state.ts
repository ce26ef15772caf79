// The library's variables, which follow the current screen.

import type { Screen } from './screen.ts';
import type { TERMINAL } from './terminal.ts';
import type { WINDOW } from './window.ts';

/** The screen that calls without a window act on. */
export let screen: Screen | null = null;
/** Every screen that has not been deleted. */
export const screens = /* @__PURE__ */ new Set<Screen>();

const none = null as unknown as WINDOW;

/** The window that covers the screen. Null until {@link initscr}. */
export let stdscr: WINDOW = none;
/** What the terminal shows. Refreshing it repaints the terminal from scratch. */
export let curscr: WINDOW = none;
/** What the terminal will show after the next {@link doupdate}. */
export let newscr: WINDOW = none;
/** The number of rows of `stdscr`. */
export let LINES = 0;
/** The number of columns of the screen. */
export let COLS = 0;
/** The number of colours, after {@link start_color}. */
export let COLORS = 0;
/** The number of colour pairs, after {@link start_color}. */
export let COLOR_PAIRS = 0;
/** The distance between tab stops. Change it with {@link set_tabsize}. */
export let TABSIZE = 8;
/** How many milliseconds a read waits for the rest of a function key before it gives Esc. See {@link set_escdelay}. */
export let ESCDELAY = 25;
/** The terminal that the terminfo calls describe: the current screen's, unless {@link setupterm} chose another since. */
export let cur_term: TERMINAL | null = null;

export function selectTerminal(next: TERMINAL | null): void {
  cur_term = next;
}

/** Makes a screen current, or brings the variables up to date with it. */
export function select(next: Screen | null): void {
  screen = next;
  stdscr = next?.stdscr ?? none;
  curscr = next?.curscr ?? none;
  newscr = next?.newscr ?? none;
  LINES = next?.lines ?? 0;
  COLS = next?.display.cols ?? 0;
  COLORS = next?.colorTable?.count ?? 0;
  COLOR_PAIRS = next?.colorTable?.pairCount ?? 0;
  TABSIZE = next?.tabSize ?? TABSIZE;
}

export function setTabSize(size: number): void {
  TABSIZE = size;
  if (screen) screen.tabSize = size;
}

export function setEscapeDelay(milliseconds: number): void {
  ESCDELAY = milliseconds;
}
