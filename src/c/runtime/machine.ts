// A running C program as its imports see it: its memory, its exports, and a way to make it wait.
import type { System } from '../../process/system.ts';
import { BAD_POINTER, Crash, NULL_POINTER } from './crash.ts';

// biome-ignore lint/suspicious/noConfusingVoidType: an import may give nothing
export type Imports = Record<string, (...args: number[]) => number | void>;

/** What the linker makes every program export, besides its trampolines. */
export interface Exports {
  memory: WebAssembly.Memory;
  __stack_pointer: WebAssembly.Global;
  [name: string]: unknown;
}

/** What an import gives when its result is not ready yet. */
const PENDING = -(2 ** 31);

/** Addresses below this are a null pointer, plus the offset of a member. */
export const NULL_PAGE = 1024;

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const encoder = new TextEncoder();

export class Machine {
  readonly system: System;
  /** Set once the module is instantiated. */
  exports!: Exports;
  /** The result that the program is about to wait for. */
  pending: Promise<number> = Promise.resolve(0);
  /** Whether the program has made the terminal `O_NONBLOCK`, so that a read with no key fails at once. */
  nonblockingInput = false;
  /** Whether the program has asked for more memory than it may have. */
  outOfMemory = false;
  #callbacks = 0;
  #bytes = new Uint8Array(0);
  #words = new Int32Array(0);
  #view = new DataView(this.#bytes.buffer);

  constructor(system: System) {
    this.system = system;
  }

  /** Memory that grows leaves the old views empty. */
  #remap(): void {
    const { buffer } = this.exports.memory;
    this.#bytes = new Uint8Array(buffer);
    this.#words = new Int32Array(buffer);
    this.#view = new DataView(buffer);
  }

  get bytes(): Uint8Array {
    if (this.#bytes.length === 0) this.#remap();
    return this.#bytes;
  }

  get words(): Int32Array {
    if (this.#bytes.length === 0) this.#remap();
    return this.#words;
  }

  get view(): DataView {
    if (this.#bytes.length === 0) this.#remap();
    return this.#view;
  }

  /** A view of the program's memory. The program crashes if it has no such memory. */
  span(pointer: number, length: number): Uint8Array {
    if (length !== 0) {
      if (pointer >>> 0 < NULL_PAGE) throw new Crash(NULL_POINTER);
      if ((pointer >>> 0) + (length >>> 0) > this.bytes.length) throw new Crash(BAD_POINTER);
    }
    return this.bytes.subarray(pointer, pointer + length);
  }

  /** A view of the bytes before the next NUL, and of `most` at most. */
  string(pointer: number, most = Infinity): Uint8Array {
    const { bytes } = this;
    let length = 0;
    while (length < most && bytes[pointer + length]) length++;
    return this.span(pointer, Math.min(length + 1, most)).subarray(0, length);
  }

  text(pointer: number, most?: number): string {
    return decoder.decode(this.string(pointer, most));
  }

  /** Writes as many whole characters as fit in `size` bytes with a NUL. Gives the length of all of `text` in bytes. */
  putText(pointer: number, size: number, text: string): number {
    const { length } = encoder.encode(text);
    if (size !== 0) {
      const room = this.span(pointer, Math.min(size >>> 0, length + 1));
      room[encoder.encodeInto(text, room.subarray(0, -1)).written] = 0;
    }
    return length;
  }

  allocate(size: number): number {
    const pointer = this.call('malloc', size);
    if (!pointer) throw new Crash(NULL_POINTER);
    return pointer;
  }

  free(pointer: number): void {
    this.call('free', pointer);
  }

  /** A copy of `text` in the program's heap. */
  newText(text: string): number {
    const size = this.putText(0, 0, text) + 1;
    const pointer = this.allocate(size);
    this.putText(pointer, size, text);
    return pointer;
  }

  /** Calls one of the program's exports from within an import. */
  call(name: string, ...args: number[]): number {
    this.#callbacks++;
    try {
      return (this.exports[name] as (...args: number[]) => number)(...args);
    } finally {
      this.#callbacks--;
    }
  }

  /** False within {@link call}: JavaScript's part of the stack cannot be suspended. */
  get canWait(): boolean {
    return this.#callbacks === 0;
  }

  /** Makes `result` the result of an import, which must give what this gives. */
  later(result: Promise<number>): number {
    this.pending = result;
    return PENDING;
  }
}
