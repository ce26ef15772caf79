import { callMain, contextOf, type Main } from '../process/context.ts';
import { runInWorker } from './host.ts';

export type { Context } from '../process/context.ts';

/**
 * Waits for the terminal, calls `main`, and restores the terminal whether `main` returns or throws. The exit code is the
 * number that `main` returns, else 0; it is 1 after an uncaught error, and 130 after a Ctrl-C that is not handled.
 */
export function run(main: Main): void {
  runInWorker((process) => callMain(main, contextOf(process)));
}
