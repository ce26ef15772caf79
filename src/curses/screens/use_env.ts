// Where a new screen takes its size from.
import type { Profile } from '../../terminfo/profile.ts';

type Size = [rows: number, cols: number];

let usesEnvironment = true;
let usesTerminal = false;
let wished: Size = [0, 0];

/**
 * Called with false before {@link initscr} or {@link newterm}, gives the screen the size in the terminal's profile, as a
 * rule 24 by 80, whatever the terminal's real size. C and Python then ignore `$LINES` and `$COLUMNS`.
 */
export function use_env(enabled: boolean): void {
  usesEnvironment = Boolean(enabled);
}

/** Called with true before {@link initscr} or {@link newterm}, gives the screen the terminal's real size in any case. */
export function use_tioctl(enabled: boolean): void {
  usesTerminal = Boolean(enabled);
}

/** Calls `open` with a program's `$LINES` and `$COLUMNS` in force. One that is below 1 counts as unset. */
export function withWishedSize<Result>(size: Size, open: () => Result): Result {
  wished = size.map((count) => Math.max(count, 0)) as Size;
  try {
    return open();
  } finally {
    wished = [0, 0];
  }
}

/** For a screen that is about to open, how its size follows from the terminal's. */
export function sizeRule({ numbers }: Profile): (rows: number, cols: number) => Size {
  const [fixedRows, fixedCols] = usesTerminal
    ? []
    : usesEnvironment
      ? wished
      : [numbers.lines || 24, numbers.cols || 80];
  return (rows, cols) => [fixedRows || rows, fixedCols || cols];
}
