// The functions and variables of CPython's C API and of libc that are used here.

/** The address of a Python object. Null, for an error or for none, is 0. */
export type PyObject = number;

/** A C variable. Its `value` is its address. */
interface Variable {
  readonly value: number;
}

export type ExceptionName = 'TypeError' | 'ValueError' | 'OverflowError';

export type Exports = Record<`PyExc_${ExceptionName}`, Variable> & {
  _Py_NoneStruct: Variable;
  PyLong_Type: Variable;

  Py_BytesMain(count: number, args: number): number;
  Py_IncRef(object: PyObject): void;
  Py_DecRef(object: PyObject): void;
  PyOS_getsig(signal: number): number;

  PyBool_FromLong(value: number): PyObject;
  PyBytes_AsString(bytes: PyObject): number;
  PyBytes_FromObject(object: PyObject): PyObject;
  PyBytes_FromStringAndSize(start: number, length: number): PyObject;
  PyBytes_Size(bytes: PyObject): number;
  PyFloat_AsDouble(number: PyObject): number;
  PyFloat_FromDouble(value: number): PyObject;
  PyIndex_Check(object: PyObject): number;
  PyLong_AsLongAndOverflow(int: PyObject, overflow: number): number;
  PyLong_AsLongLongAndOverflow(int: PyObject, overflow: number): bigint;
  PyLong_AsUnsignedLongMask(int: PyObject): number;
  PyLong_FromDouble(value: number): PyObject;
  PyTuple_GetItem(tuple: PyObject, index: number): PyObject;
  PyTuple_New(length: number): PyObject;
  PyTuple_SetItem(tuple: PyObject, index: number, item: PyObject): number;
  PyTuple_Size(tuple: PyObject): number;
  PyUnicode_AsEncodedString(text: PyObject, encoding: number, errors: number): PyObject;
  PyUnicode_DATA(text: PyObject): number;
  PyUnicode_DecodeUTF8(start: number, length: number, errors: number): PyObject;
  PyUnicode_KIND(text: PyObject): number;

  PyErr_CheckSignals(): number;
  PyErr_NewExceptionWithDoc(name: number, doc: number, base: PyObject, dict: PyObject): PyObject;
  PyErr_Occurred(): PyObject;
  PyErr_SetObject(type: PyObject, value: PyObject): void;

  PyImport_AppendInittab(name: number, initialize: number): number;
  PyImport_ImportModule(name: number): PyObject;
  PyModule_Create2(definition: number, version: number): PyObject;

  PyObject_CallObject(callable: PyObject, args: PyObject): PyObject;
  PyObject_CheckBuffer(object: PyObject): number;
  PyObject_Free(object: PyObject): void;
  PyObject_GetAttrString(object: PyObject, name: number): PyObject;
  PyObject_IsTrue(object: PyObject): number;
  PyObject_SetAttrString(object: PyObject, name: number, value: PyObject): number;
  PyStructSequence_NewType(description: number): PyObject;
  PyType_FromSpec(specification: number): PyObject;
  PyType_GenericAlloc(type: PyObject, items: number): PyObject;

  __errno_location(): number;
  free(address: number): void;
  getenv(name: number): number;
  malloc(size: number): number;
  raise(signal: number): number;
};
