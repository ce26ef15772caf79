// Runs a process under Node, on the real terminal.
import { Failure } from '../process/failure.ts';
import { Process, type ProcessHost } from '../process/process.ts';
import { SIGHUP, SIGINT } from '../process/signals.ts';
import { findSystemProfile } from './database.ts';
import { relaySignals } from './signals.ts';
import { openTty, type ProcessTty } from './tty.ts';

function report(error: unknown): void {
  if (!(error instanceof Failure)) console.error(error);
  else if (!error.shown) console.error(error.message);
}

/** Calls `body` once the calling module has been evaluated, and exits when the program ends. */
export function runUnderNode(args: readonly string[], body: (program: Process, tty: ProcessTty) => unknown): void {
  let exiting = false;
  const program = new Process((code, failure) => {
    tty.close();
    if (failure) report(failure.error);
    if (!exiting) process.exit(Number.isInteger(code) ? code : 1);
  });
  // Windows has no $TERM, and its terminal is an xterm.
  const term = process.env.TERM || 'xterm-256color';
  const tty = openTty(term, () => program.exit(128 + SIGHUP));
  const relay = relaySignals(program.signals, () => tty.stillAnswering());

  // Node raises this for `process.exit`, and before it prints an uncaught error.
  process.on('exit', (code) => {
    exiting = true;
    program.exit(code);
  });
  process.on('beforeExit', () => program.fail('The program is still waiting, but its input has ended.'));

  function stop(): void {
    // Ctrl-Z comes as a key, so a program's own listener has not heard of it.
    if (process.listenerCount('SIGTSTP') > 1) process.emit('SIGTSTP', 'SIGTSTP');
    else program.whileRestored(() => tty.whileReleased(relay.stop));
  }

  const hearParent = (data: unknown): void => program.receive(data);
  const host: ProcessHost = {
    tty,
    term,
    args,
    env: process.env as Record<string, string>,
    findProfile: findSystemProfile,
    post: (data) => process.connected && process.send?.(data),
    onListening(listening) {
      process.off('message', hearParent);
      if (listening) process.on('message', hearParent);
    },
    onHandled(signal, handled) {
      relay.hear(signal);
      if (signal === SIGINT) tty.setPatient(handled);
    },
    stop: process.platform === 'win32' ? undefined : stop,
  };
  setImmediate(() => program.start(host, () => body(program, tty)));
}
