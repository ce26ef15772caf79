// Making complex characters, taking them apart, and measuring and spelling out characters.

import { characterEnd, readCodePoint, textOf } from '../../cells/glyph.ts';
import { LAST_PAIR, makeStyle } from '../../cells/style.ts';
import { isControl, textWidth } from '../../cells/width.ts';
import type { attr_t, cchar_t, chtype } from '../../screen/character.ts';
import { ComplexCharacter, complexCharacter, glyphOf, INVALID, spellControl } from '../../screen/character.ts';
import { isBetween, isBits } from '../../screen/status.ts';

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
