import { isLeftHalf, isRightHalf, isSimple, otherHalf, SPACE } from './glyph.ts';

/** Below this many cells a loop beats the call into the runtime's own `fill` or `set`. */
const SHORT_RUN = 32;
/** From this many cells on, a grid that scrolls gets room to spare: a sixteenth of itself at each end. */
const LARGE = 1 << 15;

/** Grids of up to a quarter of this many cells share a block of memory, which costs less to make than one each. */
const BLOCK = 1 << 12;

let unused: Float64Array | undefined;

function allocate(count: number): Float64Array {
  if (count > BLOCK / 4) return new Float64Array(count);
  const block = unused && unused.length >= count ? unused : new Float64Array(BLOCK);
  unused = block.subarray(count);
  return block.subarray(0, count);
}

/**
 * A rectangle of cells, row after row, at 8 bytes a cell. A cell's index is `y * cols + x`.
 *
 * A cell is its style and then its glyph. Read together as a double, they are compared, copied and filled in one step.
 * The glyph is the high half and is small, so that double is never NaN or -0, and equal doubles are equal cells.
 */
export class Grid {
  readonly rows: number;
  readonly cols: number;
  private cells: Float64Array;
  private halves: Int32Array;
  /** False for as long as no cell has held a wide character or a cluster. */
  complex = false;

  constructor(rows: number, cols: number, glyph = SPACE, style = 0) {
    this.rows = rows;
    this.cols = cols;
    this.cells = allocate(rows * cols);
    this.halves = new Int32Array(this.cells.buffer, this.cells.byteOffset, rows * cols * 2);
    this.fill(0, rows * cols, glyph, style);
  }

  glyphAt(index: number): number {
    return this.halves[index * 2 + 1];
  }

  styleAt(index: number): number {
    return this.halves[index * 2];
  }

  /** Stores one cell. The caller sees to `complex`, and to the other half of a wide character. */
  put(index: number, glyph: number, style: number): void {
    const { halves } = this;
    halves[index * 2] = style;
    halves[index * 2 + 1] = glyph;
  }

  /** Stores one character: in two cells, if it is wide. */
  set(index: number, glyph: number, style: number): void {
    this.put(index, glyph, style);
    if (isSimple(glyph)) return;
    this.complex = true;
    if (isLeftHalf(glyph)) this.put(index + 1, otherHalf(glyph), style);
  }

  /** Stores a narrow character from `start` up to `end`. */
  fill(start: number, end: number, glyph: number, style: number): void {
    if (start >= end) return;
    this.set(start, glyph, style);
    this.repeat(start, end);
  }

  /** Copies the narrow character at `start` into the cells after it, up to `end`. */
  repeat(start: number, end: number): void {
    const { cells } = this;
    const cell = cells[start];
    if (end - start >= SHORT_RUN) cells.fill(cell, start, end);
    else for (let i = start + 1; i < end; i++) cells[i] = cell;
  }

  equalsAt(index: number, other: Grid, at: number): boolean {
    return this.cells[index] === other.cells[at];
  }

  /** The first index from `start` up to `end` whose cell is not the one `offset` further on in `other`; or `end`. */
  firstUnequal(start: number, end: number, other: Grid, offset: number): number {
    const mine = this.cells;
    const theirs = other.cells;
    let i = start;
    for (let j = i + offset, stop = end - 3; i < stop; i += 4, j += 4) {
      if (mine[i] !== theirs[j] || mine[i + 1] !== theirs[j + 1]) break;
      if (mine[i + 2] !== theirs[j + 2] || mine[i + 3] !== theirs[j + 3]) break;
    }
    while (i < end && mine[i] === theirs[i + offset]) i++;
    return i;
  }

  /** The last such index; or `start - 1`. */
  lastUnequal(start: number, end: number, other: Grid, offset: number): number {
    const mine = this.cells;
    const theirs = other.cells;
    let i = end - 1;
    for (let j = i + offset, stop = start + 3; i >= stop; i -= 4, j -= 4) {
      if (mine[i] !== theirs[j] || mine[i - 1] !== theirs[j - 1]) break;
      if (mine[i - 2] !== theirs[j - 2] || mine[i - 3] !== theirs[j - 3]) break;
    }
    while (i >= start && mine[i] === theirs[i + offset]) i--;
    return i;
  }

  /** Where the run of cells equal to the one at `index` ends, looking no further than `end`. */
  runEnd(index: number, end: number): number {
    const { cells } = this;
    const cell = cells[index];
    let i = index + 1;
    for (const stop = end - 3; i < stop; i += 4) {
      if (cells[i] !== cell || cells[i + 1] !== cell || cells[i + 2] !== cell || cells[i + 3] !== cell) break;
    }
    while (i < end && cells[i] === cell) i++;
    return i;
  }

  /** Copies `count` cells of another grid. */
  copy(to: number, source: Grid, from: number, count: number): void {
    const mine = this.cells;
    const theirs = source.cells;
    if (source.complex) this.complex = true;
    if (count >= SHORT_RUN) mine.set(theirs.subarray(from, from + count), to);
    else for (let i = 0; i < count; i++) mine[to + i] = theirs[from + i];
  }

  /** Moves the cells from `start` up to `end` towards `start` by `count`, or away if negative, and fills the gap. */
  slide(start: number, end: number, count: number, glyph: number, style: number): void {
    const gap = Math.min(Math.abs(count), end - start);
    if (end - start > Math.max(LARGE, this.cells.length / 2) && gap <= this.cells.length >> 4) {
      this.moveView(start, end, count);
    } else if (count > 0) this.cells.copyWithin(start, start + gap, end);
    else this.cells.copyWithin(start + gap, start, end - gap);
    this.fill(count > 0 ? end - gap : start, count > 0 ? end : start + gap, glyph, style);
  }

  /**
   * Slides most of a large grid without copying it: the view of its memory moves by `count`, and only the cells before
   * `start` and from `end` on are carried along. When the spare room runs out, the grid goes back to the middle.
   */
  private moveView(start: number, end: number, count: number): void {
    const { length, buffer, byteOffset } = this.cells;
    const spare = length >> 4;
    let memory = new Float64Array(buffer);
    let from = byteOffset / 8;
    if (from + count < 0 || from + count + length > memory.length) {
      if (memory.length === length) memory = new Float64Array(length + 2 * spare);
      memory.set(this.cells, spare);
      from = spare;
    }
    const to = from + count;
    memory.copyWithin(to, from, from + start);
    memory.copyWithin(to + end, from + end, from + length);
    this.cells = memory.subarray(to, to + length);
    this.halves = new Int32Array(memory.buffer, to * 8, length * 2);
  }

  /**
   * Repairs the seam before `index` after a change on one side of it: half a character becomes a blank, and a whole
   * one takes the style of its left half. Tells whether it changed a cell.
   */
  mend(index: number): boolean {
    const left = index > 0 && isLeftHalf(this.glyphAt(index - 1));
    const right = index < this.cells.length && isRightHalf(this.glyphAt(index));
    if (left && right && index % this.cols !== 0 && this.glyphAt(index) === otherHalf(this.glyphAt(index - 1))) {
      const same = this.styleAt(index) === this.styleAt(index - 1);
      this.put(index, this.glyphAt(index), this.styleAt(index - 1));
      return !same;
    }
    if (left) this.put(index - 1, SPACE, this.styleAt(index - 1));
    if (right) this.put(index, SPACE, this.styleAt(index));
    return left || right;
  }
}
