// The ways in which crashes.c can crash, and what must be said of each, in Node and in every browser.
import { readFileSync } from 'node:fs';
import { compileC } from './compile.ts';

export const buildCrashes = () => compileC(readFileSync(new URL('crashes.c', import.meta.url), 'utf8'), '-g');

const WHERE = '\n    in misbehave\n    in main';

/** For each argument, the exit code and the message after "program.wasm crashed: ". */
export const CRASHES: Record<string, [number, string]> = {
  null: [139, `it used a null pointer.${WHERE}`],
  copy: [139, 'a library call wrote through a null pointer.'],
  wild: [139, `it used a pointer outside its memory.${WHERE}`],
  call: [139, `it called through a null or bad function pointer.${WHERE}`],
  divide: [136, `it divided by zero.${WHERE}`],
  recurse: [139, 'its stack is full, from recursion or a large array.\n    in descend'],
  array: [139, 'its stack is full, from recursion or a large array.\n    in hoard'],
  abort: [134, `it called abort.\n    in abort${WHERE}`],
  assert: [134, `an assertion failed: strcmp(how, "assert"), at main.c:38.${WHERE}`],
  memory: [139, `it used a null pointer.\nIt had run out of memory: a program may have 512 MiB.${WHERE}`],
};
