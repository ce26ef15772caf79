// Where the interpreter gives the event loop a turn, and so where signals reach it.
import { turnIsDue } from '../../input/clock.ts';
import { OUTSIDE_SIGNALS } from '../../process/signals.ts';
import type { System } from '../../process/system.ts';
import { EINTR, POLLIN } from '../runtime/file-system.ts';
import type { Stack } from '../runtime/jspi.ts';
import { c, type Imports, memory } from '../runtime/pyodide.ts';
import { isInput } from './terminal.ts';

/** The longest that Python code which never waits keeps Ctrl-C and timers out, in milliseconds. */
const TIME_SLICE = 10;

const [SIG_DFL, SIG_IGN] = [0, -2];
const SIGNALS = Object.values(OUTSIDE_SIGNALS);

/** Python sets its handlers in libc. This tells the process what they now are. */
function publishSignalActions({ signals }: System): void {
  for (const signal of SIGNALS) {
    const handler = c.PyOS_getsig(signal);
    signals.setAction(signal, handler === SIG_DFL ? 'default' : handler === SIG_IGN ? 'ignore' : 'catch');
  }
}

/** Waits for a call's result, then passes on the signals that came. Python runs their handlers at its next step. */
export async function whileWaiting<Result>(system: System, result: Promise<Result>): Promise<Result> {
  publishSignalActions(system);
  const value = await result;
  if (system.ended) return new Promise(() => {});
  for (let signal = system.signals.take(); signal; signal = system.signals.take()) c.raise(signal);
  return value;
}

/** Whether one of an array of `struct pollfd` waits for the terminal's input. */
function wantsInput(list: number, count: number): boolean {
  const words = memory.words().subarray(list >>> 2, (list >>> 2) + 2 * count);
  return words.some((fd, at) => at % 2 === 0 && isInput(fd) && words[at + 1] & POLLIN);
}

export function waitImports(system: System, stack: Stack, original: Imports): Partial<Imports> {
  // With one thread, only the terminal and a signal's handler can make a descriptor ready during a wait.
  async function poll(list: number, count: number, timeout: number): Promise<number> {
    const outcome = await system.wait(timeout < 0 ? Infinity : timeout, wantsInput(list, count));
    if (outcome !== 'signal') return original.poll(list, count, 0);
    // libc's `poll` makes this result into `errno`, and its `select` does not.
    memory.words()[c.__errno_location() >> 2] = EINTR;
    return -EINTR;
  }
  return {
    poll: stack.blocking(3, (list, count, timeout) => original.poll(list, count, 0) || poll(list, count, timeout)),
    tick: stack.blocking(0, () => (stack.canWait && turnIsDue(TIME_SLICE) ? system.wait(0, false).then(() => 0) : 0)),
    foreignCall: stack.nested(original.foreignCall),
  };
}
