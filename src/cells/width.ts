// How code points gather into characters, and how many columns each character takes.
//
// The engine and xterm.js both fold `advance` over the text, so they cannot disagree about the cursor. Its state has
// the layout of xterm.js's `charProperties`: bit 0 "joins the character before", bits 1-2 the width, then the kind.
// East Asian widths come from a generated table; marks and emoji from the runtime's own Unicode tables.
import { RUNS } from './wide-ranges.ts';

const JOINS = 1;
const NARROW = 1 << 1;
const WIDE = 2 << 1;
const WIDTH = 3 << 1;
const EMOJI = 1 << 3;
const EMOJI_THEN_JOINER = 2 << 3;
const HALF_FLAG = 3 << 3;
const KEYCAP_BASE = 4 << 3;
const KIND = 7 << 3;
const KNOWN = 1;

const ZERO_WIDTH_JOINER = 0x200d;
const EMOJI_PRESENTATION = 0xfe0f;

// The format characters left out are the soft hyphen, and visible signs that stand before Arabic, Syriac and Kaithi numbers.
const zeroWidth =
  /(?![\xad\u0600-\u0605\u06dd\u070f\u08e2\u{110bd}\u{110cd}])[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff\ud7b0-\ud7ff]/u;
const emoji = /\p{Emoji}/u;

let classes: Uint8Array | undefined;

const isFlagHalf = (codePoint: number): boolean => codePoint >= 0x1f1e6 && codePoint <= 0x1f1ff;
const isSkinTone = (codePoint: number): boolean => codePoint >= 0x1f3fb && codePoint <= 0x1f3ff;

function classify(codePoint: number): number {
  if (isFlagHalf(codePoint)) return NARROW | HALF_FLAG;
  const text = String.fromCodePoint(codePoint);
  if (zeroWidth.test(text)) return 0;
  let run = 0;
  for (let end = RUNS[0]; end <= codePoint; end += RUNS[run]) run++;
  const width = run % 2 ? WIDE : NARROW;
  if (!emoji.test(text)) return width;
  return width | (codePoint < 0x80 ? KEYCAP_BASE : EMOJI);
}

/** The state after a code point that starts a character. */
function alone(codePoint: number): number {
  if (codePoint >= 0x20000) return classify(codePoint);
  classes ??= new Uint8Array(0x20000);
  classes[codePoint] ||= classify(codePoint) | KNOWN;
  return classes[codePoint] & ~KNOWN;
}

/** Whether a UTF-16 unit above ASCII is a whole character, one column wide, that joins nothing before it. */
export const standsAlone = (unit: number): boolean => unit >= 0xa0 && unit >> 11 !== 0x1b && alone(unit) === NARROW;

/** The state after `codePoint`, given the state `before` it. Text starts in state 0. */
export function advance(codePoint: number, before: number): number {
  const own = alone(codePoint);
  if ((before & WIDTH) === 0) return own;
  const kind = before & KIND;
  if (own === 0) {
    if (kind === KEYCAP_BASE && codePoint === EMOJI_PRESENTATION) return JOINS | WIDE;
    if (kind !== EMOJI) return JOINS | (before & WIDTH);
    if (codePoint === EMOJI_PRESENTATION) return JOINS | WIDE | EMOJI;
    return JOINS | (before & WIDTH) | (codePoint === ZERO_WIDTH_JOINER ? EMOJI_THEN_JOINER : EMOJI);
  }
  if (kind === HALF_FLAG && (own & KIND) === HALF_FLAG) return JOINS | WIDE;
  if (kind === EMOJI_THEN_JOINER && (own & KIND) === EMOJI) return JOINS | WIDE | EMOJI;
  if (kind === EMOJI && isSkinTone(codePoint)) return JOINS | WIDE | EMOJI;
  return own;
}

/** Whether the code point that led to `state` belongs to the character before it. */
export const joins = (state: number): boolean => (state & JOINS) !== 0;

/** The columns that the current character takes so far: 0 only for a mark with nothing to sit on. */
export const widthOf = (state: number): number => (state & WIDTH) >> 1;

/** Whether a code point is a C0 or C1 control, or DEL. */
export const isControl = (codePoint: number): boolean => codePoint < 0x20 || (codePoint >= 0x7f && codePoint < 0xa0);

/** The state after all of `text`. */
export function stateAfter(text: string): number {
  let state = 0;
  for (const char of text) state = advance(char.codePointAt(0) as number, state);
  return state;
}

/** Splits text into characters: each a base with all that joins it. Nothing joins a control. */
export function splitCharacters(text: string): string[] {
  const characters: string[] = [];
  let state = 0;
  for (const char of text) {
    const codePoint = char.codePointAt(0) as number;
    state = isControl(codePoint) ? 0 : advance(codePoint, state);
    if (joins(state)) characters[characters.length - 1] += char;
    else characters.push(char);
  }
  return characters;
}

/** The columns that `text` takes, or -1 if it holds a control. */
export function textWidth(text: string): number {
  let columns = 0;
  let state = 0;
  for (const char of text) {
    const codePoint = char.codePointAt(0) as number;
    if (isControl(codePoint)) return -1;
    const next = advance(codePoint, state);
    columns += widthOf(next) - (joins(next) ? widthOf(state) : 0);
    state = next;
  }
  return columns;
}
