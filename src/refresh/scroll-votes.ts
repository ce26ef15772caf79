// Finding the distances by which text seems to have moved up or down.
//
// Short pieces of the changed rows are looked for in the same columns of every shown row. Being short, a piece is
// spoilt by a gutter or a side pane only if it lies there. Each find is a vote for its distance, and counts for more
// if the rows above and below agree, which is what lines up repeated rows by their edges. The number of pieces is
// fixed, so the work is linear in the rows, and there is no limit on the distance.
import { SPACE } from '../cells/glyph.ts';
import type { Display } from './display.ts';

const PIECE = 6;
const MOST_PIECES = 12;

/** A column of changed row `y` that is worth looking for: wrong, and if possible not a space. `turn` varies it. */
function pickColumn({ wanted, shown, changes, cols }: Display, y: number, turn: number): number {
  const start = y * cols + changes.first(y);
  const end = y * cols + changes.last(y) + 1;
  const from = start + (((end - start) * (turn % 3)) >> 2);
  let i = wanted.firstUnequal(from, end, shown, 0);
  while (i < end && wanted.glyphAt(i) === SPACE) i = wanted.firstUnequal(i + 1, end, shown, 0);
  return (i < end ? i : start) - y * cols;
}

function agrees({ wanted, shown, cols }: Display, y: number, source: number, x: number, width: number): boolean {
  const start = y * cols + x;
  return wanted.firstUnequal(start, start + width, shown, (source - y) * cols) === start + width;
}

function castVotes(display: Display, low: number, high: number, y: number, x: number): void {
  const { wanted, shown, changes, rows, cols, work } = display;
  // It stays inside the change, beyond which there may be a pane that has not moved.
  const width = Math.min(PIECE, changes.last(y) - x + 1);
  const index = y * cols + x;
  let inked = 0;
  for (let i = index; i < index + width; i++) if (wanted.glyphAt(i) !== SPACE) inked++;
  const weight = inked * 2 > PIECE ? 4 : 1;
  // A lone space, or a space among spaces, would be found everywhere.
  const isSpace = wanted.glyphAt(index) === SPACE;
  if (isSpace && (width === 1 || (y > low && wanted.equalsAt(index, wanted, index - cols)))) return;
  for (let source = low; source <= high; source++) {
    if (!wanted.equalsAt(index, shown, source * cols + x) || !agrees(display, y, source, x, width)) continue;
    const above = Math.min(y, source) === low || agrees(display, y - 1, source - 1, x, width);
    const below = Math.max(y, source) === high || agrees(display, y + 1, source + 1, x, width);
    work.votes[rows + source - y] += (above ? 2 : 1) * (below ? 2 : 1) * weight;
  }
}

/**
 * Fills the workspace's `votes`: at `rows + n`, the evidence that rows between `low` and `high` moved up by `n`. Gives
 * the number of pieces that voted.
 */
export function gatherVotes(display: Display, low: number, high: number): number {
  const { changes, work } = display;
  const top = Math.max(low, changes.top);
  const bottom = Math.min(high, changes.bottom);
  let changed = 0;
  for (let y = top; y <= bottom; y++) if (changes.has(y)) changed++;
  if (changed < 2) return 0;
  work.votes.fill(0);
  const pieces = Math.min(changed, MOST_PIECES);
  let turn = 0;
  for (let y = top, seen = 0; y <= bottom; y++) {
    if (changes.has(y) && ++seen * pieces > turn * changed)
      castVotes(display, low, high, y, pickColumn(display, y, ++turn));
  }
  return pieces;
}

/** The distance of up to `farthest` rows that has the most votes, the nearest of equals; or 0 if none has `needed`. */
export function leadingDistance({ rows, work: { votes } }: Display, farthest: number, needed: number): number {
  let leader = 0;
  let most = needed - 1;
  for (let n = 1; n <= farthest; n++) {
    const up = votes[rows + n];
    const down = votes[rows - n];
    if (up <= most && down <= most) continue;
    leader = up >= down ? n : -n;
    most = Math.max(up, down);
  }
  return leader;
}
