import { nextTurn, now, sleepUntil } from '../input/clock.ts';
import type { Process } from './process.ts';

/** What ended a wait. */
export type Outcome = 'input' | 'signal' | 'timeout';

/**
 * Waits until `deadline`, until a signal's handler has to run, or until `hasInput` gives true. The event loop always
 * gets a turn, and a program that has ended waits for ever.
 */
export async function wait(process: Process, deadline: number, hasInput?: () => boolean): Promise<Outcome> {
  const { queue, signals, host } = process;
  const outcome = (): Outcome | undefined =>
    signals.due ? 'signal' : hasInput?.() ? 'input' : now() >= deadline ? 'timeout' : undefined;
  while (!process.ended) {
    if (hasInput && !hasInput()) host.tty.outOfKeys?.();
    // A browser makes a timer that is set from a timer last 4 ms, and none is shorter than 1 ms.
    const left = deadline - now();
    if (left >= 1 && left < 4) await nextTurn();
    await sleepUntil(outcome() || left < 1 ? 0 : deadline, queue.waiting);
    const found = outcome();
    if (found && !process.ended) return found;
  }
  return new Promise(() => {});
}
