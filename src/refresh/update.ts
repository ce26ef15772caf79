// One update: the bytes that take the terminal from the shown picture to the wanted one.
//
// Big moves come first, each only if an estimate says that it pays: scrolls, then erasing the lower part of the
// screen. Then each row that still differs is shifted sideways if that pays, and painted.

import { isLeftHalf, isRightHalf, UNKNOWN } from '../cells/glyph.ts';
import { type Display, LOST } from './display.ts';
import { clearAll, eraseBelow } from './erase.ts';
import { paintLine } from './line.ts';
import { moveTo, setRegion } from './motion.ts';
import { shiftCells } from './shift.ts';
import { survey } from './survey.ts';

/** Stops trusting the damaged cells, and tells whether they are the whole screen. */
function forgetDamaged(display: Display): boolean {
  const { shown, damage, changes, rows, cols } = display;
  let cells = 0;
  for (let y = damage.top; y <= damage.bottom; y++) {
    if (!damage.has(y)) continue;
    const first = damage.first(y) - (isRightHalf(shown.glyphAt(y * cols + damage.first(y))) ? 1 : 0);
    const last = damage.last(y) + (isLeftHalf(shown.glyphAt(y * cols + damage.last(y))) ? 1 : 0);
    shown.fill(y * cols + first, y * cols + last + 1, UNKNOWN, 0);
    changes.mark(y, first, last);
    cells += last - first + 1;
  }
  damage.clear();
  // Whatever damaged the rows may have moved the cursor and changed the style too.
  display.y = display.x = LOST;
  display.pen.forget();
  return cells === rows * cols;
}

/** Leaves the terminal in plain text of pair 0, in case something else writes to it before the next update. */
function restPen({ pen }: Display): void {
  pen.useLines(false);
  if (pen.known) pen.use(0);
}

/** Writes an update into the display's output. With `clear`, it starts from a cleared terminal. */
export function update(display: Display, clear: boolean): void {
  const { changes, damage, permits } = display;
  display.recoloring?.beforeUpdate(clear);
  const allLost = damage.bottom >= 0 && forgetDamaged(display);
  if (clear) clearAll(display);
  /** The first row that has been erased, with all those below it. They have nothing to shift. */
  let erased = clear ? 0 : display.rows;
  if (survey(display) > 1 && !clear) {
    if (!allLost) display.scroll?.(display);
    erased = eraseBelow(display, allLost);
  }
  for (let y = changes.top; y <= changes.bottom; y++) {
    if (!changes.has(y)) continue;
    if (y < erased && permits.mayShift(y)) shiftCells(display, y);
    paintLine(display, y, changes.first(y), changes.last(y));
  }
  permits.clear(changes.top, changes.bottom);
  changes.clear();
  if (display.can.cautious) restPen(display);
}

/** Undoes the modes that updates leave set, so that other output works as on a fresh terminal. */
export function settle(display: Display): void {
  const { pen, rows, y, x } = display;
  pen.useLines(false);
  setRegion(display, 0, rows - 1);
  if (y !== LOST && x !== LOST) moveTo(display, y, x);
  if (pen.known) pen.normal();
}
