// Finding the distances by which text seems to have moved up or down.
//
// The changed part of the screen is cut into narrow vertical strips, so that a gutter or a side pane spoils only its
// own. Within a strip each row is hashed, and only rows that start a run of equal ones take part, so that repeated
// rows line up by their edges. Each such wanted row votes for the distance to the nearest equal shown row above it and
// the nearest below, with the number of cells that are wrong where it stands. The work is linear in the cells.
import { SPACE } from '../cells/glyph.ts';
import type { Display } from './display.ts';

const STRIP = 8;
const MIX = 0x2f0b4c47;

/** Hashes columns `from` up to `to` of each row. A strip of plain spaces hashes to 0, and says nothing. */
function hashStrip(display: Display, top: number, bottom: number, from: number, to: number): void {
  const { wanted, shown, cols, work } = display;
  const { glyphs, styles } = wanted;
  const { glyphs: oldGlyphs, styles: oldStyles } = shown;
  for (let y = top; y <= bottom; y++) {
    let hash = 0;
    let oldHash = 0;
    let weight = 0;
    for (let i = y * cols + from, end = y * cols + to; i < end; i++) {
      const cell = (glyphs[i] - SPACE) ^ (styles[i] << 9) ^ (styles[i] >>> 16);
      const old = (oldGlyphs[i] - SPACE) ^ (oldStyles[i] << 9) ^ (oldStyles[i] >>> 16);
      hash = (Math.imul(hash, MIX) + cell) | 0;
      oldHash = (Math.imul(oldHash, MIX) + old) | 0;
      if (cell !== old) weight++;
    }
    work.wantedHashes[y] = hash;
    work.shownHashes[y] = oldHash;
    work.weights[y] = weight;
  }
}

/** Walks the strip from row `start` by `step`, matching each wanted run with the last shown run that it passed. */
function castVotes({ work, rows }: Display, top: number, bottom: number, step: number): void {
  const { wantedHashes, shownHashes, weights, rowsByHash, votes } = work;
  const shift = Math.clz32(rowsByHash.length) + 1;
  for (let y = step > 0 ? top : bottom; y >= top && y <= bottom; y += step) {
    const hash = wantedHashes[y];
    if (hash && (y === top || hash !== wantedHashes[y - 1])) {
      // The table is never emptied, so an entry counts only if it still holds.
      const source = rowsByHash[Math.imul(hash, MIX) >>> shift];
      const holds = source >= top && source <= bottom && shownHashes[source] === hash && (y - source) * step > 0;
      if (holds) votes[source - y + rows] += weights[y] || (y > top ? weights[y - 1] : 0);
    }
    const old = shownHashes[y];
    if (old && (y === top || old !== shownHashes[y - 1])) rowsByHash[Math.imul(old, MIX) >>> shift] = y;
  }
}

/** Fills the workspace's `votes`: at `rows + n`, the evidence that rows `top` to `bottom` moved up by `n`. */
export function gatherVotes(display: Display, top: number, bottom: number): void {
  const { changes, work, cols } = display;
  let first = cols;
  let last = -1;
  for (let y = top; y <= bottom; y++) {
    first = Math.min(first, changes.first(y));
    last = Math.max(last, changes.last(y));
  }
  work.votes.fill(0);
  // A narrow change gets narrower strips, so that a gutter still leaves some of them whole.
  const width = last - first < 3 * STRIP ? STRIP / 2 : STRIP;
  for (let from = first; from <= last; from += width) {
    hashStrip(display, top, bottom, from, Math.min(from + width, last + 1));
    castVotes(display, top, bottom, 1);
    castVotes(display, top, bottom, -1);
  }
}
