import type { Imports, Machine } from '../../runtime/machine.ts';
import { putWords, wordsAt } from './memory.ts';
import { each } from './shapes.ts';

/** Stands for a pointer that names nothing. Every call refuses it, even those to which null means "the default". */
const NOTHING = {};

/**
 * The pointers by which a program knows the engine's objects of one kind. Each points to a struct in its heap, whose
 * members are copies for programs that look inside.
 */
export class Handles<Value extends object> {
  protected readonly machine: Machine;
  readonly #membersOf: (value: Value) => number[];
  readonly #values = new Map<number, Value>();
  readonly #pointers = new Map<Value, number>();
  /** Calls come in runs on one window, so the last answer is kept. */
  #lastPointer = 0;
  #lastValue: Value | null = null;

  /** `membersOf` gives the struct as the header declares it, where every member has 32 bits. */
  constructor(machine: Machine, membersOf: (value: Value) => number[] = () => [0]) {
    this.machine = machine;
    this.#membersOf = membersOf;
  }

  at(pointer: number): Value | null {
    if (pointer !== this.#lastPointer) {
      this.#lastPointer = pointer;
      this.#lastValue = pointer ? (this.#values.get(pointer) ?? (NOTHING as Value)) : null;
    }
    return this.#lastValue;
  }

  /** The values for an array of pointers that ends in a null one. */
  listAt(array: number): Value[] | null {
    return array ? wordsAt(this.machine, array).map((pointer) => this.at(pointer) as Value) : null;
  }

  /** The pointer for `value`, which is made when it is first asked for. */
  pointerTo(value: Value | null): number {
    return value ? (this.#pointers.get(value) ?? this.update(value)) : 0;
  }

  /** As {@link pointerTo}, with the struct brought up to date. */
  update(value: Value | null): number {
    if (!value || value === NOTHING) return 0;
    const members = this.#membersOf(value);
    const pointer = this.#pointers.get(value) ?? this.add(this.machine.allocate(4 * members.length), value);
    putWords(this.machine, pointer, members);
    return pointer;
  }

  /** Has each import bring the struct that its first argument points to up to date. */
  changedBy(imports: Imports): Imports {
    return each(imports, (call) => (pointer, ...rest) => {
      const result = call(pointer, ...rest);
      this.update(this.at(pointer));
      return result;
    });
  }

  add(pointer: number, value: Value): number {
    this.#values.set(pointer, value);
    this.#pointers.set(value, pointer);
    this.at(0);
    return pointer;
  }

  /** Frees `pointer` if `end`, given its value, succeeds by giving 0. Gives what `end` gave. */
  free(pointer: number, end: (value: Value | null) => number): number {
    const value = this.at(pointer);
    const status = end(value);
    if (status === 0 && this.#pointers.delete(value as Value)) {
      this.#values.delete(pointer);
      this.at(0);
      this.machine.free(pointer);
    }
    return status;
  }

  entries(): [pointer: number, value: Value][] {
    return [...this.#values];
  }
}
