// Python's objects as JavaScript's values, and the reverse.

import { toUtf8 } from '../../terminfo/encoding.ts';
import type { ExceptionName, PyObject } from '../runtime/exports.ts';
import { c, known, memory, newCString } from '../runtime/pyodide.ts';
import { asciiOf, lengthOf } from './layout.ts';

/** A reference to a Python object, which passes to whoever is given it. */
export class Reference {
  readonly object: PyObject;

  constructor(object: PyObject) {
    this.object = checked(object);
  }
}

/** What can be given to Python. A number is an `int` if it is whole, and an array is a tuple. */
export type Value = undefined | null | boolean | number | string | Uint8Array | Reference | readonly Value[];

/** Thrown when Python's error indicator has been set. It is no `Error`, whose stack would cost more than the call. */
export const RAISED = Symbol('a Python exception');

/** Passes on the result of a call that gives null for an exception. */
export function checked(object: PyObject): PyObject {
  if (!object) throw RAISED;
  return object;
}

/** Passes on the result of a call that gives -1 for an exception, and perhaps otherwise. */
export function checkedNumber(result: number): number {
  if (result === -1 && c.PyErr_Occurred()) throw RAISED;
  return result;
}

/** Another reference to an object. */
export function share(object: PyObject): Reference {
  c.Py_IncRef(object);
  return new Reference(object);
}

/** Calls `use` with a new reference, and then gives that up. */
export function using<Result>(object: PyObject, use: (object: PyObject) => Result): Result {
  checked(object);
  try {
    return use(object);
  } finally {
    c.Py_DecRef(object);
  }
}

/** Calls `use` with a C string that lasts for the call. */
export function withCString<Result>(text: string, use: (address: number) => Result): Result {
  const address = newCString(text);
  try {
    return use(address);
  } finally {
    c.free(address);
  }
}

export function raise(type: ExceptionName | PyObject, message: string): never {
  const exception = typeof type === 'string' ? memory.words()[c[`PyExc_${type}`].value >> 2] : type;
  using(toPython(message), (text) => c.PyErr_SetObject(exception, text));
  throw RAISED;
}

function newBytes(bytes: Uint8Array): PyObject {
  const object = checked(c.PyBytes_FromStringAndSize(0, bytes.length));
  const start = c.PyBytes_AsString(object) >>> 0;
  memory.bytes().set(bytes, start);
  return object;
}

function newTuple(items: readonly Value[]): PyObject {
  const tuple = checked(c.PyTuple_New(items.length));
  for (const [index, item] of items.entries()) c.PyTuple_SetItem(tuple, index, toPython(item));
  return tuple;
}

/** A new reference. */
export function toPython(value: Value): PyObject {
  if (value === undefined || value === null) return known.None;
  if (typeof value === 'number')
    return Number.isInteger(value) ? c.PyLong_FromDouble(value) : c.PyFloat_FromDouble(value);
  if (typeof value === 'boolean') return c.PyBool_FromLong(Number(value));
  if (typeof value === 'string') {
    return using(newBytes(toUtf8(value)), (bytes) =>
      c.PyUnicode_DecodeUTF8(c.PyBytes_AsString(bytes), c.PyBytes_Size(bytes), 0),
    );
  }
  if (value instanceof Reference) return value.object;
  return value instanceof Uint8Array ? newBytes(value) : newTuple(value);
}

/** The text of a `str`. */
export function readStr(str: PyObject): string {
  const length = lengthOf(str);
  const ascii = asciiOf(str);
  const width = ascii ? 1 : c.PyUnicode_KIND(str);
  const start = ascii || c.PyUnicode_DATA(str) >>> 0;
  const bytes = memory.bytes();
  let text = '';
  if (width === 1) {
    for (let at = start; at < start + length; at++) text += String.fromCharCode(bytes[at]);
    return text;
  }
  const codes = new (width === 2 ? Uint16Array : Uint32Array)(bytes.buffer as ArrayBuffer, start, length);
  for (const code of codes) text += String.fromCodePoint(code);
  return text;
}

/** A copy of the contents of a `bytes`. */
export function readBytes(bytes: PyObject): Uint8Array {
  const start = c.PyBytes_AsString(bytes) >>> 0;
  return memory.bytes().slice(start, start + c.PyBytes_Size(bytes));
}

export const encode = (str: PyObject, encoding: string): Uint8Array =>
  withCString(encoding, (name) => using(c.PyUnicode_AsEncodedString(str, name, 0), readBytes));

/** A new reference. */
export const getAttribute = (object: PyObject, name: string): PyObject =>
  checked(withCString(name, (address) => c.PyObject_GetAttrString(object, address)));

export function setAttributes(object: PyObject, values: Record<string, Value>): void {
  for (const [name, value] of Object.entries(values)) {
    using(toPython(value), (item) => withCString(name, (address) => c.PyObject_SetAttrString(object, address, item)));
  }
}

/** A new reference to the result. */
export const call = (callable: PyObject, ...args: Value[]): PyObject =>
  checked(using(toPython(args), (tuple) => c.PyObject_CallObject(callable, tuple)));

/** A new reference to the result. */
export const callMethod = (object: PyObject, name: string, ...args: Value[]): PyObject =>
  using(getAttribute(object, name), (method) => call(method, ...args));

/** A new reference. */
export const importModule = (name: string): PyObject => checked(withCString(name, c.PyImport_ImportModule));
