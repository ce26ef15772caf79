// What `_curses` keeps for one interpreter: its exception, and how far the program has set curses up.
import { ERR } from '../../curses/index.ts';
import { type Builtin, type Builtins, builtin } from '../api/functions.ts';
import { importModule, raise, setAttributes, using, type Value } from '../api/objects.ts';
import type { PyObject } from '../runtime/exports.ts';

type Step = 'setupterm' | 'initscr' | 'start_color';

export const session = { error: 0 as PyObject, done: new Set<Step>() };

/** Raises `curses.error`. */
export const fail = (message: string): never => raise(session.error, message);

/** Raises `curses.error` for `ERR`. `name` is the C function that CPython names for it. */
export function check(status: number, name: string): void {
  if (status === ERR) fail(`${name}() returned ERR`);
}

/** The same functions, which refuse to run until the program has taken these steps. */
export function after(steps: Step[], functions: Builtins): Builtins {
  const guarded = Object.entries(functions).map(([name, described]) => {
    const run = (...args: never[]) => {
      for (const step of steps) if (!session.done.has(step)) fail(`must call ${step}() first`);
      return described.run.apply(undefined, args);
    };
    return [name, { ...described, run }];
  });
  return Object.fromEntries(guarded);
}

/** Sets variables such as `LINES`, which are in both `_curses` and `curses`. */
export function publish(values: Record<string, Value>): void {
  for (const name of ['_curses', 'curses']) using(importModule(name), (module) => setAttributes(module, values));
}

/** A function of no arguments that returns None. */
export const action = (name: string, doc: string, act: () => number): Builtin =>
  builtin('', [], doc, () => check(act(), name));
