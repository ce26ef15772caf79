// The imports that wait for keys. See ../lib/input.c for the other half.
import { wget_wch } from '../../../curses/input/get_wch.ts';
import { wgetch } from '../../../curses/input/getch.ts';
import { readLineOfBytes, wgetnstr } from '../../../curses/input/getstr.ts';
import { Failure } from '../../../process/failure.ts';
import { keyNow } from '../../../screen/get-key.ts';
import { refreshForInput } from '../../../screen/read-key.ts';
import { ERR, OK } from '../../../screen/status.ts';
import { host } from '../../../screen/tty.ts';
import { isLive, type Window } from '../../../screen/window.ts';
import type { Imports } from '../../runtime/machine.ts';
import { codePointsOf, putWords } from './memory.ts';
import type { State } from './state.ts';

/** What a read gives when a signal cuts short a wait that has no time limit. */
const INTERRUPTED = -2;

/** After this many reads in a row that could not wait, the program is in a loop that only a key would end. */
const MOST_REFUSALS = 100_000;

const STUCK =
  "A menu's or form's callback is waiting for a key, which it cannot do. Read the key after the driver returns.";

const waitsForEver = (win: Window): boolean => (win.screen.keyboard.mode.delay ?? win.delay) < 0;

export function readImports({ machine, windows }: State): Imports {
  let refusals = 0;

  /** False for a screen on a file, which has no keys, and inside a callback. A refresh is then all that a read does. */
  function canWait(win: Window): boolean {
    refreshForInput(win);
    refusals = machine.canWait ? 0 : refusals + 1;
    if (refusals > MOST_REFUSALS) throw new Failure({ message: STUCK });
    return machine.canWait && win.screen.tty === host?.tty;
  }

  /** Starts a read, unless its result is known to be `ERR`. */
  function start(pointer: number, read: (win: Window) => Promise<number>): number {
    const win = windows.at(pointer);
    if (!isLive(win)) return ERR;
    const { delay } = win;
    if (machine.nonblockingInput && delay < 0) win.delay = 0;
    if (keyNow(win) === ERR || !canWait(win)) {
      win.delay = delay;
      return ERR;
    }
    const finish = (result: number): number => {
      const interrupted = result === ERR && waitsForEver(win) && machine.system.signals.due;
      win.delay = delay;
      return windows.drawn(pointer, interrupted ? INTERRUPTED : result);
    };
    return machine.later(read(win).then(finish));
  }

  /** An import that reads a line of size `n` at most, and has `put` store it. */
  function lineReader(
    read: typeof readLineOfBytes,
    put: (array: number, n: number, line: string) => unknown,
  ): Imports[string] {
    return (pointer, array, n) => {
      if (!array) return ERR;
      put(array, n, '');
      return start(pointer, async (win) => {
        const line = await read(win, n);
        put(array, n, line ?? '');
        return line === null ? ERR : OK;
      });
    };
  }

  return {
    read_key: (pointer) => start(pointer, wgetch),
    read_character: (pointer, result) =>
      start(pointer, async (win) => {
        const key = await wget_wch(win);
        if (key) putWords(machine, result, [key[1]]);
        return key ? key[0] : ERR;
      }),
    read_line: lineReader(readLineOfBytes, (array, n, line) => machine.putText(array, n + 1, line)),
    read_wide_line: lineReader(wgetnstr, (array, _n, line) => putWords(machine, array, [...codePointsOf(line), 0])),
  };
}
