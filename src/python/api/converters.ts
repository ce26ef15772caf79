// What a function takes an argument as. Each raises what CPython does for that C type, on a system with 64-bit longs.
import type { PyObject } from '../runtime/exports.ts';
import { c, known, memory } from '../runtime/pyodide.ts';
import { isStr, smallInt, typeName } from './layout.ts';
import { checkedNumber, raise, readBytes, readStr, using } from './objects.ts';

/** `label` names the argument for a message, as in `overlay() argument 1`. */
export type Converter<Result> = (object: PyObject, label: string) => Result;

/** A word that C may write to. It is in the first kilobyte of memory, which Emscripten leaves unused. */
const OVERFLOW = 16;

export const mustBe = (label: string, wanted: string, object: PyObject): never =>
  raise('TypeError', `${label} must be ${wanted}, not ${object === known.None ? 'None' : typeName(object)}`);

function anyInteger(object: PyObject): number {
  const small = checkedNumber(c.PyLong_AsLongAndOverflow(object, OVERFLOW));
  if (small !== -1 || memory.words()[OVERFLOW >> 2] === 0) return small;
  const large = Number(c.PyLong_AsLongLongAndOverflow(object, OVERFLOW));
  const overflow = memory.words()[OVERFLOW >> 2];
  return overflow ? overflow * Infinity : large;
}

/** Whatever has `__index__`. It is infinite if 64 bits cannot hold it. */
export const integer = (object: PyObject): number => smallInt(object) ?? anyInteger(object);

const tooLarge = (type: string): never => raise('OverflowError', `Python int too large to convert to C ${type}`);

export function long(object: PyObject): number {
  const value = integer(object);
  return Number.isFinite(value) ? value : tooLarge('long');
}

export function int(object: PyObject): number {
  const value = integer(object);
  return (value | 0) === value ? value : tooLarge('int');
}

function bounded(name: string, least: number, most: number): Converter<number> {
  return (object) => {
    const value = long(object);
    if (value < least) raise('OverflowError', `${name} is less than minimum`);
    return value > most ? raise('OverflowError', `${name} is greater than maximum`) : value;
  };
}

/** An `int`, in the words of CPython's older parser of arguments. */
export const signed = bounded('signed integer', -(2 ** 31), 2 ** 31 - 1);
export const short = bounded('signed short integer', -(2 ** 15), 2 ** 15 - 1);
export const byte = bounded('unsigned byte integer', 0, 255);

export function unsigned(object: PyObject): number {
  const value = integer(object);
  if (value < 0) raise('ValueError', 'Cannot convert negative int');
  return value < 2 ** 32 ? value : raise('OverflowError', 'Python int too large for C unsigned int');
}

/** The lowest 32 bits of an integer of any size. */
export const bits: Converter<number> = (object, label) =>
  c.PyIndex_Check(object) ? checkedNumber(c.PyLong_AsUnsignedLongMask(object)) >>> 0 : mustBe(label, 'int', object);

export const float: Converter<number> = (object) => checkedNumber(c.PyFloat_AsDouble(object));

export const flag: Converter<boolean> = (object) => checkedNumber(c.PyObject_IsTrue(object)) === 1;

export const anything: Converter<PyObject> = (object) => object;

/** The text of a `str` that C could be given. */
export function readCText(object: PyObject): string {
  const text = readStr(object);
  return text.includes('\0') ? raise('ValueError', 'embedded null character') : text;
}

export const str: Converter<string> = (object, label) =>
  isStr(object) ? readCText(object) : mustBe(label, 'str', object);

export function withoutNul(bytes: Uint8Array): Uint8Array {
  return bytes.includes(0) ? raise('ValueError', 'embedded null byte') : bytes;
}

export function bytesLike(object: PyObject): Uint8Array {
  if (!c.PyObject_CheckBuffer(object)) raise('TypeError', `a bytes-like object is required, not '${typeName(object)}'`);
  return withoutNul(using(c.PyBytes_FromObject(object), readBytes));
}
