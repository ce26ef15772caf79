// Turns what a test names as its program into a `main`.

import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Context, Main } from '../process/context.ts';
import { callMain } from '../process/context.ts';
import { handover } from './handover.ts';

/** What each imported module gave to `run`. A module is evaluated once, but may be launched again. */
const mains = new WeakMap<object, Main>();

let imports = 0;

const isModule = (value: unknown): value is object => Object.prototype.toString.call(value) === '[object Module]';

function importAfresh(file: string | URL): Promise<unknown> {
  const url = /^file:/.test(`${file}`) ? new URL(file) : pathToFileURL(resolve(`${file}`));
  url.searchParams.set('launch', `${++imports}`);
  return import(/* @vite-ignore */ url.href);
}

/** Runs a `main`, a file that calls `run`, or a function that imports such a file. */
export async function load(program: Main | string | URL, context: Context): Promise<unknown> {
  let given: Main | undefined;
  const take = (main: Main): void => {
    if (given) throw new Error('run() was called twice: a test runs one program');
    given = main;
  };
  handover.take = take;
  const result = await (typeof program === 'function' ? program(context) : importAfresh(program));
  if (!isModule(result)) return given ? callMain(given, context) : result;
  const main = given ?? mains.get(result);
  if (!main) throw new Error("The program's module did not call run() from 'webcurses/run'");
  mains.set(result, main);
  return callMain(main, context);
}
