// What the current terminal is, and what it can do.
import {
  A_ALTCHARSET,
  A_BLINK,
  A_BOLD,
  A_COLOR,
  A_DIM,
  A_HORIZONTAL,
  A_INVIS,
  A_ITALIC,
  A_LEFT,
  A_LOW,
  A_PROTECT,
  A_REVERSE,
  A_RIGHT,
  A_STANDOUT,
  A_TOP,
  A_UNDERLINE,
  A_VERTICAL,
} from '../../cells/style.ts';
import type { attr_t } from '../../screen/character.ts';
import { ERR } from '../../screen/status.ts';
import { currentTerminal, currentTerminalScreen } from './terminfo.ts';

/** What a pseudo-terminal reports. */
const USUAL_BAUD = 38400;

/** Each attribute with the capabilities that start and end it. The first nine are in the order of `sgr`'s parameters. */
export const MODES: readonly (readonly [bit: number, on: string, off?: string])[] = [
  [A_STANDOUT, 'smso', 'rmso'],
  [A_UNDERLINE, 'smul', 'rmul'],
  [A_REVERSE, 'rev'],
  [A_BLINK, 'blink'],
  [A_DIM, 'dim'],
  [A_BOLD, 'bold'],
  [A_INVIS, 'invis'],
  [A_PROTECT, 'prot'],
  [A_ALTCHARSET, 'smacs', 'rmacs'],
  [A_ITALIC, 'sitm', 'ritm'],
];

const HIGHLIGHTS: typeof MODES = [
  [A_HORIZONTAL, 'ehhlm'],
  [A_LEFT, 'elhlm'],
  [A_LOW, 'elohlm'],
  [A_RIGHT, 'erhlm'],
  [A_TOP, 'ethlm'],
  [A_VERTICAL, 'evhlm'],
];

const has = (name: string): boolean => !!currentTerminal()?.profile.strings[name];
const offered = (modes: typeof MODES): number => modes.reduce((sum, [bit, on]) => sum + (has(on) ? bit : 0), 0);

/** The name that the terminal was opened by, such as `xterm-256color`. */
export function termname(): string | null {
  return currentTerminal()?.term ?? null;
}

/** The terminal's description, such as `xterm with 256 colors`. */
export function longname(): string | null {
  return currentTerminal()?.profile.names.at(-1) ?? null;
}

/** The `A_*` attributes that the terminal can show, with `A_COLOR` after {@link start_color}. */
export function termattrs(): attr_t {
  return offered(MODES) + (currentTerminalScreen()?.colorTable?.count ? A_COLOR : 0);
}

/** As {@link termattrs}, with the highlights such as `WA_LEFT` too. */
export function term_attrs(): attr_t {
  return termattrs() + offered(HIGHLIGHTS);
}

/** Whether the terminal can insert and delete characters. */
export function has_ic(): boolean {
  return (has('ich') || has('ich1') || (has('smir') && has('rmir'))) && (has('dch') || has('dch1'));
}

/** Whether the terminal can insert and delete lines. One that cannot may still scroll under {@link idlok}. */
export function has_il(): boolean {
  return (has('il') || has('il1')) && (has('dl') || has('dl1'));
}

/** The line's speed in bits a second: the page's `baud` option, or 38,400. `ERR` with no terminal. */
export function baudrate(): number {
  const terminal = currentTerminal();
  return terminal ? terminal.tty?.baud || USUAL_BAUD : ERR;
}
