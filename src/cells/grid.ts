import { isLeftHalf, isRightHalf, isSimple, otherHalf, SPACE } from './glyph.ts';

/** Below this many cells a loop beats the call into the runtime's own `fill`. */
const SHORT_RUN = 24;

/** A rectangle of cells, row after row, at 8 bytes a cell. A cell's index is `y * cols + x`. */
export class Grid {
  readonly rows: number;
  readonly cols: number;
  readonly glyphs: Int32Array;
  readonly styles: Int32Array;
  /** False for as long as no cell has held a wide character or a cluster. */
  complex = false;

  constructor(rows: number, cols: number, glyph = SPACE, style = 0) {
    const size = rows * cols;
    const storage = new ArrayBuffer(size * 8);
    this.rows = rows;
    this.cols = cols;
    this.glyphs = new Int32Array(storage, 0, size);
    this.styles = new Int32Array(storage, size * 4, size);
    this.fill(0, size, glyph, style);
  }

  /** Stores one character: in two cells, if it is wide. */
  set(index: number, glyph: number, style: number): void {
    this.glyphs[index] = glyph;
    this.styles[index] = style;
    if (isSimple(glyph)) return;
    this.complex = true;
    if (!isLeftHalf(glyph)) return;
    this.glyphs[index + 1] = otherHalf(glyph);
    this.styles[index + 1] = style;
  }

  /** Stores a narrow character from `start` up to `end`. */
  fill(start: number, end: number, glyph: number, style: number): void {
    const { glyphs, styles } = this;
    if (!isSimple(glyph)) this.complex = true;
    if (end - start >= SHORT_RUN) {
      glyphs.fill(glyph, start, end);
      styles.fill(style, start, end);
      return;
    }
    for (let i = start; i < end; i++) {
      glyphs[i] = glyph;
      styles[i] = style;
    }
  }

  /** Copies `count` cells of `source`, which may be this grid. */
  copy(to: number, source: Grid, from: number, count: number): void {
    const { glyphs, styles } = this;
    if (source === this) {
      glyphs.copyWithin(to, from, from + count);
      styles.copyWithin(to, from, from + count);
      return;
    }
    const { glyphs: sourceGlyphs, styles: sourceStyles } = source;
    if (source.complex) this.complex = true;
    for (let i = 0; i < count; i++) {
      glyphs[to + i] = sourceGlyphs[from + i];
      styles[to + i] = sourceStyles[from + i];
    }
  }

  /** Moves the cells from `start` up to `end` towards `start` by `count`, or away if negative, and fills the gap. */
  slide(start: number, end: number, count: number, glyph: number, style: number): void {
    const gap = Math.min(Math.abs(count), end - start);
    const kept = end - start - gap;
    if (count > 0) {
      this.copy(start, this, start + gap, kept);
      this.fill(start + kept, end, glyph, style);
    } else {
      this.copy(start + gap, this, start, kept);
      this.fill(start, start + gap, glyph, style);
    }
  }

  /**
   * Repairs the seam before `index` after a change on one side of it: half a character becomes a blank, and a whole
   * one takes the style of its left half. Tells whether it changed a cell.
   */
  mend(index: number): boolean {
    const { glyphs, styles } = this;
    const left = index > 0 && isLeftHalf(glyphs[index - 1]);
    const right = index < glyphs.length && isRightHalf(glyphs[index]);
    if (!left && !right) return false;
    if (left && right && index % this.cols !== 0 && glyphs[index] === otherHalf(glyphs[index - 1])) {
      const same = styles[index] === styles[index - 1];
      styles[index] = styles[index - 1];
      return !same;
    }
    if (left) glyphs[index - 1] = SPACE;
    if (right) glyphs[index] = SPACE;
    return true;
  }
}
