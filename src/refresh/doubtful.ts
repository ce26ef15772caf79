// Typing a character that the terminal may take to be narrower or wider than curses does, so that all else stays right.
import { isLeftHalf, isSimple, SPACE, UNKNOWN } from '../cells/glyph.ts';
import type { Caution } from '../terminfo/profile.ts';
import { type Display, LOST } from './display.ts';
import { moveTo } from './motion.ts';
import { advanceCursor, typeAt } from './typing.ts';

/**
 * Types the wanted character at `y`, `x`: on blanks, in case it is narrower, and with the cursor lost afterwards. The
 * cells that it covers if it is wider become unknown. Gives the last column that it may have reached.
 */
export function typeDoubtful(display: Display, y: number, x: number, { fitApart }: Caution): number {
  const { can, out, pen, wanted, shown, rows, cols } = display;
  const index = y * cols + x;
  const glyph = wanted.glyphAt(index);
  const style = wanted.styleAt(index);
  const width = isLeftHalf(glyph) ? 2 : 1;
  const room = cols - x - (can.wrapsAtOnce && y === rows - 1 ? 1 : 0);
  if (width > room) return typeAt(display, y, x, cols) - 1;

  moveTo(display, y, x);
  pen.use(style);
  pen.useLines(false);
  out.raw(' '.repeat(width));
  advanceCursor(display, x + width);
  moveTo(display, y, x);
  pen.use(style);

  const { text, columns } = fitApart(glyph, room);
  const mayWrap = room === 1 && isSimple(glyph) && can.wrapOff !== '';
  if (mayWrap) out.raw(can.wrapOff);
  out.text(text);
  if (mayWrap) out.raw(can.wrapOn);
  display.y = display.x = LOST;

  // A narrow symbol that is drawn wide may keep the space after it: painting that would cut the symbol in half.
  const least = room === 1 || (isSimple(glyph) && wanted.glyphAt(index + 1) === SPACE) ? 1 : 2;
  const reach = Math.max(columns, least);
  shown.copy(index, wanted, index, width);
  shown.fill(index + width, index + reach, UNKNOWN, 0);
  return x + reach - 1;
}
