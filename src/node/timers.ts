import { AsyncLocalStorage, createHook } from 'node:async_hooks';

type Timer = NodeJS.Timeout & NodeJS.Immediate;

/** The timers that a program has set. Cancelling them is how it stops when it has no worker of its own to end. */
export class Timers {
  private readonly context = new AsyncLocalStorage<true>();
  private readonly pending = new Map<number, { timer: Timer; clear(timer: Timer): void }>();
  private readonly hook = createHook({
    init: (id, type, _trigger, timer) => {
      const clear = type === 'Timeout' ? clearTimeout : type === 'Immediate' ? clearImmediate : undefined;
      if (clear && this.context.getStore()) this.pending.set(id, { timer: timer as Timer, clear });
    },
    destroy: (id) => this.pending.delete(id),
  }).enable();
  private cancelled = false;

  /** Makes a call whose timers, however indirectly they are set, are the program's. */
  within(call: () => void): void {
    if (this.cancelled) call();
    else this.context.run(true, call);
  }

  /** Timers that hold no process open are libraries' housekeeping, and stay. */
  cancel(): void {
    this.cancelled = true;
    this.hook.disable();
    this.context.disable();
    for (const { timer, clear } of this.pending.values()) if (timer.hasRef()) clear(timer);
  }
}
