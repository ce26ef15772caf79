// Changing the colours of pairs, and having the next update repaint the cells that are in them.
import { SPACE, UNKNOWN } from '../cells/glyph.ts';
import { attributesOf, pairOf } from '../cells/style.ts';
import type { Display } from './display.ts';
import type { Palette } from './palette.ts';

function forgetStale({ palette, pen, shown, changes, rows, cols }: Display): void {
  const { current: colors, painted, last } = palette;
  for (let i = 0; i < rows * cols; i++) {
    const at = Math.min(pairOf(shown.styleAt(i)), last) * 2;
    const inked = shown.glyphAt(i) !== SPACE || attributesOf(shown.styleAt(i)) !== 0;
    if (colors[at + 1] === painted[at + 1] && (colors[at] === painted[at] || !inked)) continue;
    shown.put(i, UNKNOWN, 0);
    changes.mark((i / cols) | 0, i % cols, i % cols);
  }
  painted.set(colors);
  palette.repaint = undefined;
  pen.recolored();
}

function doubled(old: Int32Array): Int32Array<ArrayBuffer> {
  const colors = new Int32Array(old.length * 2).fill(old[old.length - 1]);
  colors.set(old);
  return colors;
}

export function setPair(palette: Palette, pair: number, foreground: number, background: number): void {
  if (palette.foreground(pair) === foreground && palette.background(pair) === background) return;
  while (pair >= palette.last) {
    palette.current = doubled(palette.current);
    palette.painted = doubled(palette.painted);
    palette.last = palette.current.length / 2 - 1;
  }
  palette.current[pair * 2] = foreground;
  palette.current[pair * 2 + 1] = background;
  palette.repaint = forgetStale;
}

/** Gives every pair but 0 this one colour, for both grounds. */
export function resetPairs(palette: Palette, color: number): void {
  palette.current.fill(color, 2);
  palette.repaint = forgetStale;
}
