import { Script } from 'node:vm';
import { callMain, contextOf, type Main } from '../process/context.ts';
import { INTERRUPTED } from '../worker/messages.ts';
import { handover } from './handover.ts';
import { runUnderNode } from './host.ts';

export type { Context } from '../process/context.ts';

let called = false;

/** Node cannot hear a signal while code runs, except in this way, which covers `main` up to its first `await`. */
function callInterruptibly(main: () => unknown): unknown {
  try {
    return new Script('main()', { filename: 'webcurses/run' }).runInNewContext({ main }, { breakOnSigint: true });
  } catch (error) {
    if ((error as NodeJS.ErrnoException | null)?.code === 'ERR_SCRIPT_EXECUTION_INTERRUPTED') return INTERRUPTED;
    throw error;
  }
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
  runUnderNode(process.argv.slice(2), (program, tty) => {
    const call = (): unknown => callMain(main, contextOf(program));
    // An interrupted call cannot be carried on, so a `main` that may handle Ctrl-C is left to the guard.
    return main?.length > 0 ? tty.whileGuarded(call) : callInterruptibly(call);
  });
}
