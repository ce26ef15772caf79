import { createHash } from 'node:crypto';
import { Display } from '../../ncurses/display.mjs';

export const FAMILIES = { options: 20, editing: 12, windows: 20, colors: 20, pads: 8, wide: 20, mixed: 100 };

/** A short hash of a run: every call's result, and every frame's picture. `free` tells where the cursor may be anywhere. */
export function outcome({ rows, cols }, run, free) {
  const display = new Display(rows, cols);
  const hash = createHash('sha256');
  let frame = 0;
  for (const entry of run) {
    if (!entry.bytes) {
      hash.update(`${entry}\n`);
      continue;
    }
    display.write(entry.bytes);
    hash.update(display.cells + (free.includes(frame++) ? '' : display.cursor));
  }
  return hash.digest('hex').slice(0, 10);
}
