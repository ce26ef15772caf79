// Sending the wanted characters at the cursor.
import { codePointOf, isCluster, isLeftHalf, isSimple, SPACE, stateOf, textOf } from '../cells/glyph.ts';
import { A_ALTCHARSET } from '../cells/style.ts';
import { advance, isControl, joins } from '../cells/width.ts';
import { type Display, LOST } from './display.ts';
import { isPlainInLineSet, nameOfBox } from './line-drawing.ts';
import { moveTo } from './motion.ts';
import { utf8Length } from './output.ts';

/** How far ahead to look for what a change of character set could also serve. */
const LOOK_AHEAD = 24;

/** The style of the character after the spaces at `index`, if there is one before `end`; otherwise their own. */
export function styleAfterSpaces({ wanted }: Display, index: number, end: number): number {
  const next = wanted.runEnd(index, end);
  return wanted.styleAt(next < end && wanted.glyphAt(next) !== SPACE ? next : index);
}

/** The byte that draws a cell in the terminal's line-drawing set, or 0. */
function lineByte({ can, pen }: Display, glyph: number, style: number): number {
  if (can.cautious && (glyph >= 0x80 || pen.barred(style) & A_ALTCHARSET)) return 0;
  const name = glyph >= 0x80 ? nameOfBox(glyph) : style & A_ALTCHARSET ? glyph : 0;
  return can.drawsLine[name] ? name : 0;
}

/** Whether the line-drawing set saves more over UTF-8, on the cells from `index`, than going into it and out costs. */
function linesPay(display: Display, index: number, end: number): boolean {
  const { can, wanted } = display;
  let owed = can.enterLines.length + can.exitLines.length;
  for (let i = index; i < end && i < index + LOOK_AHEAD; i++) {
    if (!lineByte(display, wanted.glyphAt(i), wanted.styleAt(i))) {
      if (wanted.glyphAt(i) < 0x80 && !isPlainInLineSet(wanted.glyphAt(i))) break;
    } else if (
      !can.repeat.exists ||
      i < index + 2 ||
      wanted.glyphAt(i) !== wanted.glyphAt(i - 1) ||
      wanted.glyphAt(i) !== wanted.glyphAt(i - 2)
    ) {
      owed -= 2;
      if (owed <= 0) return true;
    }
  }
  return false;
}

/** Sends the character of the cell at `index`, and gives its length in bytes. */
function sendGlyph(display: Display, index: number, end: number): number {
  const { can, out, pen, wanted } = display;
  const glyph = wanted.glyphAt(index);
  const style = wanted.styleAt(index);
  const line = lineByte(display, glyph, style);
  if (line && (pen.drawingLines || can.cautious || linesPay(display, index, end))) {
    pen.useLines(true);
    out.byte(line);
    return 1;
  }
  let code = codePointOf(glyph);
  if (style & A_ALTCHARSET && isSimple(glyph)) code = display.pictureFor(code);
  // Calls such as `addchstr` store controls as they are.
  if (isControl(code)) code = SPACE;
  pen.prepareFor(code);
  if (isCluster(glyph)) out.text(textOf(glyph));
  else out.codePoint(code);
  return utf8Length(code);
}

/** Whether the terminal would take `glyph`, typed straight after `before`, as part of the same character. */
const wouldJoin = (before: number, glyph: number): boolean => joins(advance(codePointOf(glyph), stateOf(before)));

/** How many cells from `index` on repeat it, up to the last of them that needs painting. */
function runLength({ wanted, shown }: Display, index: number, end: number): number {
  let length = 1;
  for (let i = index + 1; i < end && wanted.equalsAt(i, wanted, index); i++) {
    if (!wanted.equalsAt(i, shown, i)) length = i - index + 1;
  }
  return length;
}

/** Notes that typing has taken the cursor to column `x`, which may be just past the row's end. */
export function advanceCursor(display: Display, x: number): void {
  const { can, cols } = display;
  display.x = x < cols ? x : LOST;
  // Terminals disagree on where it is then.
  if (x >= cols && can.cautious) display.y = LOST;
}

/** Draws the screen's last character on a terminal that may scroll if it is simply typed. False if it has to be. */
function typeCorner(display: Display, y: number, x: number): boolean {
  const { can, out, pen, wanted, shown, cols, permits } = display;
  const index = y * cols + x;
  const end = (y + 1) * cols;
  const narrow =
    x > 0 &&
    [index, index - 1].every((at) => isSimple(wanted.glyphAt(at)) && !can.caution?.isDoubtful(wanted.glyphAt(at)));
  if (can.wrapOff) {
    moveTo(display, y, x);
    pen.use(wanted.styleAt(index));
    out.raw(can.wrapOff);
    sendGlyph(display, index, end);
    out.raw(can.wrapOn);
  } else if (narrow && can.insertOn && permits.mayShift(y)) {
    // It is typed one cell early, and pushed into place.
    for (const at of [index, index - 1]) {
      moveTo(display, y, x - 1);
      pen.use(wanted.styleAt(at));
      if (at < index) out.raw(can.insertOn);
      sendGlyph(display, at, end);
      display.x = x;
    }
    out.raw(can.insertOff);
  } else {
    // Where it is sure to scroll, the cell stays as it is, and is painted if a scroll takes it elsewhere.
    return can.wrapsAtOnce;
  }
  shown.copy(index, wanted, index, cols - x);
  advanceCursor(display, cols);
  return true;
}

/** Whether the cell at `index` is plain text in `style` that has to be typed, and is not the start of a run. */
function isLetter({ wanted, shown }: Display, index: number, end: number, style: number): boolean {
  if (index >= end || wanted.styleAt(index) !== style) return false;
  const glyph = wanted.glyphAt(index);
  if (glyph <= SPACE || glyph > 0x7e || glyph === shown.glyphAt(index)) return false;
  return index + 2 >= end || wanted.glyphAt(index + 2) !== glyph || wanted.glyphAt(index + 1) !== glyph;
}

/**
 * Goes on typing from `index` for as long as there is nothing to decide: letters, and the single spaces between them,
 * which no motion can beat. Gives the index after them.
 */
function typeWords(display: Display, index: number, end: number, style: number): number {
  const { out, wanted, shown } = display;
  let i = index;
  while (
    isLetter(display, i, end, style) ||
    (isLetter(display, i + 1, end, style) && wanted.glyphAt(i) === SPACE && wanted.styleAt(i) === style)
  ) {
    out.byte(wanted.glyphAt(i++));
  }
  shown.copy(index, wanted, index, i - index);
  return i;
}

/**
 * Types the wanted character at `y`, `x`, and its repeats or the words after it before column `limit`. Gives the
 * column after them.
 */
export function typeAt(display: Display, y: number, x: number, limit: number): number {
  const { can, out, pen, wanted, shown, cols } = display;
  const index = y * cols + x;
  const glyph = wanted.glyphAt(index);
  const style = wanted.styleAt(index);
  let count = isLeftHalf(glyph) ? 2 : 1;
  const end = index - x + limit;
  if (can.mayWrapAtOnce && y === display.rows - 1 && x + count === cols && typeCorner(display, y, x)) return cols;
  // An explicit move keeps apart two characters, such as the halves of a flag, that the program put in two cells.
  if (glyph > 0xa8 && x > 0 && x === display.x && wouldJoin(wanted.glyphAt(index - 1), glyph)) display.x = LOST;
  if (x !== display.x || y !== display.y) {
    // A short gap can be typed over only in its own style, which may be the one that comes next.
    const restyleFirst = x > 0 && can.movesInStyle && !pen.fits(shown.glyphAt(index - 1), shown.styleAt(index - 1));
    if (restyleFirst && glyph !== SPACE) pen.use(style);
    moveTo(display, y, x);
  }
  if (glyph !== SPACE) pen.use(style);
  else if (!pen.fits(SPACE, style)) pen.useForSpace(style, styleAfterSpaces(display, index, end));
  let length = 1;
  if (glyph >= SPACE && glyph < 0x7f && !(style & A_ALTCHARSET)) {
    pen.prepareFor(glyph);
    out.byte(glyph);
  } else {
    length = sendGlyph(display, index, end);
  }
  if (index + 2 < end && wanted.glyphAt(index + 2) === glyph && isSimple(glyph) && !wouldJoin(glyph, glyph)) {
    const repeats = runLength(display, index, end) - 1;
    if (repeats > 0 && can.repeat.price(repeats) < repeats * length) {
      can.repeat.send(out, repeats);
      count += repeats;
    }
  }
  shown.copy(index, wanted, index, count);
  if (glyph !== SPACE && !pen.drawingLines && !(style & A_ALTCHARSET)) {
    // The screen's last cell may need care.
    count = typeWords(display, index + count, Math.min(end, display.rows * cols - 1), style) - index;
  }
  advanceCursor(display, x + count);
  return x + count;
}
