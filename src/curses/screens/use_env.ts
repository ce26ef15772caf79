// Where a new screen takes its size from.
import type { Profile } from '../../terminfo/profile.ts';

type Size = [rows: number, cols: number];

let usesEnvironment = true;
let usesTerminal = false;
let wished: Size = [0, 0];

/**
 * Called with false before {@link initscr} or {@link newterm}, gives the screen the size in the terminal's profile, as a
 * rule 24 by 80, whatever the terminal's real size. In C, it also has `$LINES` and `$COLUMNS` ignored.
 */
export function use_env(enabled: boolean): void {
  usesEnvironment = Boolean(enabled);
}

/** Called with true before {@link initscr} or {@link newterm}, gives the screen the terminal's real size in any case. */
export function use_tioctl(enabled: boolean): void {
  usesTerminal = Boolean(enabled);
}

/** Notes a C program's `$LINES` and `$COLUMNS`. One that is not positive counts as unset. */
export function wishForSize(rows: number, cols: number): void {
  wished = [Math.max(rows, 0), Math.max(cols, 0)];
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
