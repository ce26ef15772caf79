// Painting one row: from left to right, each cell that differs is typed, or erased with the spaces that follow it.
import { isLeftHalf, SPACE } from '../cells/glyph.ts';
import { priceOf } from './abilities.ts';
import type { Display } from './display.ts';
import { typeDoubtful } from './doubtful.ts';
import { blankRow, estimate, HOP } from './estimate.ts';
import { motionCost, moveTo } from './motion.ts';
import { NEVER } from './sequences.ts';
import { styleAfterSpaces, typeAt } from './typing.ts';

const DEARER_THAN_ERASING = 12;

/** Where a stretch of wanted spaces ends, where its last wrong cell is, and what typing over those would cost. */
const stretch = { end: 0, lastWrong: 0, typingCost: 0 };

/** Where the spaces that look like the one at `index` end, looking no further than `limit`. */
function spacesEnd({ wanted, pen }: Display, index: number, limit: number): number {
  const style = wanted.styleAt(index);
  let end = index;
  while (
    end < limit &&
    wanted.glyphAt(end) === SPACE &&
    (end === index || pen.alike(SPACE, style, wanted.styleAt(end)))
  ) {
    end = wanted.runEnd(end, limit);
  }
  return end;
}

/** Fills in `stretch` for the spaces at `y`, `x`. It looks past `last` only if the wrong cells are worth erasing. */
function measure(display: Display, y: number, x: number, last: number): void {
  const { wanted, shown, cols } = display;
  const start = y * cols;
  let end = spacesEnd(display, start + x, start + last + 1);
  let lastWrong = start + x;
  let cost = 1;
  for (let i = lastWrong + 1; i < end; i++) {
    i = cost > DEARER_THAN_ERASING ? wanted.lastUnequal(i, end, shown, 0) : wanted.firstUnequal(i, end, shown, 0);
    if (i === end || i <= lastWrong) break;
    if (cost <= DEARER_THAN_ERASING && display.matches(i, shown, i)) continue;
    cost += Math.min(i - lastWrong, HOP + 1);
    lastWrong = i;
  }
  if (cost > 2 && end > start + last) end = spacesEnd(display, end - 1, start + cols);
  stretch.end = end - start;
  stretch.lastWrong = lastWrong - start;
  stretch.typingCost = cost;
}

function startErasing(display: Display, y: number, x: number, index: number): void {
  moveTo(display, y, x);
  const later = styleAfterSpaces(display, y * display.cols + stretch.end - 1, (y + 1) * display.cols);
  display.pen.useForSpace(display.wanted.styleAt(index), later);
}

/** Erases the measured stretch if that beats typing it, and tells whether it did. */
function eraseStretch(display: Display, y: number, x: number, last: number): boolean {
  const { can, out, wanted, shown, cols } = display;
  const { end, lastWrong, typingCost } = stretch;
  const index = y * cols + x;
  const count = lastWrong - x + 1;
  const typing = Math.min(typingCost, 1 + can.repeat.price(Math.max(count - 1, 1)));
  // Erasing leaves the cursor behind, which costs a motion if the next thing to type is close.
  const follows = lastWrong + 1 === end && end <= last && !display.matches(y * cols + end, shown, y * cols + end);
  const byCount = can.eraseCells.price(count) + (follows ? can.right.price(count) : 0);
  if (end === cols && priceOf(can.eraseRight) <= Math.min(typing, byCount)) {
    startErasing(display, y, x, index);
    out.raw(can.eraseRight);
  } else if (typing <= priceOf(can.eraseLeft) && typing <= byCount) {
    return false;
  } else if (
    spacesEnd(display, y * cols, index + 1) > index &&
    motionCost(display, y, lastWrong) + priceOf(can.eraseLeft) + (follows ? 1 : 0) <
      motionCost(display, y, x) + Math.min(typing, byCount)
  ) {
    startErasing(display, y, lastWrong, index);
    out.raw(can.eraseLeft);
  } else if (byCount < typing) {
    startErasing(display, y, x, index);
    can.eraseCells.send(out, count);
  } else {
    return false;
  }
  shown.copy(index, wanted, index, end - x);
  return true;
}

/** Erases the rest of the row if painting it afresh is cheaper than mending it, and tells whether it did. */
function eraseRest(display: Display, y: number, x: number, last: number): boolean {
  const { can, out, wanted, shown, cols } = display;
  const index = y * cols + x;
  const style = wanted.styleAt(index);
  const mending = estimate(display, y, shown, y * cols, x, last, NEVER) - priceOf(can.eraseRight) - HOP;
  if (estimate(display, y, blankRow(display, style), 0, x, cols - 1, mending) >= mending) return false;
  startErasing(display, y, x, index);
  out.raw(can.eraseRight);
  shown.fill(index, index + cols - x, SPACE, style);
  return true;
}

/** Makes the terminal's row `y` look as wanted, given that it differs only from column `first` to `changed`. */
export function paintLine(display: Display, y: number, first: number, changed: number): void {
  const { can, wanted, shown, pen, cols } = display;
  const start = y * cols;
  let last = changed;
  /** Spaces before this column have been measured, and are to be typed. */
  let measured = 0;
  let mayEraseRest = true;
  let x = first;
  while (x <= last) {
    const index = start + x;
    if (display.matches(index, shown, index)) {
      const alike = shown.runEnd(index, wanted.runEnd(index, start + last + 1));
      shown.copy(index, wanted, index, alike - index);
      x = wanted.firstUnequal(alike, start + last + 1, shown, 0) - start;
      continue;
    }
    if (wanted.glyphAt(index) === SPACE && x >= measured && x < last && pen.canErase(wanted.styleAt(index))) {
      measure(display, y, x, last);
      measured = stretch.end;
      if (mayEraseRest && stretch.typingCost > HOP && stretch.end < cols) {
        mayEraseRest = false;
        if (eraseRest(display, y, x, last)) {
          last = cols - 1;
          continue;
        }
      }
      if (stretch.typingCost > 2 && eraseStretch(display, y, x, last)) {
        x = stretch.end;
        continue;
      }
    }
    if (can.caution?.isDoubtful(wanted.glyphAt(index))) {
      last = Math.max(last, typeDoubtful(display, y, x, can.caution));
      x += isLeftHalf(wanted.glyphAt(index)) ? 2 : 1;
    } else {
      x = typeAt(display, y, x, last + 1);
    }
  }
}
