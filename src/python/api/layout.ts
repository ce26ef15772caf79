// Reads objects straight from the interpreter's memory, where CPython's headers lay them out for 32 bits. Its own
// macros do the same: a call of the C API for each argument would cost more than drawing a character.
import type { PyObject } from '../runtime/exports.ts';
import { memory, readCString } from '../runtime/pyodide.ts';

/** Members, in words from the start of an object, a type, an `int` and a `str`. */
const OB_TYPE = 1;
const [TP_NAME, TP_FLAGS, TP_NEW] = [3, 21, 39];
const [LV_TAG, OB_DIGIT] = [2, 3];
const [LENGTH, STATE, ASCII_TEXT] = [2, 4, 5];

const [INT_SUBCLASS, BYTES_SUBCLASS, STR_SUBCLASS] = [1 << 24, 1 << 27, 1 << 28];
/** A tag holds the number of digits above 3 bits, of which the lowest 2 are 1 less the sign. */
const TWO_DIGITS = 2 << 3;
const COMPACT_ASCII = 0b11 << 5;

const member = (object: PyObject, index: number): number => memory.words()[(object >>> 2) + index];

export const typeOf = (object: PyObject): PyObject => member(object, OB_TYPE);
export const typeName = (object: PyObject): string => readCString(member(typeOf(object), TP_NAME));

const hasFlag = (object: PyObject, flag: number): boolean => (member(typeOf(object), TP_FLAGS) & flag) !== 0;

export const isBytes = (object: PyObject): boolean => hasFlag(object, BYTES_SUBCLASS);
export const isStr = (object: PyObject): boolean => hasFlag(object, STR_SUBCLASS);

/** The number of characters in a `str`. */
export const lengthOf = (str: PyObject): number => member(str, LENGTH);

/** The value of an `int` of up to 30 bits, and otherwise undefined. */
export function smallInt(object: PyObject): number | undefined {
  if (!hasFlag(object, INT_SUBCLASS)) return undefined;
  const tag = member(object, LV_TAG);
  return tag < TWO_DIGITS ? (1 - (tag & 3)) * member(object, OB_DIGIT) : undefined;
}

/** Where the characters of a `str` are if all are ASCII, and otherwise 0. */
export const asciiOf = (str: PyObject): number =>
  (member(str, STATE) & COMPACT_ASCII) === COMPACT_ASCII ? (str >>> 0) + 4 * ASCII_TEXT : 0;

export function forbidInstances(type: PyObject): void {
  memory.words()[(type >>> 2) + TP_NEW] = 0;
}
