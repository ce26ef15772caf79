// Making complex characters, taking them apart, and measuring and spelling out characters.

import { characterEnd, readCodePoint, textOf } from '../../cells/glyph.ts';
import { LAST_PAIR, makeStyle } from '../../cells/style.ts';
import { isControl, textWidth } from '../../cells/width.ts';
import type { attr_t, cchar_t, chtype } from '../../screen/character.ts';
import { ComplexCharacter, complexCharacter, glyphOf, INVALID, spellControl } from '../../screen/character.ts';
import type { Screen } from '../../screen/screen.ts';
import { screen } from '../../screen/state.ts';
import { ERR, isBetween, isBits } from '../../screen/status.ts';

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

/** The first byte that {@link unctrl} leaves as it is, for each level of {@link use_legacy_coding}. */
const FIRST_LEGACY_BYTE = [0x100, 0xa0, 0x80];
const legacyLevels = /* @__PURE__ */ new WeakMap<Screen, number>();
const legacyLevel = (): number => (screen && legacyLevels.get(screen)) ?? 0;

/**
 * Has {@link unctrl} leave bytes as they are: from 160 up at `level` 1, and from 128 up at level 2. Gives the level
 * before, at first 0.
 */
export function use_legacy_coding(level: number): number {
  if (!screen || !isBetween(level, 0, FIRST_LEGACY_BYTE.length - 1)) return ERR;
  const previous = legacyLevel();
  legacyLevels.set(screen, level);
  return previous;
}

/** A printable form of a character: `^A` for a control, `~A` for a C1 control, `M-A` for a byte above those. */
export function unctrl(ch: chtype): string | null {
  const glyph = glyphOf(ch);
  if (glyph === INVALID) return null;
  if (typeof ch === 'number' && glyph >= FIRST_LEGACY_BYTE[legacyLevel()]) return textOf(glyph);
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
