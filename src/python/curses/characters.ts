// The forms in which Python gives curses a character or a text.
import { integer, readCText, withoutNul } from '../api/converters.ts';
import { isBytes, isStr, lengthOf, typeName, typeOf } from '../api/layout.ts';
import { encode, raise, readBytes, readStr } from '../api/objects.ts';
import type { PyObject } from '../runtime/exports.ts';
import { known } from '../runtime/pyodide.ts';
import { DEFAULT_ENCODING } from './window.ts';

const NOT_A_BYTE = "byte doesn't fit in chtype";

/** A subclass, such as `bool`, will not do. */
const isExactInt = (object: PyObject): boolean => typeOf(object) === known.int;

function unexpected(wanted: string, object: PyObject, length?: number): never {
  const found = length === undefined ? typeName(object) : `a ${isStr(object) ? 'str' : 'bytes'} of length ${length}`;
  return raise('TypeError', `expect ${wanted} of length 1, got ${found}`);
}

function readInteger(object: PyObject, tooLarge: string): number {
  const value = integer(object);
  return Number.isFinite(value) ? value : raise('OverflowError', tooLarge);
}

function readCharacter(object: PyObject, wanted: string): string {
  if (!isStr(object)) unexpected(wanted, object);
  const length = lengthOf(object);
  return length === 1 ? readStr(object) : unexpected(wanted, object, length);
}

function readNarrowOrWide(object: PyObject, tooLarge: string): number | string {
  const wanted = 'int or bytes or str';
  if (isExactInt(object)) {
    const value = readInteger(object, tooLarge);
    return value >>> 0 === value ? value : raise('OverflowError', NOT_A_BYTE);
  }
  if (!isBytes(object)) return readCharacter(object, wanted);
  const bytes = readBytes(object);
  return bytes.length === 1 ? bytes[0] : unexpected(wanted, object, bytes.length);
}

/** A `chtype` for an int or a byte, and for a `str` its character. */
export const anyCharacter = (object: PyObject): number | string => readNarrowOrWide(object, "int doesn't fit in long");

/** A `chtype`. A `str` has to be one byte in the encoding. */
export function narrow(object: PyObject, encoding = DEFAULT_ENCODING): number {
  const character = readNarrowOrWide(object, NOT_A_BYTE);
  if (typeof character === 'number') return character;
  if (character < '\x80') return character.charCodeAt(0);
  const bytes = encode(object, encoding);
  return bytes.length === 1 ? bytes[0] : raise('OverflowError', NOT_A_BYTE);
}

/** A code point. */
export function wide(object: PyObject): number {
  if (!isExactInt(object)) return readCharacter(object, 'int or str').codePointAt(0) as number;
  const value = readInteger(object, "int doesn't fit in long");
  return (value | 0) === value ? value : raise('OverflowError', "character doesn't fit in wchar_t");
}

export function anyText(object: PyObject): string | Uint8Array {
  if (isStr(object)) return readCText(object);
  return isBytes(object)
    ? withoutNul(readBytes(object))
    : raise('TypeError', `expect bytes or str, got ${typeName(object)}`);
}
