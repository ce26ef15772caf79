// The little that input needs of its runtime. Browsers, workers and Node all have it.

declare function setTimeout(callback: () => void, ms: number): unknown;
declare function clearTimeout(timer: unknown): void;
declare const setImmediate: ((callback: () => void) => void) | undefined;
declare const performance: { now(): number };
declare class MessageChannel {
  port1: { onmessage: () => void };
  port2: { postMessage(message: unknown): void };
}

/** Runtimes fire a longer timer at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** How many calls of {@link turnIsDue} are answered by the clock, which a test may have stopped. */
const MOST_ASKINGS = 2 ** 16;

let lastTurn = -Infinity;
let askings = 0;
let channel: MessageChannel | undefined;
const awaitingTurn: (() => void)[] = [];

/** Milliseconds on a clock that never goes back. */
export const now = (): number => performance.now();

function noteTurn(): void {
  lastTurn = now();
  askings = 0;
}

/** Whether the event loop may have stood still for `milliseconds`. */
export const turnIsDue = (milliseconds: number): boolean =>
  ++askings > MOST_ASKINGS || Math.abs(now() - lastTurn) >= milliseconds;

/**
 * Lets waiting messages and timers run, without the 4 ms that a zero timer costs in a browser. Node has
 * `setImmediate`, which unlike a message port holds the process open exactly as long as someone waits.
 */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    const turned = (): void => {
      noteTurn();
      resolve();
    };
    if (typeof setImmediate === 'function') return setImmediate(turned);
    if (!channel) {
      channel = new MessageChannel();
      channel.port1.onmessage = () => awaitingTurn.shift()?.();
    }
    awaitingTurn.push(turned);
    channel.port2.postMessage(0);
  });
}

/**
 * Waits until about `deadline`, which may be past or infinite, or until the function that it adds to `alarms` is called.
 * Timers can be early, so the caller checks the clock.
 */
export function sleepUntil(deadline: number, alarms?: Set<() => void>): Promise<void> {
  const ms = deadline - now();
  if (ms <= 0) return nextTurn();
  return new Promise((resolve) => {
    const timer = ms < Infinity ? setTimeout(wake, Math.min(Math.ceil(ms), LONGEST_TIMER)) : undefined;
    function wake(): void {
      clearTimeout(timer);
      alarms?.delete(wake);
      resolve();
    }
    alarms?.add(wake);
  });
}
