// Runs a process in a worker, on the terminal of the page that started it.
import { Failure, reportOf } from '../process/failure.ts';
import { Process } from '../process/process.ts';
import { SIGINT } from '../process/signals.ts';
import type { Start, ToWorker } from './messages.ts';
import { openTty, post } from './tty.ts';

let called = false;

/** Waits for the page, then calls `body`. */
export function runInWorker(body: (process: Process, start: Start) => unknown, usesFiles = false): void {
  if (!('WorkerGlobalScope' in globalThis)) throw new Error('run() needs a Web Worker: start this module with mount()');
  if (called) throw new Error('run() was called twice: a worker runs one program');
  called = true;

  const process = new Process((code, failure) => {
    const shown = failure?.error instanceof Failure && failure.error.shown;
    post({ curses: 'exit', code, error: failure && reportOf(failure.error), shown });
  });
  addEventListener('error', (event) => {
    event.preventDefault();
    process.fail(event.error ?? event.message);
  });
  addEventListener('unhandledrejection', (event) => {
    event.preventDefault();
    process.fail(event.reason);
  });
  addEventListener('message', ({ data }: MessageEvent<ToWorker | null>) => {
    if (data?.curses === 'message') process.receive(data.data);
    if (data?.curses !== 'start') return;
    process.start(
      {
        tty: openTty(data),
        term: data.term,
        args: data.args ?? [],
        env: data.env ?? {},
        post: (message) => post({ curses: 'message', data: message }),
        onOpen: ({ strings }) => post({ curses: 'keys', strings }),
        onHandled: (signal, handled) => signal === SIGINT && post({ curses: 'handled', handled }),
      },
      () => body(process, data),
    );
  });
  post({ curses: 'ready', usesFiles });
}
