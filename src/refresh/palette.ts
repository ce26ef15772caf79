import type { Display } from './display.ts';
import { DEFAULT_COLOR } from './rendition.ts';

/** The colours that each pair is painted in. */
export class Palette {
  /** Foreground and background by pair. The last entry stands for every pair beyond it. */
  current = new Int32Array(4).fill(DEFAULT_COLOR);
  last = 1;
  /** The same, as they were when the terminal's cells were painted. */
  painted = this.current.slice();
  /** Set by a change, for the next update to call. */
  repaint: ((display: Display) => void) | undefined;

  foreground(pair: number): number {
    return this.current[Math.min(pair, this.last) * 2];
  }

  background(pair: number): number {
    return this.current[Math.min(pair, this.last) * 2 + 1];
  }
}
