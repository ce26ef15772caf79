// Scrolling rows of the terminal: inside a scrolling region, or by deleting lines at one end and inserting at the other.
import { SPACE, UNKNOWN } from '../cells/glyph.ts';
import { pairOf } from '../cells/style.ts';
import { type Display, LOST } from './display.ts';
import { prepareToErase } from './erase.ts';
import { HOP, RESTYLE } from './estimate.ts';
import { motionCost, moveTo, setRegion } from './motion.ts';
import { NEVER } from './sequences.ts';

/** The price of a motion when nothing is known about the cursor. */
const jumpCost = ({ can }: Display, y: number): number => can.address.price(y, 0, 0);

function regionCost(display: Display, top: number, bottom: number): number {
  const { can, rows, regionTop, regionBottom } = display;
  return top === regionTop && bottom === regionBottom ? 0 : can.region.price(top, bottom, rows - 1);
}

/** The price of scrolling the region from wherever the cursor is, and of then going to its new rows. */
function fromAnywhereCost(display: Display, count: number, blank: number): number {
  const { can, palette } = display;
  if (count > 0) return can.scrollUp.price(count) + HOP;
  // xterm.js fills the rows of this one with the default background.
  return palette.background(pairOf(blank)) < 0 ? can.scrollDown.price(-count) + HOP : NEVER;
}

/** The same, for indexing at the region's edge, which leaves the cursor in a new row. */
function fromEdgeCost(display: Display, top: number, bottom: number, count: number): number {
  const { can } = display;
  const edge = count > 0 ? bottom : top;
  const motion = regionCost(display, top, bottom) ? jumpCost(display, edge) : motionCost(display, edge, 0);
  return motion + (count > 0 ? can.index.price(count) + (count > 1 ? HOP : 0) : can.reverseIndex.price(-count));
}

function byRegionCost(display: Display, top: number, bottom: number, count: number, blank: number): number {
  const { work, can } = display;
  const setting = regionCost(display, top, bottom) * (can.cautious ? 2 : 1);
  const again = top === work.scrolledTop && bottom === work.scrolledBottom && !can.cautious;
  const scrolling = Math.min(fromAnywhereCost(display, count, blank), fromEdgeCost(display, top, bottom, count));
  return (again && setting < NEVER ? 0 : setting) + scrolling;
}

const insideRegion = (display: Display, top: number, bottom: number): boolean =>
  top >= display.regionTop && bottom <= display.regionBottom;

function byLinesCost(display: Display, top: number, bottom: number, count: number): number {
  const { can, rows, regionBottom } = display;
  const distance = Math.abs(count);
  const inside = insideRegion(display, top, bottom);
  const setting = inside ? 0 : regionCost(display, 0, rows - 1);
  const deleting = can.deleteLines.price(distance);
  const inserting = can.insertLines.price(distance);
  if (bottom < (inside ? regionBottom : rows - 1)) {
    return setting + jumpCost(display, top) + deleting + jumpCost(display, bottom) + inserting;
  }
  return (
    setting + (inside ? motionCost(display, top, 0) : jumpCost(display, top)) + (count > 0 ? deleting + HOP : inserting)
  );
}

/** The bytes that it takes to move rows `top` to `bottom` up by `count`, or down if it is negative. */
export function scrollCost(display: Display, top: number, bottom: number, count: number, blank: number): number {
  const cost = Math.min(byRegionCost(display, top, bottom, count, blank), byLinesCost(display, top, bottom, count));
  // The motion to the new rows is also in the estimate for painting them.
  return cost - HOP + (display.pen.fits(SPACE, blank) ? 0 : RESTYLE);
}

function scrollByRegion(display: Display, top: number, bottom: number, count: number, blank: number): void {
  const { can, out, rows } = display;
  const fromEdge = fromEdgeCost(display, top, bottom, count) <= fromAnywhereCost(display, count, blank);
  setRegion(display, top, bottom);
  if (fromEdge) moveTo(display, count > 0 ? bottom : top, 0);
  else if (display.x === LOST) display.y = LOST;
  prepareToErase(display, blank);
  if (count > 0) (fromEdge ? can.index : can.scrollUp).send(out, count);
  else (fromEdge ? can.reverseIndex : can.scrollDown).send(out, -count);
  // A character in the region's last cell might scroll it, and a program that is killed would leave it set.
  if (can.cautious) setRegion(display, 0, rows - 1);
}

function scrollByLines(display: Display, top: number, bottom: number, count: number, blank: number): void {
  const { can, out, rows } = display;
  const distance = Math.abs(count);
  if (!insideRegion(display, top, bottom)) setRegion(display, 0, rows - 1);
  const holdsRest = bottom < display.regionBottom;
  if (count > 0 || holdsRest) {
    moveTo(display, count > 0 ? top : bottom - distance + 1, 0);
    prepareToErase(display, blank);
    can.deleteLines.send(out, distance);
  }
  if (count < 0 || holdsRest) {
    moveTo(display, count < 0 ? top : bottom - distance + 1, 0);
    prepareToErase(display, blank);
    can.insertLines.send(out, distance);
  }
}

/** Scrolls the terminal as priced by {@link scrollCost}, and the picture of it. */
export function sendScroll(display: Display, top: number, bottom: number, count: number, blank: number): void {
  const { can, pen, shown, cols, work } = display;
  const byRegion = byRegionCost(display, top, bottom, count, blank) <= byLinesCost(display, top, bottom, count);
  (byRegion ? scrollByRegion : scrollByLines)(display, top, bottom, count, blank);
  const glyph = pen.canErase(blank) && !can.remembersLines ? SPACE : UNKNOWN;
  shown.slide(top * cols, (bottom + 1) * cols, count * cols, glyph, blank);
  work.scrolledTop = top;
  work.scrolledBottom = bottom;
  work.scrolledBy = count;
}
