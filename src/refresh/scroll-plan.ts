// Choosing what to scroll, for `idlok`.
//
// For each distance with enough votes, every row gains or loses some bytes by taking the row that far away, and by
// being left blank. The best region is the stretch of rows with the greatest total, less the price of scrolling it.
import type { Display } from './display.ts';
import { estimate, freshCost, HOP, keepCost } from './estimate.ts';
import { scrollCost, sendScroll } from './scroll.ts';
import { gatherVotes } from './scroll-votes.ts';

const MOST_DISTANCES = 3;
const FEWEST_VOTES = 3;

/** The best scroll found so far. */
const best = { top: 0, bottom: 0, count: 0, gain: 0 };

/** Roughly what it costs that a region's edge at row `y` is neither the screen's nor the terminal's present one. */
function edgeCost({ rows, regionTop, regionBottom }: Display, y: number, isTop: boolean): number {
  if (y === (isTop ? regionTop : regionBottom)) return 0;
  if (y === (isTop ? 0 : rows - 1)) return 1;
  return isTop ? HOP : 2 * HOP;
}

/** Weighs moving rows between `low` and `high` up by `count`, or down if negative, against the best scroll so far. */
function weigh(display: Display, low: number, high: number, count: number, blank: number): void {
  const { shown, cols } = display;
  const step = Math.sign(count);
  const distance = Math.abs(count);
  /** Rows are walked the way that the text comes from: moved rows first, then the `distance` rows left blank. */
  const origin = count > 0 ? low : high;
  let blankGain = 0;
  for (let i = 0; i < distance; i++) {
    blankGain += keepCost(display, origin + i * step) - freshCost(display, origin + i * step, blank);
  }
  let start = origin;
  let gain = -edgeCost(display, origin, count > 0);
  let bestGain = 0;
  let bestStart = 0;
  let bestEnd = -1;
  for (let y = origin; y + count >= low && y + count <= high; y += step) {
    if (gain < -edgeCost(display, y, count > 0)) {
      start = y;
      gain = -edgeCost(display, y, count > 0);
    }
    const end = y + count;
    gain += keepCost(display, y) - estimate(display, y, shown, end * cols, 0, cols - 1);
    blankGain += keepCost(display, end) - freshCost(display, end, blank);
    blankGain -= keepCost(display, y) - freshCost(display, y, blank);
    const total = gain + blankGain - edgeCost(display, end, count < 0);
    if (total <= bestGain) continue;
    bestGain = total;
    bestStart = start;
    bestEnd = end;
  }
  if (bestEnd < 0) return;
  const top = Math.min(bestStart, bestEnd);
  const bottom = Math.max(bestStart, bestEnd);
  bestGain += edgeCost(display, top, true) + edgeCost(display, bottom, false);
  bestGain -= scrollCost(display, top, bottom, count, blank);
  if (bestGain <= best.gain) return;
  best.top = top;
  best.bottom = bottom;
  best.count = count;
  best.gain = bestGain;
}

/** Looks for scrolls among the rows from `low` to `high`, all of which may scroll. */
function planWithin(display: Display, low: number, high: number, blank: number): void {
  const { changes, rows, work } = display;
  const { votes } = work;
  let top = Math.max(low, changes.top);
  let bottom = Math.min(high, changes.bottom);
  while (top < bottom && !changes.has(top)) top++;
  while (bottom > top && !changes.has(bottom)) bottom--;
  if (top >= bottom) return;
  gatherVotes(display, Math.max(low, top - 1), Math.min(high, bottom + 1));
  let needed = Math.max(FEWEST_VOTES, work.changedCells >> 5);
  for (let tried = 0; tried < MOST_DISTANCES; tried++) {
    let leader = 0;
    for (let n = 1; n <= high - low; n++) {
      if (votes[rows + n] > votes[rows + leader]) leader = n;
      if (votes[rows - n] > votes[rows + leader]) leader = -n;
    }
    if (votes[rows + leader] < needed) return;
    needed = Math.max(needed, votes[rows + leader] >> 1);
    votes[rows + leader] = 0;
    weigh(display, low, high, leader, blank);
  }
}

/** Sends the most useful scroll, and tells whether there was one. `blank` styles the new rows. */
export function scrollOnce(display: Display, blank: number): boolean {
  const { permits } = display;
  best.gain = 0;
  for (let low = permits.top; low < permits.bottom; low++) {
    if (!permits.mayScroll(low)) continue;
    let high = low;
    while (permits.mayScroll(high + 1)) high++;
    planWithin(display, low, high, blank);
    low = high;
  }
  if (best.gain > 0) sendScroll(display, best.top, best.bottom, best.count, blank);
  return best.gain > 0;
}
