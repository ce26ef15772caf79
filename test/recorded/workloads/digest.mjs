import { createHash } from 'node:crypto';
import { Display } from '../../ncurses/display.mjs';

/** A short hash of what a run showed: its text at every frame, and every cell's style and the cursor at each fifth. */
export function digest({ rows, cols }, run) {
  const display = new Display(rows, cols);
  const hash = createHash('sha256');
  const frames = run.filter((entry) => entry.bytes);
  for (const [at, { bytes }] of frames.entries()) {
    display.write(bytes);
    for (let y = 0; y < rows; y++) hash.update(`${display.line(y).trimEnd()}\n`);
    if ((frames.length - at) % 5 === 1) hash.update(display.picture);
  }
  return hash.digest('hex').slice(0, 16);
}
