// Passes the operating system's signals on to a process, while leaving a program's own Node listeners in charge.
import { OUTSIDE_SIGNALS, type SignalName, type Signals } from '../process/signals.ts';

/** The signals whose usual action has to restore the terminal first. */
const ALWAYS_HEARD: SignalName[] = ['SIGHUP', 'SIGINT', 'SIGQUIT', 'SIGTERM', 'SIGTSTP'];

export interface SignalRelay {
  /** Starts to pass on a signal that the program now handles. */
  hear(signal: number): void;
  /** Stops this process, and with it the `npm` or `sh` that started it, until the shell continues them. */
  stop(): void;
}

/** `onAnswer` is called whenever a Ctrl-C has been heard and the program carries on. */
export function relaySignals(signals: Signals, onAnswer: () => void): SignalRelay {
  const listeners = new Map<string | symbol, () => void>();
  /** The signal that is, for the moment, left to other listeners. */
  let aside: SignalName | undefined;

  function rejoin(): void {
    const name = aside;
    aside = undefined;
    if (name) process.prependListener(name, listeners.get(name) as () => void);
  }

  // As in ncurses, a program that handles a signal itself decides what happens. Packages such as signal-exit listen
  // too, and raise the signal again only if they find themselves alone. So this listener goes first and steps aside,
  // and is back before the last of the others has gone.
  function listen(name: SignalName): void {
    const signal = OUTSIDE_SIGNALS[name];
    const listener = (): void => {
      const alone = process.listenerCount(name) === 1;
      if (alone || signals.isHandled(signal)) {
        signals.raise(signal);
      } else {
        process.off(name, listener);
        aside = name;
        process.nextTick(rejoin);
      }
      if (name === 'SIGINT') onAnswer();
    };
    listeners.set(name, listener);
    process.prependListener(name, listener);
  }

  process.on('removeListener', (name) => name === aside && process.listenerCount(name) === 0 && rejoin());
  for (const name of ALWAYS_HEARD) listen(name);

  return {
    hear(signal) {
      const name = (Object.keys(OUTSIDE_SIGNALS) as SignalName[]).find((each) => OUTSIDE_SIGNALS[each] === signal);
      // A change of size comes from the terminal.
      if (name && name !== 'SIGWINCH' && !listeners.has(name)) listen(name);
    },
    stop() {
      const own = process.rawListeners('SIGTSTP') as (() => void)[];
      process.removeAllListeners('SIGTSTP');
      process.kill(0, 'SIGTSTP');
      for (const listener of own) process.on('SIGTSTP', listener);
    },
  };
}
