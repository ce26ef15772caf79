import { isCompiled, readCompiled } from './compiled.ts';
import type { Profile } from './profile.ts';
import { findProfile, knownProfiles } from './profiles.ts';
import { readSource } from './source.ts';

declare const TextDecoder: new (
  encoding: string,
  options?: { fatal: boolean },
) => { decode(bytes: Uint8Array): string };
declare const TextEncoder: new () => { encode(text: string): Uint8Array };

const byteText = (bytes: Uint8Array): string => Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');

/** `text` in UTF-8, a byte in each character, without byte-order marks and with plain spaces for no-break ones. */
const fromUnicode = (text: string): string =>
  byteText(new TextEncoder().encode(text.replaceAll('\ufeff', '').replaceAll('\xa0', ' ')));

/** A saved text, a byte in each character. It starts with ASCII, so a zero among its first bytes shows UTF-16. */
function fromFile(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const encoding = first === 0xff || second === 0 ? 'utf-16le' : first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
  try {
    return fromUnicode(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  } catch {
    // A legacy code page: its bytes are what the terminal is to get.
    return byteText(bytes);
  }
}

function read(entry: string | Uint8Array | ArrayBuffer): Profile[] {
  if (entry instanceof ArrayBuffer) return read(new Uint8Array(entry));
  const isText = typeof entry === 'string';
  if (!isText && !ArrayBuffer.isView(entry))
    throw new TypeError('add_terminfo takes a string, a Uint8Array or an ArrayBuffer');
  if (!isText && isCompiled(entry)) return [readCompiled(entry)];
  const text = isText ? fromUnicode(entry) : fromFile(entry);
  if (!text.includes('\0')) return readSource(text, findProfile);
  throw new Error(
    isText
      ? 'The terminfo text holds NUL characters: pass a compiled or UTF-16 file as bytes, not as a string'
      : 'These bytes are neither terminfo text nor a compiled entry: give them what infocmp -x prints, or what tic writes',
  );
}

/**
 * Adds terminal profiles for `newterm` and `setupterm` to find, and gives the first name of each. `entry` is terminfo
 * text as `infocmp -x` prints it, as a string or as a file's bytes, or the bytes of a compiled entry. A profile takes
 * the place of any other with its name. A damaged entry adds nothing, and throws an error that names the cause.
 */
export function add_terminfo(entry: string | Uint8Array | ArrayBuffer): string[] {
  const added = read(entry);
  for (const profile of added) knownProfiles().unshift(profile);
  return added.map(({ names }) => names[0]);
}
