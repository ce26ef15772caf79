import { SPACE } from '../cells/glyph.ts';
import type { Display } from './display.ts';

/** Narrows `changes` to the cells that really look different, and counts them into the workspace. */
export function survey(display: Display): void {
  const { wanted, shown, changes, pen, cols, work } = display;
  const { glyphs, styles } = wanted;
  const { glyphs: oldGlyphs, styles: oldStyles } = shown;
  work.changedRows = work.changedCells = work.erasedRows = 0;
  for (let y = changes.top; y <= changes.bottom; y++) {
    if (!changes.has(y)) continue;
    const start = y * cols;
    let first = -1;
    let last = -1;
    let count = 0;
    let erased = 0;
    for (let i = start + changes.first(y), end = start + changes.last(y); i <= end; i++) {
      const glyph = glyphs[i];
      if (glyph === oldGlyphs[i]) {
        if (styles[i] === oldStyles[i]) continue;
        if (pen.alike(glyph, styles[i], oldStyles[i])) {
          oldStyles[i] = styles[i];
          continue;
        }
      }
      if (count++ === 0) first = i;
      if (glyph === SPACE) erased = 1;
      last = i;
    }
    changes.clearRow(y);
    if (count === 0) continue;
    changes.mark(y, first - start, last - start);
    work.changedRows++;
    work.changedCells += count;
    work.erasedRows += erased;
  }
}
