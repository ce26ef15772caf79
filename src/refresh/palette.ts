import type { Changes } from '../cells/changes.ts';
import { SPACE, UNKNOWN } from '../cells/glyph.ts';
import type { Grid } from '../cells/grid.ts';
import { attributesOf, pairOf } from '../cells/style.ts';
import { DEFAULT_COLOR } from './rendition.ts';

/** The colours that each pair is painted in, and those that the terminal's cells were painted in. */
export class Palette {
  /** Foreground and background by pair. The last entry stands for every pair beyond it. */
  private colors = new Int32Array(4).fill(DEFAULT_COLOR);
  private painted = this.colors.slice();
  private last = 1;
  changed = false;

  foreground(pair: number): number {
    return this.colors[Math.min(pair, this.last) * 2];
  }

  background(pair: number): number {
    return this.colors[Math.min(pair, this.last) * 2 + 1];
  }

  set(pair: number, foreground: number, background: number): void {
    if (this.foreground(pair) === foreground && this.background(pair) === background) return;
    while (pair >= this.last) this.grow();
    this.colors[pair * 2] = foreground;
    this.colors[pair * 2 + 1] = background;
    this.changed = true;
  }

  /** Gives every pair but 0 this one colour, for both grounds. */
  reset(color: number): void {
    this.colors.fill(color, 2);
    this.changed = true;
  }

  /** Makes unknown the cells of `shown` whose colours have changed since they were painted, and adds them to `changes`. */
  forgetStale(shown: Grid, changes: Changes): void {
    const { colors, painted, last } = this;
    const { rows, cols } = shown;
    for (let i = 0; i < rows * cols; i++) {
      const at = Math.min(pairOf(shown.styleAt(i)), last) * 2;
      const inked = shown.glyphAt(i) !== SPACE || attributesOf(shown.styleAt(i)) !== 0;
      if (colors[at + 1] === painted[at + 1] && (colors[at] === painted[at] || !inked)) continue;
      shown.put(i, UNKNOWN, 0);
      changes.mark((i / cols) | 0, i % cols, i % cols);
    }
  }

  /** Notes that no cell of the terminal is left in an earlier colour. */
  markPainted(): void {
    this.painted.set(this.colors);
    this.changed = false;
  }

  private grow(): void {
    const doubled = (old: Int32Array): Int32Array<ArrayBuffer> => {
      const colors = new Int32Array(old.length * 2).fill(old[old.length - 1]);
      colors.set(old);
      return colors;
    };
    this.colors = doubled(this.colors);
    this.painted = doubled(this.painted);
    this.last = this.colors.length / 2 - 1;
  }
}
