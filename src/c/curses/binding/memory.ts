// Reading arguments from a program's memory, and writing results to it.
import { ERR, OK } from '../../../screen/status.ts';
import { byteText, toUtf8 } from '../../../terminfo/encoding.ts';
import type { Machine } from '../../runtime/machine.ts';

export const REPLACEMENT = '\ufffd';

/** The 32-bit values at `array`, up to one that is 0, and `most` at most unless that is negative. */
export function wordsAt({ view }: Machine, array: number, most = -1): number[] {
  const values: number[] = [];
  for (let at = array; values.length !== most && view.getInt32(at, true) !== 0; at += 4) {
    values.push(view.getInt32(at, true));
  }
  return values;
}

/** Writes 32-bit values, once `span` has checked that there is such memory. */
export function putWords(machine: Machine, array: number, values: readonly number[]): void {
  machine.span(array, 4 * values.length);
  const { view } = machine;
  for (let index = 0; index < values.length; index++) view.setInt32(array + 4 * index, values[index], true);
}

/** Gives each value through the pointer in its place, unless that is null. `failure` if there are no values. */
export function give(machine: Machine, values: readonly number[] | null, pointers: number[], failure = ERR): number {
  if (!values) return failure;
  for (const [index, pointer] of pointers.entries()) if (pointer) putWords(machine, pointer, [values[index]]);
  return OK;
}

/** A C string as text, and a null pointer as null. The type suits the engine's calls, which all refuse null. */
export const textAt = (machine: Machine, pointer: number, most = -1): string =>
  (pointer ? machine.text(pointer, most < 0 ? Infinity : most) : null) as string;

/** As {@link textAt}, with a byte in each character. */
export const bytesAt = (machine: Machine, pointer: number): string | null =>
  pointer ? byteText(machine.string(pointer)) : null;

/** As {@link textAt}, for a string of `wchar_t`. */
export function wideTextAt(machine: Machine, pointer: number, most = -1): string {
  let text = '';
  for (const code of pointer ? wordsAt(machine, pointer, most) : []) {
    text += code >>> 0 > 0x10ffff ? REPLACEMENT : String.fromCodePoint(code);
  }
  return (pointer ? text : null) as string;
}

export const codePointsOf = (text: string): number[] => Array.from(text, (each) => each.codePointAt(0) as number);

/** A copy of `bytes` in the program's heap, with a NUL after it. */
export function copyIn(machine: Machine, bytes: Uint8Array): number {
  const pointer = machine.allocate(bytes.length + 1);
  machine
    .span(pointer, bytes.length + 1)
    .fill(0)
    .set(bytes);
  return pointer;
}

function putBytes(machine: Machine, pointer: number, bytes: string): number {
  machine.span(pointer, bytes.length + 1).set(Uint8Array.from(`${bytes}\0`, (byte) => byte.charCodeAt(0)));
  return pointer;
}

/** Strings that a program gets and does not free. */
export class Strings {
  readonly #machine: Machine;
  readonly #constants = new Map<string, number>();
  readonly #buffers = new Map<string | number, { pointer: number; size: number }[]>();

  constructor(machine: Machine) {
    this.#machine = machine;
  }

  /** A string that lasts for ever, from a byte in each character. */
  constant(bytes: string | null): number {
    if (bytes === null) return 0;
    const machine = this.#machine;
    const pointer = this.#constants.get(bytes) ?? putBytes(machine, machine.allocate(bytes.length + 1), bytes);
    this.#constants.set(bytes, pointer);
    return pointer;
  }

  /** A string that lasts until the next one with this owner and index, from a byte in each character. */
  passing(owner: string | number, index: number, bytes: string | null): number {
    if (bytes === null) return 0;
    const buffers = this.#buffers.get(owner) ?? [];
    this.#buffers.set(owner, buffers);
    if ((buffers[index]?.size ?? 0) <= bytes.length) {
      if (buffers[index]) this.#machine.free(buffers[index].pointer);
      // The room to spare keeps a string in its place when it changes a little.
      const size = 2 * bytes.length + 64;
      buffers[index] = { pointer: this.#machine.allocate(size), size };
    }
    return putBytes(this.#machine, buffers[index].pointer, bytes);
  }

  /** As {@link passing}, from text. */
  passingText(owner: string | number, index: number, text: string | null): number {
    return this.passing(owner, index, text && byteText(toUtf8(text)));
  }

  /** Frees the passing strings of `owner`. */
  release(owner: number): void {
    for (const { pointer } of Object.values(this.#buffers.get(owner) ?? [])) this.#machine.free(pointer);
    this.#buffers.delete(owner);
  }
}
