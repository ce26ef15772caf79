import { withCaution } from './caution.ts';
import { isCompiled, readCompiled } from './compiled.ts';
import { bytesOf, byteText, decodeFile, toUtf8 } from './encoding.ts';
import type { Profile } from './profile.ts';
import { addedProfiles, findProfile } from './profiles.ts';
import { readSource } from './source.ts';

/** In bytes or characters. The source of ncurses' whole database is smaller. */
const LARGEST = 4_000_000;

/** `text` in UTF-8, a byte in each character, without byte-order marks and with plain spaces for no-break ones. */
const fromUnicode = (text: string): string => byteText(toUtf8(text.replaceAll('\ufeff', '').replaceAll('\xa0', ' ')));

function readText(text: string): Profile[] {
  if (!text.includes('\0')) return readSource(text, findProfile);
  throw new Error('This is neither terminfo text, as it holds a NUL, nor the bytes of an entry that tic compiled');
}

function read(entry: string | Uint8Array | ArrayBuffer): Profile[] {
  const data = typeof entry === 'string' ? entry : bytesOf(entry);
  if (data === undefined) throw new TypeError('add_terminfo takes a string, a Uint8Array or an ArrayBuffer');
  if (data.length > LARGEST) {
    throw new Error('This is too much for add_terminfo: the limit is 4,000,000 bytes. Give it only the entries needed');
  }
  if (typeof data === 'string') return readText(fromUnicode(data));
  if (isCompiled(data)) return [readCompiled(data)];
  const text = decodeFile(data);
  // In a legacy code page, the file's bytes are what the terminal is to get.
  return readText(text === undefined ? byteText(data) : fromUnicode(text));
}

/**
 * Adds terminal profiles for `newterm` and `setupterm` to find, and gives the first name of each. `entry` is terminfo
 * text as `infocmp -x` prints it, as a string or as a file's bytes, or the bytes of a compiled entry. A profile takes
 * the place of any other with its name. A damaged entry adds nothing, and throws an error that names the cause.
 */
export function add_terminfo(entry: string | Uint8Array | ArrayBuffer): string[] {
  const added = read(entry);
  for (const profile of added) addedProfiles.unshift(withCaution(profile));
  return added.map(({ names }) => names[0]);
}
