// What `run` does on any terminal: attach it, call `main`, restore it, and report how the program ended.
import { screens } from '../screen/state.ts';
import { attach, type Host, type Tty } from '../screen/tty.ts';

/** A program's body. A number that it returns, or resolves to, is the exit code. */
export type Main = () => unknown;

/** Told once how a program ended, after the terminal has been restored. `failure` holds what was thrown. */
export type OnEnd = (code: number, failure?: { error: unknown }) => void;

export interface Program {
  /** Attaches the terminal and calls `main`. */
  start(host: Host): Promise<void>;
  /** Ends the program with this code, unless it has ended. */
  exit(code: number): void;
  /** Ends the program with code 1 for an uncaught error, unless it has ended. */
  fail(error: unknown): void;
}

export function createProgram(main: Main, onEnd: OnEnd): Program {
  let ended = false;
  let tty: Tty | undefined;

  const end: OnEnd = (code, failure) => {
    if (ended) return;
    ended = true;
    // As `endwin` would, but the program may have left another screen current.
    for (const screen of screens) if (screen.tty === tty && !screen.ended) screen.suspend();
    attach(undefined);
    onEnd(code, failure);
  };

  return {
    async start(host) {
      if (ended) return;
      tty = host.tty;
      attach(host);
      try {
        if (typeof main !== 'function') throw new TypeError('run() takes a function: run(async () => { ... })');
        const result = await main();
        end(typeof result === 'number' ? result : 0);
      } catch (error) {
        end(1, { error });
      }
    },
    exit: (code) => end(code),
    fail: (error) => end(1, { error }),
  };
}
