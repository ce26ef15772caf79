// What a page and its worker say to each other. The `curses` property tells these from a program's own messages.
import type { ProgramError } from '../process/failure.ts';
import type { Changes, GivenFiles, SavedEntry } from '../process/folder.ts';
import type { Profile } from '../terminfo/profile.ts';

export interface Start {
  curses: 'start';
  term: string;
  rows: number;
  cols: number;
  baud?: number;
  args?: readonly string[];
  env?: Readonly<Record<string, string>>;
  /** These two come only if `ready` asked for them. `saved` comes only if files are to be kept. */
  files?: GivenFiles;
  saved?: Map<string, SavedEntry>;
}

export type ToWorker =
  | Start
  /** `at` is when it was typed, by `Date.now`. */
  | { curses: 'input'; bytes: Uint8Array; at?: number }
  | { curses: 'resize'; rows: number; cols: number }
  /** The sum of {@link writeCost} over all the output that the terminal has shown. */
  | { curses: 'shown'; cost: number }
  /** Whether anyone can see the terminal. Until told, a worker takes it that they can. */
  | { curses: 'seen'; seen: boolean }
  | { curses: 'message'; data: unknown };

export type ToPage =
  /** The `src` module has been evaluated. */
  | { curses: 'loaded' }
  /** `run` has been called, and waits for `start`. */
  | { curses: 'ready'; usesFiles?: boolean }
  | { curses: 'output'; bytes: Uint8Array }
  /** A screen has opened, with a profile that has these strings for its keys. */
  | { curses: 'keys'; strings: Profile['strings'] }
  | { curses: 'raw'; raw: boolean }
  /** Whether the program means to outlive Ctrl-C. */
  | { curses: 'handled'; handled: boolean }
  /** The program has heard a Ctrl-C. */
  | { curses: 'answered' }
  | { curses: 'message'; data: unknown }
  | { curses: 'save'; changes: Changes<SavedEntry> }
  /** `shown` says that the program has written the error to the terminal itself. */
  | { curses: 'exit'; code: number; error?: ProgramError; shown?: boolean };

/** The exit code after Ctrl-C, as in a shell. */
export const INTERRUPTED = 130;

/** The milliseconds that a serial line takes over one byte, which has a start bit and a stop bit. */
export const byteTime = (baud?: number): number => (baud ? 10_000 / baud : 0);

/** The milliseconds allowed for showing a write: the line's time, or else enough for a slow and busy page. */
export const writeCost = (length: number, baud?: number): number => Math.max(4 + length / 125, length * byteTime(baud));
