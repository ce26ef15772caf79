// A quick guess at the bytes that painting would take, for choosing between plans without encoding each of them.
import { isRightHalf, SPACE } from '../cells/glyph.ts';
import type { Grid } from '../cells/grid.ts';
import type { Display } from './display.ts';
import { NEVER } from './sequences.ts';

/** The usual prices of a short motion, a change of style, and a run of any length. */
export const HOP = 4;
export const RESTYLE = 6;
const RUN = 5;

/** Bytes to paint columns `first` to `last` of wanted row `y` over the row of `grid` that starts at `start`. */
export function estimate(display: Display, y: number, grid: Grid, start: number, first: number, last: number): number {
  const { wanted, pen, can, cols } = display;
  const { glyphs, styles } = wanted;
  const { glyphs: oldGlyphs, styles: oldStyles } = grid;
  const longestRun = can.repeat.cost(1) < NEVER ? RUN : NEVER;
  const longestSpaces = can.eraseCells.cost(1) < NEVER ? RUN + HOP : longestRun;
  const offset = start - y * cols;
  let cost = 0;
  let gap = HOP;
  let spaces = 0;
  let run = 0;
  let previous = 0;
  let current = styles[y * cols + first];
  for (let i = y * cols + first, end = y * cols + last; i <= end; i++) {
    const glyph = glyphs[i];
    const style = styles[i];
    if (spaces && glyph !== SPACE) {
      cost += Math.min(spaces, longestSpaces);
      spaces = 0;
    }
    if (glyph === oldGlyphs[i + offset]) {
      const old = oldStyles[i + offset];
      if (style === old || pen.alike(glyph, style, old)) {
        gap++;
        continue;
      }
    }
    const motion = Math.min(gap, HOP);
    if (style !== current && (glyph !== SPACE || !pen.alike(SPACE, style, current))) {
      cost += RESTYLE + Math.min(spaces, longestSpaces);
      spaces = 0;
      previous = 0;
      current = style;
    }
    if (glyph === SPACE) {
      spaces += motion + 1;
    } else {
      run = glyph === previous && gap === 0 ? run + 1 : 0;
      if (run < longestRun) cost += motion + (glyph < 0x80 ? 1 : isRightHalf(glyph) ? 0 : 3);
    }
    previous = glyph;
    gap = 0;
  }
  // Spaces at the end can usually be erased at one stroke.
  return cost + Math.min(spaces, RUN + 1);
}

/** Bytes to paint row `y` as the terminal stands. Remembered until {@link forgetEstimates}. */
export function keepCost(display: Display, y: number): number {
  const { changes, shown, cols, work } = display;
  if (!changes.has(y)) return 0;
  if (work.keepCost[y] < 0) work.keepCost[y] = estimate(display, y, shown, y * cols, changes.first(y), changes.last(y));
  return work.keepCost[y];
}

/** Bytes to paint row `y` on spaces in `style`. Remembered until {@link forgetEstimates}. */
export function freshCost(display: Display, y: number, style: number): number {
  const { work, cols } = display;
  if (style !== work.blankStyle) work.freshCost.fill(-1);
  const blank = work.blankIn(style);
  if (work.freshCost[y] < 0) work.freshCost[y] = estimate(display, y, blank, 0, 0, cols - 1);
  return work.freshCost[y];
}

export function forgetEstimates({ work }: Display): void {
  work.keepCost.fill(-1);
  work.freshCost.fill(-1);
}
