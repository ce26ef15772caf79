// Erasing many rows at once: the whole screen for `clearok`, or its lower part when painting afresh is cheaper.
import { SPACE, UNKNOWN } from '../cells/glyph.ts';
import { pairOf } from '../cells/style.ts';
import { priceOf } from './abilities.ts';
import { type Display, LOST } from './display.ts';
import { freshCost, HOP, keepCost, RESTYLE } from './estimate.ts';
import { moveTo, setRegion } from './motion.ts';

/** A prime, so that the sample does not line up with the columns. */
const SAMPLE_STEP = 13;
/** About the most that erasing saves on one row. */
const MOST_GAIN = 12;

/** The style to erase rows `top` to `bottom` in: the one that most of their wanted spaces have, by a sample. */
export function commonBlank({ wanted, pen, cols }: Display, top: number, bottom: number): number {
  let leader = 0;
  let lead = 0;
  for (let i = (bottom + 1) * cols - 1; i >= top * cols; i -= SAMPLE_STEP) {
    if (wanted.glyphAt(i) !== SPACE) continue;
    const pair = pairOf(wanted.styleAt(i));
    if (lead === 0) leader = pair;
    lead += pair === leader || pen.alike(SPACE, pair, leader) ? 1 : -1;
  }
  return pen.canErase(leader) ? leader : 0;
}

/** Readies the pen to erase in `style`, and gives the glyph that erased cells then count as. */
export function prepareToErase({ pen }: Display, style: number): number {
  if (pen.canErase(style)) {
    pen.useForSpace(style, style);
    return SPACE;
  }
  pen.normal();
  return UNKNOWN;
}

/** Scrolls every row away, so that the terminal makes new ones of its present width. */
function replaceRows(display: Display): void {
  const { can, out, rows } = display;
  const scroll = can.deleteLines.exists ? can.deleteLines : can.reverseIndex;
  if (!can.clear || !scroll.exists) return;
  display.y = display.x = LOST;
  moveTo(display, 0, 0);
  scroll.send(out, rows);
  display.mayHideCells = false;
}

/** Clears the terminal, trusting nothing about its state. */
export function clearAll(display: Display): void {
  const { can, out, pen, shown, changes, rows, cols } = display;
  const style = commonBlank(display, 0, rows - 1);
  pen.forget();
  out.raw(can.exitLines);
  pen.drawingLines = false;
  if (can.cautious) out.raw(can.insertOff);
  setRegion(display, 0, rows - 1);
  if (display.mayHideCells) replaceRows(display);
  const glyph = prepareToErase(display, style);
  out.raw(can.clear);
  display.y = display.x = can.clear ? 0 : LOST;
  shown.fill(0, rows * cols, can.clear ? glyph : UNKNOWN, style);
  changes.markRows(0, rows - 1, cols);
}

/** How many changed rows have a change of some length that ends in a space. */
function rowsToErase({ wanted, changes, cols }: Display): number {
  let count = 0;
  for (let y = changes.top; y <= changes.bottom; y++) {
    if (changes.last(y) - changes.first(y) > 1 && wanted.glyphAt(y * cols + changes.last(y)) === SPACE) count++;
  }
  return count;
}

/** The row from which erasing in `style`, and painting again, saves most; or the number of rows. */
function bestTop(display: Display, style: number, promising: number): number {
  const { can, pen, changes, rows } = display;
  let top = rows;
  let bestGain = priceOf(can.eraseBelow) + 3 * HOP + (pen.fits(SPACE, style) ? 0 : RESTYLE);
  let gain = 0;
  for (let y = rows - 1; y >= changes.top; y--) {
    const spare = gain + Math.min(promising, y - changes.top + 1) * MOST_GAIN - bestGain;
    if (spare <= 0) break;
    const keep = keepCost(display, y);
    gain += keep - freshCost(display, y, style, keep + spare);
    if (gain <= bestGain) continue;
    top = y;
    bestGain = gain;
  }
  return top;
}

/**
 * Erases the lower part of the screen if that pays, and gives its first row; otherwise the number of rows. With
 * `allLost`, nothing that the terminal shows is worth keeping.
 */
export function eraseBelow(display: Display, allLost: boolean): number {
  const { can, out, pen, shown, changes, rows, cols } = display;
  // Erasing is weighed against every row below, which is wasted work when few rows have anything to erase.
  const promising = rowsToErase(display);
  if (promising < 2 || promising * 16 < rows - changes.top || !can.eraseBelow) return rows;
  const style = commonBlank(display, changes.top, rows - 1);
  if (!pen.canErase(style)) return rows;
  const top = allLost ? 0 : bestTop(display, style, promising);
  if (top === rows) return rows;
  moveTo(display, top, 0);
  prepareToErase(display, style);
  out.raw(can.eraseBelow);
  shown.fill(top * cols, rows * cols, SPACE, style);
  changes.markRows(top, rows - 1, cols);
  return top;
}
