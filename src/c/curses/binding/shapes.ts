// Most imports differ from the engine's calls in the same few ways. WebAssembly turns a boolean or null into a number.
import type { Imports } from '../../runtime/machine.ts';
import type { Handles } from './handles.ts';

/** A call that takes a handle and then numbers or booleans. */
export type CallOn<Value, Result = unknown> = (value: Value | null, ...numbers: never[]) => Result;

/** The same call, as an import sees it. */
export type Forwarded<Value> = (value: Value | null, ...numbers: number[]) => number;

/** Makes an import of each call, under the same name. */
export function each<Call>(calls: Record<string, Call>, adapt: (call: Call) => Imports[string]): Imports {
  return Object.fromEntries(Object.entries(calls).map(([name, call]) => [name, adapt(call)]));
}

/** Calls that take and give only numbers and booleans. */
export const plain = (calls: Record<string, (...numbers: never[]) => unknown>): Imports => calls as Imports;

/** Calls that differ only in taking a handle first. */
export function on<Value extends object>(handles: Handles<Value>, calls: Record<string, CallOn<Value>>): Imports {
  return each(calls, (call) => (pointer, a, b, c) => (call as Forwarded<Value>)(handles.at(pointer), a, b, c));
}

/** Calls that take a handle first, and give one. */
export function giving<Value extends object, Result extends object>(
  handles: Handles<Value>,
  results: Handles<Result>,
  calls: Record<string, CallOn<Value, Result | null>>,
): Imports {
  return each(
    calls,
    (call) =>
      (pointer, ...numbers) =>
        results.pointerTo(call(handles.at(pointer), ...(numbers as never[]))),
  );
}

/** Calls that take two handles first. */
export function between<Value extends object, Other extends object>(
  handles: Handles<Value>,
  others: Handles<Other>,
  calls: Record<string, (value: Value | null, other: Other | null, ...numbers: never[]) => number>,
): Imports {
  return each(
    calls,
    (call) =>
      (pointer, other, ...numbers) =>
        call(handles.at(pointer), others.at(other), ...(numbers as never[])),
  );
}
