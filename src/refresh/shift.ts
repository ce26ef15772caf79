// Inserting and deleting characters, for `idcok`.
//
// A few cells of the wanted row are looked for nearby in the shown row. If they are there, moved, the shift is tried
// on a copy of the row in two forms: alone, which moves everything to its right, and paired with the opposite
// operation at the far end, which leaves a border or a neighbouring pane where it is.
import { isRightHalf, SPACE, UNKNOWN } from '../cells/glyph.ts';
import type { Grid } from '../cells/grid.ts';
import { pairOf } from '../cells/style.ts';
import type { Display } from './display.ts';
import { estimate, HOP, RESTYLE } from './estimate.ts';
import { moveTo } from './motion.ts';
import { NEVER } from './sequences.ts';

const PROBE = 4;
const FARTHEST = 40;

/** How many cells around `x` are wrong as they stand, and right once the shown row has moved right by `distance`. */
function cellsGained({ wanted, shown }: Display, x: number, distance: number, first: number, last: number): number {
  const low = first + Math.max(distance, 0);
  const high = last + Math.min(distance, 0);
  let from = x;
  while (from > low && wanted.glyphAt(from - 1) === shown.glyphAt(from - 1 - distance)) from--;
  let gained = 0;
  for (let i = from; i <= high && wanted.glyphAt(i) === shown.glyphAt(i - distance); i++) {
    if (wanted.glyphAt(i) !== shown.glyphAt(i)) gained++;
  }
  return gained;
}

/** How far right the cells from index `first` to `last` seem to have moved, judging by those near `near`; or 0. */
function findDistance(display: Display, near: number, first: number, last: number): number {
  const { wanted, shown } = display;
  let x = near;
  while (x < last && (wanted.glyphAt(x) === shown.glyphAt(x) || wanted.glyphAt(x) === wanted.glyphAt(x + 1))) x++;
  if (x >= last) return 0;
  const glyph = wanted.glyphAt(x);
  const next = wanted.glyphAt(x + 1);
  let best = 0;
  let mostGained = PROBE;
  const end = Math.min(last - 1, x + FARTHEST);
  for (let i = Math.max(first, x - FARTHEST); i <= end; i++) {
    if (shown.glyphAt(i) !== glyph || shown.glyphAt(i + 1) !== next) continue;
    const gained = cellsGained(display, x, x - i, first, last);
    if (gained <= mostGained) continue;
    best = x - i;
    mostGained = gained;
  }
  return best;
}

/** Whether moving the cells from `first` up to `end` would cut a wide character. `start` is the row's first index. */
function cutsWide(shown: Grid, start: number, first: number, end: number, distance: number): boolean {
  const { cols } = shown;
  const lost = distance > 0 ? end - distance : first - distance;
  if (end < cols && isRightHalf(shown.glyphAt(start + end))) return true;
  return isRightHalf(shown.glyphAt(start + first)) || (lost < cols && isRightHalf(shown.glyphAt(start + lost)));
}

/** What inserted cells count as. An entry promises only that erased ones take the present background. */
const insertedGlyph = ({ can, palette }: Display, fill: number): number =>
  can.cautious && palette.background(fill) >= 0 ? UNKNOWN : SPACE;

/** The bytes to move columns `first` up to `end` by `distance`, and then to paint the row. */
function priceShift(display: Display, y: number, first: number, end: number, distance: number, fill: number): number {
  const { can, shown, cols, work } = display;
  const count = Math.abs(distance);
  const inserting = can.insertCells.price(count);
  const deleting = can.deleteCells.price(count);
  const cost = end < cols ? inserting + deleting + (distance > 0 ? HOP + 1 : 0) : distance > 0 ? inserting : deleting;
  if (cost >= NEVER || cutsWide(shown, y * cols, first, end, distance)) return NEVER;
  const inserts = distance > 0 || end < cols;
  // tmux blanks only the cells that an insertion moves, so it must move at least as many as it makes.
  if (can.cautious && inserts && count > (distance > 0 ? cols - first - count : cols - end)) return NEVER;
  work.trial.copy(first, shown, y * cols + first, cols - first);
  work.trial.slide(first, end, -distance, inserts ? insertedGlyph(display, fill) : SPACE, fill);
  // The estimate includes a motion to where painting starts, which is often where the shift leaves the cursor.
  const detour = display.matches(y * cols + first, work.trial, first) ? HOP : 0;
  return cost + detour + estimate(display, y, work.trial, 0, first, end - 1, NEVER);
}

function sendShift(display: Display, y: number, first: number, end: number, distance: number, fill: number): void {
  const { can, out, pen, shown, cols, changes } = display;
  const count = Math.abs(distance);
  // Deleting comes first, so that nothing is pushed off the right edge.
  if (distance < 0 || end < cols) {
    moveTo(display, y, distance < 0 ? first : end - count);
    pen.useForSpace(fill, fill);
    can.deleteCells.send(out, count);
    shown.slide(y * cols + display.x, (y + 1) * cols, count, SPACE, fill);
  }
  if (distance > 0 || end < cols) {
    moveTo(display, y, distance > 0 ? first : end - count);
    pen.useForSpace(fill, fill);
    can.insertCells.send(out, count);
    shown.slide(y * cols + display.x, (y + 1) * cols, -count, insertedGlyph(display, fill), fill);
  }
  changes.mark(y, first, end - 1);
}

/** Shifts part of row `y` sideways, if that makes it cheaper to paint. */
export function shiftCells(display: Display, y: number): void {
  const { can, pen, wanted, shown, cols, changes } = display;
  const first = changes.first(y);
  const last = changes.last(y);
  if (last - first <= PROBE || display.mayHideCells || !(can.insertCells.exists || can.deleteCells.exists)) return;
  const start = y * cols;
  // Too few wrong cells, or nothing but one character to move.
  let wrong = start + first;
  for (let n = 0; n < PROBE; n++) wrong = wanted.firstUnequal(wrong + 1, start + last + 1, shown, 0);
  if (wrong > start + last || shown.runEnd(start + first, start + last) >= start + last) return;
  const distance =
    findDistance(display, start + ((first + last) >> 1), start + first, start + last) ||
    findDistance(display, start + first + 2, start + first, start + last);
  const fill = pairOf(wanted.styleAt(start + last));
  if (!distance || !pen.canErase(fill)) return;
  const alone = priceShift(display, y, first, cols, distance, fill);
  const paired = last + 1 < cols ? priceShift(display, y, first, last + 1, distance, fill) : NEVER;
  const restyle = pen.fits(SPACE, fill) || pen.alike(SPACE, fill, wanted.styleAt(start + first)) ? 0 : RESTYLE;
  const cost = Math.min(alone, paired) + restyle;
  if (cost >= estimate(display, y, shown, start, first, last, cost)) return;
  sendShift(display, y, first, alone <= paired ? cols : last + 1, distance, fill);
}
