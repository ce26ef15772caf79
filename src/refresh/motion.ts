// Moving the cursor by the fewest bytes: straight to an address, or up or down and then along the row, starting from
// the present column or from a carriage return. Going right, typing again what is already there may be shortest.
import { SPACE } from '../cells/glyph.ts';
import { A_ALTCHARSET } from '../cells/style.ts';
import { priceOf } from './abilities.ts';
import { type Display, LOST } from './display.ts';
import { isPlainInLineSet } from './line-drawing.ts';
import { NEVER } from './sequences.ts';

/** No other way along a row costs more than this. */
const LONGEST_RETYPE = 5;

function canRetype({ shown, pen, cols }: Display, y: number, from: number, to: number): boolean {
  if (to - from > LONGEST_RETYPE) return false;
  for (let i = y * cols + from; i < y * cols + to; i++) {
    const glyph = shown.glyphAt(i);
    const style = shown.styleAt(i);
    if (glyph < SPACE || glyph > 0x7e || style & A_ALTCHARSET || !pen.fits(glyph, style)) return false;
    if (pen.drawingLines && !isPlainInLineSet(glyph)) return false;
  }
  return true;
}

/** The price of a relative move between rows. It cannot leave the scrolling region: it would stop there, or scroll. */
function stepCost({ can, regionTop, regionBottom }: Display, from: number, to: number): number {
  if (to > from) return from <= regionBottom && to > regionBottom ? NEVER : can.down.price(to - from);
  return from >= regionTop && to < regionTop ? NEVER : can.up.price(from - to);
}

function verticalCost(display: Display, from: number, to: number): number {
  return from === to ? 0 : Math.min(stepCost(display, from, to), display.can.toRow.price(to + 1));
}

function moveVertically(display: Display, from: number, to: number): void {
  if (from === to) return;
  const { can, out } = display;
  if (can.toRow.price(to + 1) < stepCost(display, from, to)) can.toRow.send(out, to + 1);
  else if (to > from) can.down.send(out, to - from);
  else can.up.send(out, from - to);
}

function slideCost({ can }: Display, from: number, to: number): number {
  if (from === LOST) return NEVER;
  return to > from ? can.right.price(to - from) : can.left.price(from - to);
}

function horizontalCost(display: Display, y: number, from: number, to: number): number {
  if (from === to) return 0;
  const cost = Math.min(slideCost(display, from, to), display.can.toColumn.price(to + 1));
  return from !== LOST && to > from && to - from < cost && canRetype(display, y, from, to) ? to - from : cost;
}

/** Moves along row `y` in the way that {@link horizontalCost} found to cost `cost`. */
function moveHorizontally(display: Display, y: number, from: number, to: number, cost: number): void {
  if (from === to) return;
  const { can, out, shown, cols } = display;
  if (slideCost(display, from, to) === cost) (to > from ? can.right : can.left).send(out, Math.abs(to - from));
  else if (can.toColumn.price(to + 1) === cost) can.toColumn.send(out, to + 1);
  else for (let x = from; x < to; x++) out.byte(shown.glyphAt(y * cols + x));
}

/** Prices the cheapest way to `y`, `x`, and if `go` is set takes it. */
function travel(display: Display, y: number, x: number, go: boolean): number {
  const { can, out, y: fromY, x: fromX } = display;
  const byHome = y === 0 && x === 0 ? priceOf(can.home) : NEVER;
  const byAddress = can.address.price(y, x, 0);
  const vertical = fromY === LOST ? NEVER : verticalCost(display, fromY, y);
  const absolute = Math.min(byHome, byAddress);
  let along = NEVER;
  let afterReturn = NEVER;
  if (vertical < absolute) {
    along = horizontalCost(display, y, fromX, x);
    // From the margin, only typing or a short step can beat a move to the column's address.
    if (along > 1 && (x < 10 || along > 5)) afterReturn = horizontalCost(display, y, 0, x);
  }
  const byReturn = priceOf(can.carriageReturn) + afterReturn;
  const relative = vertical + Math.min(along, byReturn);
  if (!go) return Math.min(absolute, relative);
  if (absolute <= relative) {
    if (byHome < byAddress) out.raw(can.home);
    else can.address.send(out, y, x, 0);
  } else if (byReturn < along) {
    out.raw(can.carriageReturn);
    moveVertically(display, fromY, y);
    moveHorizontally(display, y, 0, x, afterReturn);
  } else if (fromX === LOST) {
    // A wrap is pending, and terminals disagree on what a line feed does then.
    moveHorizontally(display, y, fromX, x, along);
    moveVertically(display, fromY, y);
  } else {
    moveVertically(display, fromY, y);
    moveHorizontally(display, y, fromX, x, along);
  }
  display.y = y;
  display.x = x;
  return 0;
}

export function motionCost(display: Display, y: number, x: number): number {
  return y === display.y && x === display.x ? 0 : travel(display, y, x, false);
}

export function moveTo(display: Display, y: number, x: number): void {
  if (y === display.y && x === display.x) return;
  const { can, out, pen } = display;
  if (can.cautious) pen.useLines(false);
  if (!can.movesInStyle && pen.attributes) pen.normal();
  // With one row there is no other row to be lost in.
  if (display.rows === 1) display.y = 0;
  if (display.y === LOST && !can.address.exists && can.home) {
    out.raw(can.home);
    display.y = display.x = 0;
  }
  travel(display, y, x, true);
}

/** Sets the terminal's scrolling region, which moves its cursor. */
export function setRegion(display: Display, top: number, bottom: number): void {
  if (top === display.regionTop && bottom === display.regionBottom) return;
  display.can.region.send(display.out, top, bottom, display.rows - 1);
  display.regionTop = top;
  display.regionBottom = bottom;
  display.y = display.x = LOST;
}
