import { INTERRUPTED, type ProgramError, type ToWorker } from './messages.ts';
import { createProgram, type Main } from './program.ts';
import { openTty, post } from './tty.ts';

let called = false;

function describe(error: unknown): ProgramError {
  if (error instanceof Error) return { message: `${error}`, stack: error.stack };
  try {
    return { message: typeof error === 'object' ? JSON.stringify(error) : String(error) };
  } catch {
    return { message: 'The program threw an object that is not an Error' };
  }
}

/**
 * Waits for the terminal, calls `main`, and restores the terminal whether `main` returns or throws. The exit code is the
 * number that `main` returns, else 0; it is 1 after an uncaught error, and 130 after Ctrl-C.
 */
export function run(main: Main): void {
  if (!('importScripts' in globalThis)) throw new Error('run() needs a Web Worker: start this module with mount()');
  if (called) throw new Error('run() was called twice: a worker runs one program');
  called = true;

  const program = createProgram(main, (code, failure) =>
    post({ curses: 'exit', code, error: failure && describe(failure.error) }),
  );
  addEventListener('error', (event) => {
    event.preventDefault();
    program.fail(event.error ?? event.message);
  });
  addEventListener('unhandledrejection', (event) => {
    event.preventDefault();
    program.fail(event.reason);
  });
  addEventListener('message', ({ data }: MessageEvent<ToWorker | null>) => {
    if (data?.curses !== 'start') return;
    program.start({ tty: openTty(data, () => program.exit(INTERRUPTED)), term: data.term });
  });
  post({ curses: 'ready' });
}
