import { SPACE, UNKNOWN } from '../cells/glyph.ts';
import { attributesOf, pairOf } from '../cells/style.ts';
import type { Display } from './display.ts';

function doubled(old: Int32Array): Int32Array<ArrayBuffer> {
  const colors = new Int32Array(old.length * 2).fill(old[old.length - 1]);
  colors.set(old);
  return colors;
}

/** Changes a display's palette, and has the next update paint again the cells that the terminal shows in old colours. */
export class Recoloring {
  private readonly display: Display;
  /** The palette's colours as they were at the last update. */
  private painted: Int32Array;
  private changed = false;

  constructor(display: Display) {
    this.display = display;
    this.painted = display.palette.colors.slice();
    display.recoloring = this;
  }

  set(pair: number, foreground: number, background: number): void {
    const { palette } = this.display;
    if (palette.foreground(pair) === foreground && palette.background(pair) === background) return;
    while (pair >= palette.last) {
      palette.colors = doubled(palette.colors);
      palette.last = palette.colors.length / 2 - 1;
      this.painted = doubled(this.painted);
    }
    palette.colors[pair * 2] = foreground;
    palette.colors[pair * 2 + 1] = background;
    this.changed = true;
  }

  /** Gives every pair but 0 this one colour, for both grounds. */
  reset(color: number): void {
    this.display.palette.colors.fill(color, 2);
    this.changed = true;
  }

  /** Drops what the display knows that depends on the old colours. With `clear`, its cells are about to go anyway. */
  beforeUpdate(clear: boolean): void {
    if (!this.changed) return;
    const { palette, pen, work } = this.display;
    if (!clear) this.forgetStaleCells();
    pen.recolored();
    work.freshCost.fill(-1);
    this.painted.set(palette.colors);
    this.changed = false;
  }

  private forgetStaleCells(): void {
    const { painted } = this;
    const { palette, shown, changes, rows, cols } = this.display;
    const { colors, last } = palette;
    for (let start = 0, end = 0; start < rows * cols; start = end) {
      const y = (start / cols) | 0;
      end = shown.runEnd(start, (y + 1) * cols);
      const at = Math.min(pairOf(shown.styleAt(start)), last) * 2;
      const inked = shown.glyphAt(start) !== SPACE || attributesOf(shown.styleAt(start)) !== 0;
      if (colors[at + 1] === painted[at + 1] && (colors[at] === painted[at] || !inked)) continue;
      shown.fill(start, end, UNKNOWN, 0);
      changes.mark(y, start - y * cols, end - 1 - y * cols);
    }
  }
}
