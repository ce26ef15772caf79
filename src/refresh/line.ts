// Painting one row: from left to right, each cell that differs is typed, or erased with the spaces that follow it.
import { SPACE } from '../cells/glyph.ts';
import { priceOf } from './abilities.ts';
import type { Display } from './display.ts';
import { estimate, HOP } from './estimate.ts';
import { motionCost, moveTo } from './motion.ts';
import { styleAfterSpaces, typeAt } from './typing.ts';

/** Where a stretch of wanted spaces ends, where its last wrong cell is, and what typing over those would cost. */
const stretch = { end: 0, lastWrong: 0, typingCost: 0 };

/** Fills in `stretch` for the spaces at `y`, `x`. It looks past `last` only if the wrong cells are worth erasing. */
function measure(display: Display, y: number, x: number, last: number): void {
  const { wanted, shown, pen, cols } = display;
  const { glyphs, styles } = wanted;
  const start = y * cols;
  const style = styles[start + x];
  let end = x + 1;
  let lastWrong = x;
  let cost = 1;
  for (; end < cols && (end <= last || cost > 2); end++) {
    const i = start + end;
    if (glyphs[i] !== SPACE || (styles[i] !== style && !pen.alike(SPACE, style, styles[i]))) break;
    if (end > last || display.matches(i, shown, i)) continue;
    cost += Math.min(end - lastWrong, HOP + 1);
    lastWrong = end;
  }
  stretch.end = end;
  stretch.lastWrong = lastWrong;
  stretch.typingCost = cost;
}

function startErasing(display: Display, y: number, x: number, index: number): void {
  moveTo(display, y, x);
  const later = styleAfterSpaces(display, y * display.cols + stretch.end - 1, (y + 1) * display.cols);
  display.pen.useForSpace(display.wanted.styles[index], later);
}

/** Whether the row is all spaces like the one at `x`, from its start. */
function blankFromMargin({ wanted, pen, cols }: Display, y: number, x: number): boolean {
  const style = wanted.styles[y * cols + x];
  for (let i = y * cols + x - 1; i >= y * cols; i--) {
    if (wanted.glyphs[i] !== SPACE || !pen.alike(SPACE, style, wanted.styles[i])) return false;
  }
  return true;
}

/** Erases the measured stretch if that beats typing it, and tells whether it did. */
function eraseStretch(display: Display, y: number, x: number, last: number): boolean {
  const { can, out, wanted, shown, cols } = display;
  const { end, lastWrong, typingCost } = stretch;
  const index = y * cols + x;
  const count = lastWrong - x + 1;
  const typing = Math.min(typingCost, 1 + can.repeat.cost(Math.max(count - 1, 1)));
  // Erasing leaves the cursor behind, which costs a motion if the next thing to type is close.
  const follows = lastWrong + 1 === end && end <= last && !display.matches(y * cols + end, shown, y * cols + end);
  const byCount = can.eraseCells.cost(count) + (follows ? can.right.cost(count) : 0);
  if (end === cols && priceOf(can.eraseRight) <= Math.min(typing, byCount)) {
    startErasing(display, y, x, index);
    out.text(can.eraseRight);
  } else if (typing <= priceOf(can.eraseLeft) && typing <= byCount) {
    return false;
  } else if (
    blankFromMargin(display, y, x) &&
    motionCost(display, y, lastWrong) + priceOf(can.eraseLeft) + (follows ? 1 : 0) <
      motionCost(display, y, x) + Math.min(typing, byCount)
  ) {
    startErasing(display, y, lastWrong, index);
    out.text(can.eraseLeft);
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
  const { can, out, wanted, shown, cols, work } = display;
  const index = y * cols + x;
  const style = wanted.styles[index];
  const mending = estimate(display, y, shown, y * cols, x, last);
  work.trial.fill(x, cols, SPACE, style);
  if (priceOf(can.eraseRight) + HOP + estimate(display, y, work.trial, 0, x, cols - 1) >= mending) return false;
  startErasing(display, y, x, index);
  out.text(can.eraseRight);
  shown.fill(index, index + cols - x, SPACE, style);
  return true;
}

/** Makes the terminal's row `y` look as wanted, given that it differs only from column `first` to `changed`. */
export function paintLine(display: Display, y: number, first: number, changed: number): void {
  const { wanted, shown, pen, cols } = display;
  const { glyphs, styles } = wanted;
  const start = y * cols;
  let last = changed;
  /** Spaces before this column have been measured, and are to be typed. */
  let measured = 0;
  let mayEraseRest = true;
  let x = first;
  while (x <= last) {
    const index = start + x;
    if (display.matches(index, shown, index)) {
      shown.styles[index] = styles[index];
      x++;
      continue;
    }
    if (glyphs[index] === SPACE && x >= measured && x < last && pen.canErase(styles[index])) {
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
    x = typeAt(display, y, x, last + 1);
  }
}
