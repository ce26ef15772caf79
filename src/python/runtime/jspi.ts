// Lets the interpreter wait for a promise in the middle of a call, with JSPI. It does so only when a call gives one.
//
// JSPI suspends at every call of a marked import, and its first form, in Node 20 and 22, passes a "suspender" from the
// entry point to that import. Both are dealt with by a small module in between:
//
//   (func $enter (param $suspender externref) (param i32 i32) (result i32)
//     (global.set $suspender (local.get $suspender))
//     (call $start (local.get 1) (local.get 2)))
//
//   (func $call (param i32...) (result i32) (local $result i32)
//     (RETURN_UNLESS_PENDING (call $start (local.get 0)...))
//     (RETURN_UNLESS_PENDING (call $finish (global.get $suspender)))
//     (call $resume (call $runHandlers)))
//
// The last step is for a call that has to let Python's signal handlers run before it gives its result. They may wait
// too, so no frame of JavaScript may lie below them.
import type { Call } from './pyodide.ts';

/** What `WebAssembly` has of JSPI: `Suspending` and `promising`, or in its first form `Suspender` and `Function`. */
export interface Jspi {
  Suspending?: new (finish: () => Promise<number>) => WebAssembly.ImportValue;
  promising?(enter: unknown): (suspender: null, ...args: number[]) => Promise<number>;
  Suspender?: unknown;
  Function?: new (type: object, call: unknown, usage: object) => (...args: number[]) => Promise<number>;
}

/** A result, or what gives it once the handlers have run, when it is told whether one of them raised an exception. */
export type Outcome = number | ((raised: boolean) => number);

/** No address, count or error number. */
const PENDING = -(2 ** 31);
const PENDING_IN_LEB128 = [0x80, 0x80, 0x80, 0x80, 0x78];

const [I32, EXTERNREF, FUNCTION_TYPE, NO_RESULT] = [0x7f, 0x6f, 0x60, 0x40];
const [TYPES, IMPORTS, FUNCTIONS, EXPORTS, CODE] = [1, 2, 3, 7, 10];
const [FUNCTION, GLOBAL, MUTABLE] = [0, 3, 1];
const [IF, END, RETURN, CALL, I32_CONST, I32_NE] = [0x04, 0x0b, 0x0f, 0x10, 0x41, 0x47];
const [LOCAL_GET, LOCAL_TEE, GLOBAL_GET, GLOBAL_SET] = [0x20, 0x22, 0x23, 0x24];

// Every length here is under 128, and so takes one byte.
const sized = (bytes: number[]): number[] => [bytes.length, ...bytes];
const list = (...items: number[][]): number[] => [items.length, ...items.flat()];
const name = (text: string): number[] => sized([...text].map((letter) => letter.charCodeAt(0)));
const section = (id: number, ...items: number[][]): number[] => [id, ...sized(list(...items))];
const type = (...params: number[]): number[] => [FUNCTION_TYPE, ...sized(params), ...sized([I32])];
const imported = (field: string, ...kind: number[]): number[] => [...name('host'), ...name(field), ...kind];

function assemble(arity: number): WebAssembly.Module {
  const params = new Array<number>(arity).fill(I32);
  const start = (first: number): number[] => [...params.flatMap((_, at) => [LOCAL_GET, first + at]), CALL, 0];
  const returnUnlessPending = [LOCAL_TEE, arity, I32_CONST, ...PENDING_IN_LEB128, I32_NE, IF, NO_RESULT].concat([
    LOCAL_GET,
    arity,
    RETURN,
    END,
  ]);
  const finish = [GLOBAL_GET, 0, CALL, 1];
  const resume = [CALL, 2, CALL, 3];
  return new WebAssembly.Module(
    Uint8Array.of(
      ...[0, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
      ...section(TYPES, type(...params), type(EXTERNREF), type(EXTERNREF, ...params), type(), type(I32)),
      ...section(
        IMPORTS,
        imported('start', FUNCTION, 0),
        imported('finish', FUNCTION, 1),
        imported('runHandlers', FUNCTION, 3),
        imported('resume', FUNCTION, 4),
        imported('suspender', GLOBAL, EXTERNREF, MUTABLE),
      ),
      ...section(FUNCTIONS, [2], [0]),
      ...section(EXPORTS, [...name('enter'), FUNCTION, 4], [...name('call'), FUNCTION, 5]),
      ...section(
        CODE,
        sized([...list(), LOCAL_GET, 0, GLOBAL_SET, 0, ...start(1), END]),
        sized([
          ...list([1, I32]),
          ...start(0),
          ...returnUnlessPending,
          ...finish,
          ...returnUnlessPending,
          ...resume,
          END,
        ]),
      ),
    ),
  );
}

const modules: WebAssembly.Module[] = [];

export const isUsable = ({ Suspending, Suspender }: Jspi): boolean => Boolean(Suspending ?? Suspender);

/** The one stack on which an interpreter runs. Nothing else enters the interpreter while that waits. */
export class Stack {
  private readonly jspi: Jspi;
  private readonly finish: WebAssembly.ImportValue;
  private readonly suspender = new WebAssembly.Global({ value: 'externref', mutable: true }, null);
  private readonly resumptions: ((raised: boolean) => number)[] = [];
  private pending?: Promise<Outcome>;
  private depth = 0;

  /** `around` is given each promise that the interpreter is about to wait for, and gives the one to wait for. */
  constructor(jspi: Jspi, around: (result: Promise<Outcome>) => Promise<Outcome>) {
    const finish = async (): Promise<number> => {
      const outcome = await around(this.pending as Promise<Outcome>);
      if (typeof outcome === 'number') return outcome;
      this.resumptions.push(outcome);
      return PENDING;
    };
    this.jspi = jspi;
    this.finish = jspi.Suspending
      ? new jspi.Suspending(finish)
      : this.firstForm(['externref'], 'i32', finish, { suspending: 'first' });
  }

  /** Whether the innermost call may give a promise. JSPI cannot suspend what JavaScript has called back into. */
  get canWait(): boolean {
    return this.depth <= 1;
  }

  /** Makes a function for the interpreter to call, out of one that may give a promise of its result. */
  blocking(arity: 0 | 2 | 3 | 4, call: (...args: number[]) => number | Promise<Outcome>, runHandlers?: Call): Call {
    const start: Call = (first, second, third, fourth) => {
      this.depth++;
      const result = call(first, second, third, fourth);
      this.depth--;
      if (typeof result === 'number') return result;
      this.pending = result;
      return PENDING;
    };
    return this.link(arity, start, runHandlers).call as Call;
  }

  /** The same function, for one that may call back into the interpreter and never waits. */
  nested<Result>(call: (...args: number[]) => Result): (...args: number[]) => Result {
    return (...args) => {
      this.depth++;
      const result = call(...args);
      this.depth--;
      return result;
    };
  }

  /** Calls C's `main`. */
  run(main: Call, count: number, args: number): Promise<number> {
    const { enter } = this.link(2, main);
    if (this.jspi.promising) return this.jspi.promising(enter)(null, count, args);
    return this.firstForm(['i32', 'i32'], 'externref', enter, { promising: 'first' })(count, args);
  }

  private link(arity: number, start: Call, runHandlers: Call = () => 0): WebAssembly.Exports {
    modules[arity] ??= assemble(arity);
    const resume: Call = (status) => this.resumptions.pop()?.(status < 0) ?? 0;
    const host = { start, runHandlers, resume, finish: this.finish, suspender: this.suspender };
    return new WebAssembly.Instance(modules[arity], { host }).exports;
  }

  private firstForm(parameters: string[], result: string, call: unknown, usage: object) {
    const Typed = this.jspi.Function as Required<Jspi>['Function'];
    return new Typed({ parameters, results: [result] }, call, usage);
  }
}
