import { DEFAULT_COLOR } from './rendition.ts';

/** The colours that each pair is painted in. They are changed through `Recoloring`. */
export class Palette {
  /** Foreground and background by pair. The entry for pair `last` stands for every pair beyond it. */
  colors = new Int32Array(4).fill(DEFAULT_COLOR);
  last = 1;

  foreground(pair: number): number {
    return this.colors[Math.min(pair, this.last) * 2];
  }

  background(pair: number): number {
    return this.colors[Math.min(pair, this.last) * 2 + 1];
  }
}
