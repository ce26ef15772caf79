import { AsyncLocalStorage, createHook } from 'node:async_hooks';

type Timer = NodeJS.Timeout & NodeJS.Immediate;

/**
 * Calls `start`, and returns "cancel every timer that it has set, however indirectly". That is how a program stops
 * when it has no worker of its own to end. Timers that hold no process open are libraries' housekeeping, and stay.
 */
export function trackTimers(start: () => void): () => void {
  const context = new AsyncLocalStorage<true>();
  const pending = new Map<number, { timer: Timer; clear(timer: Timer): void }>();
  const hook = createHook({
    init(id, type, _trigger, timer) {
      const clear = type === 'Timeout' ? clearTimeout : type === 'Immediate' ? clearImmediate : undefined;
      if (clear && context.getStore()) pending.set(id, { timer: timer as Timer, clear });
    },
    destroy: (id) => pending.delete(id),
  }).enable();
  context.run(true, queueMicrotask, start);
  return () => {
    hook.disable();
    context.disable();
    for (const { timer, clear } of pending.values()) if (timer.hasRef()) clear(timer);
  };
}
