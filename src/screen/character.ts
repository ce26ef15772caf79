// The two forms in which a program gives a character with its style: `chtype` and `cchar_t`.
import { characterEnd, codePointOf, glyphAt, glyphFor, isCluster, textOf } from '../cells/glyph.ts';
import { A_CHARTEXT, fromAttr, pairOf, toAttr } from '../cells/style.ts';
import { isBits } from './status.ts';

/** Attributes and a colour pair, joined with `|`, as in `A_BOLD | COLOR_PAIR(1)`. */
export type attr_t = number;

/** A character code joined with attributes by `|`, or a string of one character. */
export type chtype = number | string;

/** A complex character: any one character, with its marks, attributes and colour pair. See {@link setcchar}. */
export interface cchar_t {
  readonly text: string;
  readonly attrs: attr_t;
  readonly pair: number;
}

/** What {@link glyphOf} gives for a value that is no character. */
export const INVALID = -1;

export class ComplexCharacter implements cchar_t {
  readonly text: string;
  readonly attrs: attr_t;
  readonly pair: number;
  readonly style: number;
  /** The glyph, if it is one that lasts: a cluster's number is good only while a window holds it. */
  readonly glyph: number;

  constructor(text: string, style: number) {
    const glyph = text ? glyphFor(text) : 0;
    this.text = text;
    this.attrs = toAttr(style);
    this.pair = pairOf(style);
    this.style = style;
    this.glyph = isCluster(glyph) ? INVALID : glyph;
    Object.freeze(this);
  }
}

const recent: ComplexCharacter[] = [];

/** Being values, equal complex characters can be one object. A line of them then costs no memory of its own. */
export function complexCharacter(text: string, style: number): ComplexCharacter {
  const slot = (text.charCodeAt(0) + style * 97 + (style >> 16) * 31) & 0x1ff;
  if (recent[slot]?.text !== text || recent[slot].style !== style) recent[slot] = new ComplexCharacter(text, style);
  return recent[slot];
}

/** The glyph of a `chtype` or a `cchar_t`, or `INVALID`. It is 0 for no character at all. */
export function glyphOf(ch: chtype | cchar_t | null): number {
  if (typeof ch === 'number') return isBits(ch) ? ch & A_CHARTEXT : INVALID;
  if (ch instanceof ComplexCharacter) return ch.glyph === INVALID ? glyphFor(ch.text) : ch.glyph;
  if (typeof ch !== 'string' || !ch) return INVALID;
  return characterEnd(ch, 0, ch.length) === ch.length ? glyphAt(ch, 0, ch.length) : INVALID;
}

/** The style of a `chtype` or a `cchar_t`. */
export function styleOf(ch: chtype | cchar_t | null): number {
  return typeof ch === 'number' ? fromAttr(ch) : ch instanceof ComplexCharacter ? ch.style : 0;
}

/** A cell as a `chtype`, which has room for the lowest 8 bits of the character only. */
export const toChtype = (glyph: number, style: number): number =>
  (toAttr(style) | (codePointOf(glyph) & A_CHARTEXT)) >>> 0;

export const toCchar = (glyph: number, style: number): cchar_t => complexCharacter(textOf(glyph), style);

/** The two characters that stand for a control: `^A`, `^?`, or for a C1 control `~A`. */
export const spellControl = (code: number): string =>
  (code < 0x80 ? '^' : '~') + String.fromCharCode((code & 0x7f) ^ 0x40);
