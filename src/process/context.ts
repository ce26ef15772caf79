// A process as a TypeScript program sees it.
import type { Process } from './process.ts';
import { OUTSIDE_SIGNALS, type SignalName } from './signals.ts';

/** What `main` is called with. It is the same in a worker, under Node and under test. */
export interface Context {
  /** The command line, without the program's name. */
  readonly args: readonly string[];
  /** The environment. */
  readonly env: Readonly<Record<string, string>>;
  /** Raises the session's `message` event with a copy of `data`. */
  post(data: unknown): void;
  /** Subscribes to what `session.post` sends, and returns "unsubscribe". Earlier messages go to the first listener. */
  onMessage<Data = unknown>(listener: (data: Data) => unknown): () => void;
  /**
   * Has a signal call `handler` in place of its usual action, and returns "unsubscribe". The handler runs while the
   * program awaits, and the wait then carries on; `ungetch` ends a read.
   */
  onSignal(signal: SignalName, handler: (signal: SignalName) => unknown): () => void;
}

/** A program's body. A number that it returns, or resolves to, is the exit code. */
export type Main = (context: Context) => unknown;

export function contextOf(process: Process): Context {
  const { host, signals } = process;
  const handlers = new Set<{ signal: number; call(): void }>();

  /** What a listener throws, at once or later, ends the program. */
  function guarded<Argument>(listener: (argument: Argument) => unknown, caller: string): (argument: Argument) => void {
    if (typeof listener !== 'function') throw new TypeError(`${caller}() takes a function, not ${listener}`);
    return async (argument) => {
      try {
        await listener(argument);
      } catch (error) {
        process.fail(error);
      }
    };
  }

  process.onSignalDue = () => {
    const taken = signals.take();
    for (const { signal, call } of [...handlers]) if (signal === taken && !process.ended) call();
  };

  return {
    args: host.args,
    env: host.env,
    post: (data) => host.post(data),
    onMessage: (listener) => process.onMessage(guarded(listener as (data: unknown) => unknown, 'onMessage')),
    onSignal(name, handler) {
      if (!Object.hasOwn(OUTSIDE_SIGNALS, name)) {
        throw new TypeError(`onSignal() takes one of ${Object.keys(OUTSIDE_SIGNALS).join(', ')}, not ${name}`);
      }
      const signal = OUTSIDE_SIGNALS[name];
      const call = guarded(handler, 'onSignal');
      const entry = { signal, call: () => call(name) };
      handlers.add(entry);
      signals.setAction(signal, 'catch');
      return () => {
        handlers.delete(entry);
        if (![...handlers].some((other) => other.signal === signal)) signals.setAction(signal, 'default');
      };
    },
  };
}

/** Calls what was given to `run`. */
export function callMain(main: Main, context: Context): unknown {
  if (typeof main !== 'function') throw new TypeError('run() takes a function: run(async () => { ... })');
  return main(context);
}
