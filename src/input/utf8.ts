import { textBytes } from '../terminfo/encoding.ts';

export const REPLACEMENT = 0xfffd;

/** What {@link decodeUtf8} gives for bytes that start a character but do not finish it. */
export const UNFINISHED = -1;

/** What {@link decodeUtf8} gives when the last byte cannot follow the others, or cannot start a character. */
export const MALFORMED = -2;

/** How many bytes a character has, given a first byte that is not ASCII. */
export const sequenceLength = (lead: number): number => (lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4);

/** The code point of one character's bytes. Ask after each byte: all but the last are taken to be well formed. */
export function decodeUtf8(bytes: readonly number[]): number {
  const [lead, second] = bytes;
  if (lead < 0x80) return lead;
  if (lead < 0xc2 || lead > 0xf4) return MALFORMED;
  if (bytes.length > 1 && bytes[bytes.length - 1] >> 6 !== 2) return MALFORMED;
  // These second bytes would spell a code point the long way, a surrogate, or one past the last.
  if (second < (lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0)) return MALFORMED;
  if (second > (lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf)) return MALFORMED;
  const length = sequenceLength(lead);
  if (bytes.length < length) return UNFINISHED;
  return bytes.slice(1).reduce((bits, byte) => (bits << 6) | (byte & 0x3f), lead & (0x7f >> length));
}

/** A `wchar_t` argument as a string, with U+FFFD for a surrogate, or `undefined` if it is not one code point. */
export function characterOf(value: number | string): string | undefined {
  const isCodePoint = typeof value === 'number' && value === value >>> 0 && value <= 0x10ffff;
  const text = isCodePoint ? String.fromCodePoint(value) : value;
  return typeof text === 'string' && /^.$/su.test(text) ? text.replace(/\p{Cs}/u, '\ufffd') : undefined;
}

declare class TextDecoder {
  decode(bytes: Uint8Array): string;
}

/** The text that a string of bytes spells. */
export const decodeBytes = (bytes: string): string => new TextDecoder().decode(textBytes(bytes));
