// A quick guess at the bytes that painting would take, for choosing between plans without encoding each of them.
import { isRightHalf, SPACE } from '../cells/glyph.ts';
import type { Grid } from '../cells/grid.ts';
import type { Display } from './display.ts';
import { NEVER } from './sequences.ts';

/** The usual prices of a short motion, a change of style, and a run of any length. */
export const HOP = 4;
export const RESTYLE = 6;
const RUN = 5;

/**
 * Bytes to paint columns `first` to `last` of wanted row `y` over the row of `grid` that starts at `start`. It stops
 * counting once it is past `enough`.
 */
export function estimate(
  display: Display,
  y: number,
  grid: Grid,
  start: number,
  first: number,
  last: number,
  enough: number,
): number {
  const { wanted, pen, can, cols } = display;
  const longestRun = can.repeat.exists ? RUN : NEVER;
  const longestSpaces = can.eraseCells.exists ? RUN + HOP : longestRun;
  const offset = start - y * cols;
  const end = y * cols + last + 1;
  let cost = 0;
  /** The price so far of a stretch of spaces, and the length so far of a run of `previous`. */
  let spaces = 0;
  let run = 0;
  let previous = 0;
  let current = wanted.styleAt((y + 1) * cols - 1);
  /** The cell after the last wrong one. */
  let cursor = -NEVER;
  for (let i = y * cols + first; i < end && cost <= enough; i++) {
    const glyph = wanted.glyphAt(i);
    const style = wanted.styleAt(i);
    if (glyph === grid.glyphAt(i + offset)) {
      if (style === grid.styleAt(i + offset)) {
        i = wanted.firstUnequal(i + 1, end, grid, offset) - 1;
        continue;
      }
      if (pen.alike(glyph, style, grid.styleAt(i + offset))) {
        i = grid.runEnd(i + offset, wanted.runEnd(i, end) + offset) - offset - 1;
        continue;
      }
    }
    const gap = Math.min(i - cursor, HOP);
    const restyles = style !== current && (glyph !== SPACE || !pen.alike(SPACE, style, current));
    if (
      spaces &&
      (restyles || glyph !== SPACE || wanted.glyphAt(i - 1) !== SPACE || wanted.glyphAt(cursor) !== SPACE)
    ) {
      cost += Math.min(spaces, longestSpaces);
      spaces = 0;
    }
    if (restyles) {
      cost += RESTYLE;
      current = style;
    }
    run = glyph === previous && gap === 0 && !restyles ? run + 1 : 0;
    if (glyph === SPACE) spaces += gap + 1;
    else if (run < longestRun) cost += gap + (glyph < 0x80 ? 1 : isRightHalf(glyph) ? 0 : 3);
    // Once spaces cost as much as erasing them, the rest of them are free.
    if (spaces >= longestSpaces) i = wanted.runEnd(i, end) - 1;
    previous = glyph;
    cursor = i + 1;
  }
  // Spaces at the end can usually be erased at one stroke.
  return cost + Math.min(spaces, RUN + 1);
}

/** Bytes to paint row `y` as the terminal stands. Remembered until the next survey. */
export function keepCost(display: Display, y: number): number {
  const { changes, shown, cols, work } = display;
  if (!changes.has(y)) return 0;
  if (work.keepCost[y] < 0)
    work.keepCost[y] = estimate(display, y, shown, y * cols, changes.first(y), changes.last(y), NEVER);
  return work.keepCost[y];
}

/** A row of spaces in `style`. */
export function blankRow({ work, cols }: Display, style: number): Grid {
  if (style !== work.blank.styleAt(0)) {
    work.freshCost.fill(-1);
    work.blank.fill(0, cols, SPACE, style);
  }
  return work.blank;
}

/** Bytes to paint row `y` on spaces in `style`, counted until past `enough`. Remembered until the row changes. */
export function freshCost(display: Display, y: number, style: number, enough: number): number {
  const { work, cols } = display;
  const blank = blankRow(display, style);
  if (work.freshCost[y] >= 0) return work.freshCost[y];
  const cost = estimate(display, y, blank, 0, 0, cols - 1, enough);
  if (cost <= enough) work.freshCost[y] = cost;
  return cost;
}
