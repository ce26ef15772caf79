import { constants } from 'node:os';
import { Script } from 'node:vm';
import { screens } from '../screen/state.ts';
import type { Tty } from '../screen/tty.ts';
import { INTERRUPTED } from '../worker/messages.ts';
import { createProgram, type Main } from '../worker/program.ts';
import { findSystemProfile } from './database.ts';
import { handover } from './handover.ts';
import { openTty } from './tty.ts';

const FATAL_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

let called = false;

/** Node cannot hear a signal while code runs, except in this way, which covers `main` up to its first `await`. */
function callInterruptibly(main: Main): unknown {
  try {
    return new Script('main()', { filename: 'webcurses/run' }).runInNewContext({ main }, { breakOnSigint: true });
  } catch (error) {
    if ((error as NodeJS.ErrnoException | null)?.code === 'ERR_SCRIPT_EXECUTION_INTERRUPTED') return INTERRUPTED;
    throw error;
  }
}

/** Gives the terminal back and stops the process. When it is continued, the screen is repainted. */
function stopUntilContinued(tty: Tty): void {
  const showing = [...screens].filter((screen) => screen.tty === tty && !screen.ended);
  for (const screen of showing) screen.suspend();
  process.kill(process.pid, 'SIGTSTP');
  for (const screen of showing) screen.update();
}

/**
 * Calls `main` on the process's terminal, restores the terminal however the program ends, and exits. The exit code is
 * the number that `main` returns, else 0; it is 1 after an uncaught error, and 128 plus its number after a signal.
 */
export function run(main: Main): void {
  if (handover.take) {
    handover.take(main);
    return;
  }
  if (called) throw new Error('run() was called twice: a process runs one program');
  called = true;

  let exiting = false;
  const program = createProgram(typeof main === 'function' ? () => callInterruptibly(main) : main, (code, failure) => {
    if (failure) console.error(failure.error);
    if (!exiting) process.exit(Number.isInteger(code) ? code : 1);
  });
  // Windows has no $TERM, and its terminal is an xterm.
  const term = process.env.TERM || 'xterm-256color';
  const tty = openTty(term, program.exit);

  // Node raises this for `process.exit`, and before it prints an uncaught error.
  process.on('exit', (code) => {
    exiting = true;
    program.exit(code);
  });
  process.on('beforeExit', () => program.fail('The program is still waiting, but its input has ended.'));
  for (const signal of FATAL_SIGNALS) {
    process.on(signal, () => {
      // As in ncurses, a program that handles a signal itself decides what happens.
      if (process.listenerCount(signal) === 1) program.exit(128 + constants.signals[signal]);
      else tty.stillAnswering();
    });
  }
  process.on('SIGTSTP', function onStop() {
    if (process.listenerCount('SIGTSTP') > 1) return;
    process.off('SIGTSTP', onStop);
    stopUntilContinued(tty);
    process.on('SIGTSTP', onStop);
  });

  // As in a worker, the rest of the module runs first.
  setImmediate(() => program.start({ tty, term, findProfile: findSystemProfile }));
}
