// The imports for a program's identity, its signals, its waits and its faults.
import { now, turnIsDue } from '../../input/clock.ts';
import { ABORTED, Crash, failedAssertion, NULL_POINTER } from './crash.ts';
import type { Imports, Machine } from './machine.ts';

export interface Identity {
  pid: number;
  uid: number;
  gid: number;
  hostname: string;
}

const ACTIONS = ['default', 'ignore', 'catch'] as const;

/** How long a program that never waits may keep keys and signals from arriving, in milliseconds. */
const LONGEST_RUN = 8;

export function processImports(machine: Machine, identity: Identity): Imports {
  const { system } = machine;
  const { signals, alarm } = system;
  const due = (): number => Number(signals.due);
  const pause = (ms: number, forInput: number): number => machine.later(system.wait(ms, forInput !== 0).then(due));
  /** A signal's default action has perhaps ended the program, which then must not go on. */
  const unlessEnded = (): number => (system.ended && machine.canWait ? machine.later(new Promise(() => {})) : 0);
  const putTimer = (pointer: number, [left, interval]: number[]): void => {
    machine.view.setFloat64(pointer, left, true);
    machine.view.setFloat64(pointer + 8, interval, true);
  };

  return {
    pid: () => identity.pid,
    uid: () => identity.uid,
    gid: () => identity.gid,
    hostname: (pointer, size) => machine.putText(pointer, size, identity.hostname),

    turn: () => (machine.canWait && turnIsDue(LONGEST_RUN) ? pause(0, 0) : due()),
    pause(ms, forInput) {
      if (machine.canWait) return pause(ms, forInput);
      // Within a callback nothing can arrive. A sleep spins, and a wait with no end is refused.
      if (ms === Infinity) return -1;
      for (const end = now() + ms; now() < end && !signals.due; );
      return due();
    },

    signal_action: (signal, action) => signals.setAction(signal, ACTIONS[action]),
    signal_raise(signal) {
      signals.raise(signal);
      return unlessEnded();
    },
    signal_block(mask) {
      signals.blocked = BigInt(mask >>> 0);
      return unlessEnded();
    },
    signal_pending: () => Number(BigInt.asIntN(32, signals.pending)),
    signal_take: () => signals.take(),
    timer_get: (pointer) => putTimer(pointer, alarm.get()),
    timer_set: (ms, interval, pointer) => putTimer(pointer, alarm.set(ms, interval)),

    out_of_memory() {
      machine.outOfMemory = true;
    },
    null_pointer() {
      throw new Crash(NULL_POINTER);
    },
    abort() {
      throw new Crash(ABORTED);
    },
    assertion_failed(test, file, line) {
      throw new Crash(failedAssertion(`${machine.text(test)}, at ${machine.text(file)}:${line}`));
    },
  };
}
