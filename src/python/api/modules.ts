// Built-in modules and types, laid out in the interpreter's memory as the C API wants them.
import type { PyObject } from '../runtime/exports.ts';
import type { Stack } from '../runtime/jspi.ts';
import { c, functionPointer, memory, newCString } from '../runtime/pyodide.ts';
import { type Converter, mustBe } from './converters.ts';
import { type Builtins, docstringOf, entryOf, failed } from './functions.ts';
import { forbidInstances, typeOf } from './layout.ts';
import { call, checked, Reference, toPython, type Value } from './objects.ts';

const [METH_KEYWORDS, METH_FASTCALL] = [0x2, 0x80];
const [DISALLOW_INSTANTIATION, IMMUTABLE_TYPE] = [1 << 7, 1 << 8];
const SLOTS = { dealloc: 52, doc: 56, methods: 64, getset: 73 };
const API_VERSION = 1013;
const OBJECT_SIZE = 8;
/** A `PyModuleDef_Base`, with one reference. */
const MODULE_HEAD = [1, 0, 0, 0, 0];

/** A C structure or array that is never freed. Each member is a word, or a pointer to a string. */
export function structure(...members: (number | string)[]): number {
  const words = members.map((member) => (typeof member === 'string' ? newCString(member) : member));
  const address = c.malloc(4 * words.length);
  memory.words().set(words, address >>> 2);
  return address;
}

function methodTable<Self>(stack: Stack, owner: string, builtins: Builtins<Self>, selfOf?: (object: PyObject) => Self) {
  const rows = Object.entries(builtins).flatMap(([name, described]) => {
    const entry = entryOf(owner, name, described, selfOf ?? (() => undefined as Self));
    const [arity, flags] = described.keywords
      ? ([4, METH_FASTCALL | METH_KEYWORDS] as const)
      : ([3, METH_FASTCALL] as const);
    return [
      name,
      functionPointer(stack.blocking(arity, entry, c.PyErr_CheckSignals)),
      flags,
      docstringOf(name, described, !!selfOf),
    ];
  });
  return structure(...rows, 0, 0, 0, 0);
}

export interface ModuleDefinition {
  readonly name: string;
  readonly doc: string;
  readonly functions: Builtins;
  /** Adds what else the module has, when it is first imported. */
  fill?(module: PyObject, stack: Stack): void;
}

/** Lets Python import a module. It has to be called before the interpreter starts. */
export function addModule(stack: Stack, { name, doc, functions, fill }: ModuleDefinition): void {
  const initialize = (): PyObject => {
    try {
      const definition = structure(...MODULE_HEAD, name, doc, -1, methodTable(stack, name, functions), 0, 0, 0, 0);
      const module = checked(c.PyModule_Create2(definition, API_VERSION));
      fill?.(module, stack);
      return module;
    } catch (error) {
      return failed(error);
    }
  };
  c.PyImport_AppendInittab(newCString(name), functionPointer(stack.blocking(0, initialize)));
}

export const newException = (name: string, doc: string): PyObject =>
  checked(c.PyErr_NewExceptionWithDoc(newCString(name), newCString(doc), 0, 0));

/** A tuple of a type of its own, whose items have names. */
export function namedTuple(name: string, doc: string, items: Record<string, Value>): Reference {
  const fields = Object.keys(items);
  const description = structure(name, doc, structure(...fields.flatMap((field) => [field, 0]), 0, 0), fields.length);
  const type = checked(c.PyStructSequence_NewType(description));
  const tuple = new Reference(call(type, Object.values(items)));
  forbidInstances(type);
  return tuple;
}

export interface Property<Self> {
  readonly doc: string;
  get(self: Self): Value;
  /** `value` is 0 for `del`. */
  set(self: Self, value: PyObject): void;
}

export interface TypeDefinition<Self> {
  readonly doc: string;
  readonly methods: Builtins<Self>;
  readonly properties?: Record<string, Property<Self>>;
  /** Called when Python has no more use for an object. */
  release(self: Self): void;
}

/** A type whose objects only we can make. What each holds is kept on this side, as a `Self`. */
export class BuiltinType<Self> {
  type: PyObject = 0;
  private readonly name: string;
  private readonly instances = new Map<PyObject, Self>();

  constructor(name: string) {
    this.name = name;
  }

  readonly selfOf = (object: PyObject): Self => this.instances.get(object) as Self;

  readonly converter: Converter<Self> = (object, label) =>
    typeOf(object) === this.type ? this.selfOf(object) : mustBe(label, this.name, object);

  /** Makes the type, in the running interpreter. */
  define(stack: Stack, { doc, methods, properties = {}, release }: TypeDefinition<Self>): void {
    const deallocate = (object: PyObject): void => {
      const self = this.selfOf(object);
      this.instances.delete(object);
      release(self);
      c.PyObject_Free(object);
      c.Py_DecRef(this.type);
    };
    const accessors = Object.entries(properties).flatMap(([name, property]) => this.accessor(name, property));
    const slots = structure(
      ...[SLOTS.doc, doc],
      ...[SLOTS.dealloc, functionPointer(stack.nested(deallocate), 'vi')],
      ...[SLOTS.methods, methodTable(stack, this.name, methods, this.selfOf)],
      ...[SLOTS.getset, structure(...accessors, 0, 0, 0, 0, 0)],
      ...[0, 0],
    );
    this.instances.clear();
    this.type = checked(
      c.PyType_FromSpec(structure(this.name, OBJECT_SIZE, 0, DISALLOW_INSTANTIATION | IMMUTABLE_TYPE, slots)),
    );
  }

  create(make: (object: PyObject) => Self): Reference {
    const reference = new Reference(c.PyType_GenericAlloc(this.type, 0));
    this.instances.set(reference.object, make(reference.object));
    return reference;
  }

  private accessor(name: string, { doc, get, set }: Property<Self>): (number | string)[] {
    const getter = (object: PyObject): PyObject => toPython(get(this.selfOf(object)));
    const setter = (object: PyObject, value: PyObject): number => {
      try {
        set(this.selfOf(object), value);
        return 0;
      } catch (error) {
        return failed(error, -1);
      }
    };
    return [name, functionPointer(getter, 'iii'), functionPointer(setter, 'iiii'), doc, 0];
  }
}
