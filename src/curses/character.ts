// The two forms in which a program gives a character with its style: `chtype` and `cchar_t`.
import { characterEnd, codePointOf, glyphAt, glyphFor, isCluster, readCodePoint, textOf } from '../cells/glyph.ts';
import { A_CHARTEXT, fromAttr, LAST_PAIR, makeStyle, pairOf, toAttr } from '../cells/style.ts';
import { isControl, textWidth } from '../cells/width.ts';
import { isBetween, isBits } from './status.ts';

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
function complexCharacter(text: string, style: number): ComplexCharacter {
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

/**
 * Makes a complex character from the first character of `text`, with whatever joins it: marks, or the rest of an
 * emoji. Null if an argument is out of range.
 */
export function setcchar(text: string, attrs: attr_t, pair: number): cchar_t | null {
  if (typeof text !== 'string' || !isBits(attrs) || !isBetween(pair, 0, LAST_PAIR)) return null;
  const end = isControl(text.charCodeAt(0)) ? 1 : characterEnd(text, 0, text.length);
  const first = text && String.fromCodePoint(readCodePoint(text, 0));
  return complexCharacter(first + text.slice(first.length, end), makeStyle(attrs, pair));
}

/** The parts of a complex character, as `[text, attrs, pair]`. */
export function getcchar(wch: cchar_t | null): [text: string, attrs: attr_t, pair: number] | null {
  return wch instanceof ComplexCharacter ? [wch.text, wch.attrs, wch.pair] : null;
}

/** The two characters that stand for a control: `^A`, `^?`, or for a C1 control `~A`. */
export const spellControl = (code: number): string =>
  (code < 0x80 ? '^' : '~') + String.fromCharCode((code & 0x7f) ^ 0x40);

/** A printable form of a character: `^A` for a control, `~A` for a C1 control, `M-A` for a byte above those. */
export function unctrl(ch: chtype): string | null {
  const glyph = glyphOf(ch);
  if (glyph === INVALID) return null;
  if (isControl(glyph) || ch === 0xff) return spellControl(glyph);
  return typeof ch === 'number' && glyph > 0x7f ? `M-${String.fromCharCode(glyph & 0x7f)}` : textOf(glyph);
}

/** A printable form of a complex character: its text, or for a control what {@link unctrl} gives. */
export function wunctrl(wch: cchar_t | null): string | null {
  if (!(wch instanceof ComplexCharacter)) return null;
  return wch.glyph !== INVALID && isControl(wch.glyph) ? spellControl(wch.glyph) : wch.text;
}

/** The columns that a code point takes on its own: 0, 1 or 2, or -1 for a control or a number that is none. */
export function wcwidth(codePoint: number): number {
  if (!isBetween(codePoint, 1, 0x10ffff)) return codePoint === 0 ? 0 : -1;
  return textWidth(String.fromCodePoint(codePoint));
}

/** The columns that `text` takes in a window, or -1 if it holds a control. */
export function wcswidth(text: string): number {
  return typeof text === 'string' ? textWidth(text) : -1;
}
