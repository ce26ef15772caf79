// Tells what made a program crash, and where, from the error that came out of it.
import { Failure } from '../../process/failure.ts';

/** A description, and the signal that such a fault raises on Linux, which gives the exit code. */
type Cause = readonly [text: string, signal: number];

const [ILLEGAL, ABORT, ARITHMETIC, SEGMENTATION] = [4, 6, 8, 11];

export const NULL_POINTER: Cause = ['it used a null pointer', SEGMENTATION];
export const NULL_WRITE: Cause = ['a library call wrote through a null pointer', SEGMENTATION];
export const BAD_POINTER: Cause = ['it used a pointer outside its memory', SEGMENTATION];
export const ABORTED: Cause = ['it called abort', ABORT];
export const failedAssertion = (text: string): Cause => [`an assertion failed: ${text}`, ABORT];
const FULL_STACK: Cause = ['its stack is full, from recursion or a large array', SEGMENTATION];

/** Engines word their traps differently, and give them no codes. */
const TRAPS: [RegExp, Cause][] = [
  [/call stack|recursion/i, FULL_STACK],
  [/by zero/i, ['it divided by zero', ARITHMETIC]],
  [/overflow|unrepresentable/i, ['a division overflowed', ARITHMETIC]],
  [/indirect|signature|table|null function/i, ['it called through a null or bad function pointer', SEGMENTATION]],
  [/bounds|out.of.range/i, BAD_POINTER],
  [/unreachable/i, ['it reached code that must never run', ILLEGAL]],
];

/** A frame of a named wasm function, as V8, JavaScriptCore and SpiderMonkey print it. */
const FRAME = /at (.+) \((?:wasm:|.*wasm-function)|wasm-function\[(\D.*)\]@|^(.+)@.*wasm-function/;

/** The name of the module, which some engines put first, and what the toolchain adds to a function's name. */
const DECORATION = /^.*\.wasm\.|byn\$fpcast-emu\$/g;

const MOST_FRAMES = 12;

/** A fault that the runtime noticed itself. */
export class Crash extends Error {
  override readonly cause: Cause;

  constructor(cause: Cause) {
    super(cause[0]);
    this.cause = cause;
  }
}

/** The program's functions that were running, innermost first. Only a file built with `-g` has their names. */
function functionNames(stack: string): string[] {
  const names = stack.split('\n').map((line) => {
    const name = FRAME.exec(line)?.slice(1).find(Boolean) ?? '';
    return name.replace(DECORATION, '').replace(/^(__main_argc_argv|__original_main|__main_void)$/, 'main');
  });
  return names.filter((name, at) => /^[a-z]/i.test(name) && name !== names[at - 1]).slice(0, MOST_FRAMES);
}

export interface Wreck {
  name: string;
  stackIsFull: boolean;
  outOfMemory: boolean;
}

/** The failure to report for `error`. One that the program cannot have caused is given back as it is. */
export function diagnose(error: unknown, { name, stackIsFull, outOfMemory }: Wreck): unknown {
  if (!(error instanceof Error)) return error;
  const mayBeTrap = /^(Runtime|Range|Internal)Error$/.test(error.name);
  const trap = mayBeTrap && TRAPS.find(([words]) => words.test(error.message))?.[1];
  const cause = error instanceof Crash ? error.cause : trap && stackIsFull ? FULL_STACK : trap;
  if (!cause) return error;
  const names = functionNames(error.stack ?? '');
  const lines = [`${name} crashed: ${cause[0]}.`];
  if (outOfMemory) lines.push('It had run out of memory: a program may have 512 MiB.');
  if (names.length) lines.push(...names.map((each) => `    in ${each}`));
  else if (cause !== NULL_WRITE) lines.push('Build it with -g to see in which function.');
  return new Failure({ message: lines.join('\n') }, { code: 128 + cause[1] });
}
