// Functions that Python calls as it does its built-in ones, written in TypeScript.
import type { PyObject } from '../runtime/exports.ts';
import type { Outcome } from '../runtime/jspi.ts';
import { c, memory } from '../runtime/pyodide.ts';
import type { Converter } from './converters.ts';
import { RAISED, raise, readStr, toPython, type Value } from './objects.ts';

/** A function that a promise gives is called after Python's signal handlers, unless one of them raises an exception. */
type Result = Value | Promise<Value | (() => Value)> | ReturnType<() => void>;

/** The function's name, bare and as Python qualifies it, and how many arguments it takes and was given. */
export interface Miscount {
  name: string;
  owner: string;
  least: number;
  most: number;
  given: number;
}

export interface Builtin<Self = undefined> {
  /**
   * As `help` shows it. Groups in brackets may be left out, as in `[y, x,] ch, [attr]`, and so may parameters with
   * defaults; `run` is then given undefined.
   */
  readonly parameters: string;
  readonly doc: string;
  readonly converters: readonly Converter<unknown>[];
  readonly run: (this: Self, ...args: never[]) => Result;
  /** The message for a wrong number of arguments, where it is not the usual one. */
  readonly miscount?: (facts: Miscount) => string;
  /** Whether arguments can be given by name. */
  readonly keywords?: boolean;
}

export type Builtins<Self = undefined> = Record<string, Builtin<Self>>;

type Converters<Args> = { readonly [Index in keyof Args]: Converter<Args[Index]> };

/** Describes a function, or a method of objects that are known here as `Self`. */
export function builtin<Args extends unknown[], Self = undefined>(
  parameters: string,
  converters: readonly [...Converters<Args>],
  doc: string,
  run: (this: Self, ...args: Args) => Result,
): Builtin<Self> {
  return { parameters, converters, doc, run: run as unknown as Builtin<Self>['run'] };
}

const isGrouped = ({ parameters }: Builtin<never>): boolean => parameters.includes('[');

export const counted = (count: number, noun = 'argument'): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

function usualMiscount(grouped: boolean, { name, owner, least, most, given }: Miscount): string {
  if (grouped) return `${owner}.${name} requires ${least} to ${most} arguments`;
  if (least === most && most <= 1) {
    return `${owner.split('.').at(-1)}.${name}() takes ${most ? 'exactly one argument' : 'no arguments'} (${given} given)`;
  }
  const limit = least === most ? '' : given < least ? 'at least ' : 'at most ';
  return `${name} expected ${limit}${counted(given < least ? least : most)}, got ${given}`;
}

/** For each number of arguments that will do, the parameters that they are for. */
function formsOf(parameters: string): number[][] {
  let forms: number[][] = [[]];
  let next = 0;
  for (const [group] of parameters.matchAll(/\[.*?\]|\w+(=[^,]+)?/g)) {
    const places = group.split(/, (?=\w)/).map(() => next++);
    const longer = forms.map((form) => [...form, ...places]);
    if (group.includes('=')) forms.push(longer.at(-1) as number[]);
    else forms = group.startsWith('[') ? [...forms, ...longer] : longer;
  }
  const byCount: number[][] = [];
  for (const form of forms) byCount[form.length] = form;
  return byCount;
}

/** CPython reads a signature from the start of a docstring. Like it, we have none for a function with groups. */
export function docstringOf(name: string, described: Builtin<never>, isMethod: boolean): string {
  const { parameters, keywords, doc } = described;
  if (isGrouped(described)) return `${name}(${parameters})\n${doc}`;
  const all = [isMethod ? '$self' : '$module', ...(keywords ? ['/', parameters] : [parameters, '/'])];
  return `${name}(${all.filter(Boolean).join(', ')})\n--\n\n${doc}`;
}

/** What C is given for an exception. Any other error is a fault of ours, and ends the program. */
export function failed(error: unknown, result = 0): number {
  if (error !== RAISED) throw error;
  return result;
}

function outcomeOf(result: Value | (() => Value)): Outcome {
  if (typeof result !== 'function') return toPython(result);
  return (raised) => {
    try {
      return raised ? 0 : toPython(result());
    } catch (error) {
      return failed(error);
    }
  };
}

/** The entry of a `METH_FASTCALL` function. `selfOf` gives what `run` has for `this`. */
export function entryOf<Self>(
  owner: string,
  name: string,
  described: Builtin<Self>,
  selfOf: (object: PyObject) => Self,
) {
  const { parameters, converters, run, keywords } = described;
  const forms = formsOf(parameters);
  const names = parameters.split(', ').map((parameter) => parameter.split('=')[0]);
  const labels = converters.map((_, at) => {
    const which = keywords ? ` '${names[at]}'` : converters.length > 1 || described.miscount ? ` ${at + 1}` : '';
    return `${name}() argument${which}`;
  });

  function miscounted(given: number): never {
    const facts = { name, owner, least: forms.findIndex(Boolean), most: forms.length - 1, given };
    return raise('TypeError', described.miscount?.(facts) ?? usualMiscount(isGrouped(described), facts));
  }

  function withNamed(form: number[], tuple: PyObject): number[] {
    const named = Array.from({ length: c.PyTuple_Size(tuple) }, (_, index) => {
      const keyword = readStr(c.PyTuple_GetItem(tuple, index));
      const at = names.indexOf(keyword);
      if (at < 0) raise('TypeError', `${name}() got an unexpected keyword argument '${keyword}'`);
      if (at < form.length)
        raise('TypeError', `argument for ${name}() given by name ('${keyword}') and position (${at + 1})`);
      return at;
    });
    return [...form, ...named];
  }

  return (self: PyObject, objects: number, count: number, keywordNames: PyObject): PyObject | Promise<Outcome> => {
    try {
      let form = forms[count] ?? miscounted(count);
      if (keywords && keywordNames) form = withNamed(form, keywordNames);
      const args = new Array(converters.length);
      for (let index = 0; index < form.length; index++) {
        const at = form[index];
        args[at] = converters[at](memory.words()[(objects >>> 2) + index], labels[at]);
      }
      const result = run.apply(selfOf(self), args as never[]);
      return result instanceof Promise ? result.then(outcomeOf, failed) : toPython(result as Value);
    } catch (error) {
      return failed(error);
    }
  };
}
