// What a page and its worker say to each other. The `curses` property tells these from a program's own messages.

/** Why a program failed. */
export interface ProgramError {
  readonly message: string;
  /** The error's stack, as the browser wrote it. */
  readonly stack?: string;
  /** Where it happened, if the browser says: a module's URL, and a line and column counted from 1. */
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

export interface Start {
  curses: 'start';
  term: string;
  rows: number;
  cols: number;
  baud?: number;
}

export type ToWorker =
  | Start
  | { curses: 'input'; bytes: Uint8Array }
  | { curses: 'resize'; rows: number; cols: number }
  /** The sum of {@link writeCost} over all the output that the terminal has shown. */
  | { curses: 'shown'; cost: number };

export type ToPage =
  /** The `src` module has been evaluated. */
  | { curses: 'loaded' }
  /** `run` has been called, and waits for `start`. */
  | { curses: 'ready' }
  | { curses: 'output'; bytes: Uint8Array }
  | { curses: 'raw'; raw: boolean }
  | { curses: 'exit'; code: number; error?: ProgramError };

/** The exit code after Ctrl-C, as in a shell. */
export const INTERRUPTED = 130;

/** The milliseconds that a serial line takes over one byte, which has a start bit and a stop bit. */
export const byteTime = (baud?: number): number => (baud ? 10_000 / baud : 0);

/** The milliseconds allowed for showing a write: the line's time, or else enough for a slow and busy page. */
export const writeCost = (length: number, baud?: number): number => Math.max(4 + length / 125, length * byteTime(baud));
