// Choosing what to scroll, for `idlok`.
//
// For each distance with enough votes, every row gains or loses some bytes by taking the row that far away, and by
// being left blank. The best region is the stretch of rows with the greatest total, less the price of scrolling it.
import type { Display } from './display.ts';
import { commonBlank } from './erase.ts';
import { estimate, freshCost, HOP, keepCost } from './estimate.ts';
import { scrollCost, sendScroll } from './scroll.ts';
import { gatherVotes, leadingDistance } from './scroll-votes.ts';
import { survey } from './survey.ts';

const MOST_SCROLLS = 8;
const MOST_DISTANCES = 3;
/** Past this gain for each blank row that it leaves, a scroll is sure to pay. */
const CERTAIN = 80;
/** A gain no greater than this is within the error of the estimates. */
const MARGIN = 5;

/** The best scroll found so far, and the style of the rows that it leaves blank. */
const best = { top: 0, bottom: 0, count: 0, gain: 0, blank: 0 };

/** Roughly what it costs that a region's edge at row `y` is neither the screen's nor the terminal's present one. */
function edgeCost({ rows, regionTop, regionBottom }: Display, y: number, isTop: boolean): number {
  if (y === (isTop ? regionTop : regionBottom)) return 0;
  if (y === (isTop ? 0 : rows - 1)) return 1;
  return isTop ? HOP : 2 * HOP;
}

/** The first column in which wanted row `y` differs from the shown row `count` below it; or the number of columns. */
function firstMisfit({ wanted, shown, cols, work }: Display, y: number, count: number): number {
  if (work.exactAt[y] === count) return cols;
  const start = y * cols;
  const first = wanted.firstUnequal(start, start + cols, shown, count * cols) - start;
  if (first === cols) work.exactAt[y] = count;
  return first;
}

/** The bytes that row `y` saves by taking the row `count` below it. A loss is followed only until it passes `sofar`. */
function rowGain(display: Display, y: number, count: number, sofar: number): number {
  const { shown, changes, cols } = display;
  const first = firstMisfit(display, y, count);
  if (first < cols) {
    const keep = keepCost(display, y);
    return keep - estimate(display, y, shown, (y + count) * cols, first, cols - 1, keep + sofar + 4 * HOP);
  }
  if (!changes.has(y)) return 0;
  // Once that is so, a row that comes out exactly right counts as the least that a row can cost.
  if (sofar >= CERTAIN * Math.abs(count)) return HOP + 1;
  return estimate(display, y, shown, y * cols, changes.first(y), changes.last(y), CERTAIN);
}

/**
 * Where a region can next begin, walking from row `y` up to `end`, or `end` if nowhere. A row that is right already
 * would be a poor start, unless it and those after it stay right as far as a changed row.
 */
function nextStart(display: Display, y: number, end: number, count: number): number {
  const step = Math.sign(count);
  let start = y;
  while (start !== end && !display.changes.has(start)) start += step;
  if (start === end) return end;
  while (start !== y && firstMisfit(display, start - step, count) === display.cols) start -= step;
  return start;
}

/** Makes the best scroll the one that moves the rows from `start` to `y`, which gain `gain`, if it is better. */
function consider(display: Display, start: number, y: number, count: number, gain: number): void {
  const top = Math.min(start, y + count);
  const bottom = Math.max(start, y + count);
  const blankTop = count > 0 ? y + 1 : top;
  const blankBottom = count > 0 ? bottom : y - 1;
  let total = gain;
  for (let row = blankTop; row <= blankBottom; row++) total += keepCost(display, row);
  // From here on the total only falls, so the work stops as soon as it is too low.
  if (total <= best.gain) return;
  const blank = commonBlank(display, blankTop, blankBottom);
  for (let row = blankTop; row <= blankBottom && total > best.gain; row++) {
    total -= freshCost(display, row, blank, total - best.gain);
  }
  if (total > best.gain) total -= scrollCost(display, top, bottom, count, blank);
  if (total <= best.gain) return;
  best.top = top;
  best.bottom = bottom;
  best.count = count;
  best.gain = total;
  best.blank = blank;
}

/** Weighs moving rows between `low` and `high` up by `count`, or down if negative. */
function weigh(display: Display, low: number, high: number, count: number): void {
  const { work } = display;
  const step = Math.sign(count);
  // Rows are walked towards where the text comes from, so the blank rows are those just after the last moved one.
  const last = (count > 0 ? high : low) - count;
  let start = count > 0 ? low : high;
  let gain = 0;
  let helped = false;
  for (let y = start; y !== last + step; y += step) {
    const next = gain > 0 || work.exactAt[y] === count ? y : nextStart(display, y, last + step, count);
    if (next === last + step) return;
    if (next !== y || gain - edgeCost(display, start, count > 0) < -edgeCost(display, y, count > 0)) {
      y = next;
      start = y;
      gain = 0;
    }
    const more = rowGain(display, y, count, Math.max(gain, 0));
    // A region is worth ending only where rows stop coming out right or start to lose, or at an edge that is cheap.
    const helps = more > 0 && work.exactAt[y] === count;
    if (gain > 0 && (more < 0 || (helped && !helps))) consider(display, start, y - step, count, gain);
    helped = helps;
    gain += more;
    if (gain > 0 && (y === last || edgeCost(display, y + count, count < 0) === 0))
      consider(display, start, y, count, gain);
  }
}

/** Whether moving all the rows from `low` to `high` by `count` was found to put each of them right, so has no rival. */
function isExact({ work }: Display, low: number, high: number, count: number): boolean {
  for (let y = Math.max(low, low - count); y <= Math.min(high, high - count); y++) {
    if (work.exactAt[y] !== count) return false;
  }
  return true;
}

/** Whether the last scroll, made again, would put right each changed row that it moves, and most rows with them. */
function mayRecur(display: Display, low: number, high: number): boolean {
  const { scrolledTop: top, scrolledBottom: bottom, scrolledBy: count } = display.work;
  if (top < low || bottom > high) return false;
  let righted = 0;
  for (let y = Math.max(top, top - count); y <= Math.min(bottom, bottom - count); y++) {
    if (!display.changes.has(y)) continue;
    if (firstMisfit(display, y, count) < display.cols) return false;
    righted++;
  }
  return righted * 2 > high - low;
}

/** Looks for scrolls among the rows from `low` to `high`, all of which may scroll. */
function planWithin(display: Display, low: number, high: number): void {
  const { rows, work } = display;
  const { votes } = work;
  // Text that scrolls tends to go on as it did, and then there is nothing to vote on.
  if (mayRecur(display, low, high)) {
    const { gain } = best;
    weigh(display, low, high, work.scrolledBy);
    if (best.gain > gain) return;
  }
  const pieces = gatherVotes(display, low, high);
  // This takes one or two pieces of solid text, or a good share of pieces that are mostly blank.
  let needed = (3 * pieces) >> 1;
  // With few changed rows there is little to gain from a runner-up.
  for (let tried = 0; tried < Math.min(MOST_DISTANCES, pieces - 1); tried++) {
    const leader = leadingDistance(display, high - low, needed);
    if (leader === 0) return;
    weigh(display, low, high, leader);
    if (best.gain > MARGIN && isExact(display, low, high, leader)) return;
    // Once one pays, only a distance with as many votes can be a rival.
    needed = Math.max(needed, votes[rows + leader] >> (best.gain > MARGIN ? 0 : 2));
    votes[rows + leader] = 0;
  }
}

/** Sends the most useful scroll, and tells whether there was one. */
function scrollOnce(display: Display): boolean {
  const { permits, changes, cols, work } = display;
  best.gain = MARGIN;
  work.exactAt.fill(0);
  for (let low = permits.top; low < permits.bottom; low++) {
    if (!permits.mayScroll(low)) continue;
    let high = low;
    while (permits.mayScroll(high + 1)) high++;
    planWithin(display, low, high);
    low = high;
  }
  if (best.gain === MARGIN) return false;
  const { top, bottom, count } = best;
  sendScroll(display, top, bottom, count, best.blank);
  for (let y = top; y <= bottom; y++) {
    if (work.exactAt[y] === count && y + count >= top && y + count <= bottom) changes.clearRow(y);
    else changes.mark(y, 0, cols - 1);
  }
  return true;
}

/** How many of the rows that the last scroll left blank have something to paint. */
function newRows({ changes }: Display): number {
  const first = best.count > 0 ? best.bottom - best.count + 1 : best.top;
  let rows = 0;
  for (let y = first; y < first + Math.abs(best.count); y++) if (changes.has(y)) rows++;
  return rows;
}

/** Sends scrolls for as long as they pay. */
export function makeScrolls(display: Display): void {
  for (let n = 0; n < MOST_SCROLLS && scrollOnce(display); n++) {
    // The rows that a scroll leaves blank are there for new text, which is no sign of a further scroll.
    if (survey(display) - newRows(display) < 2) return;
  }
}
