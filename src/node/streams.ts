// The process's standard streams, used without Node's queues so that nothing is left in one at exit.
import { closeSync, constants, openSync, readSync, writeSync } from 'node:fs';
import { constants as os } from 'node:os';
import { isatty } from 'node:tty';
import type { Streams } from '../process/driver.ts';

export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Writes all of `bytes` before it returns. False if the reader has gone. */
export function writeAll(fd: 1 | 2, bytes: Uint8Array): boolean {
  // Only Node's stream can write UTF-8 to a Windows console.
  if (process.platform === 'win32') return (fd === 1 ? process.stdout : process.stderr).write(bytes) || true;
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(fd, bytes, written);
    } catch (error) {
      if (!['EAGAIN', 'EINTR'].includes((error as NodeJS.ErrnoException).code ?? '')) return false;
      pause(2);
    }
  }
  return true;
}

/** Reads and drops the keys that wait in the terminal's driver. Standard input itself might block. */
export function drainTerminal(): void {
  let terminal: number | undefined;
  try {
    terminal = openSync('/dev/tty', constants.O_RDONLY | constants.O_NONBLOCK);
    for (const scrap = new Uint8Array(4096); readSync(terminal, scrap) > 0; );
  } catch {
    // There are no more keys, or there is no such device.
  }
  if (terminal !== undefined) closeSync(terminal);
}

const terminals = [0, 1, 2].map(isatty);

export const streams: Streams = {
  // Echo and curses go to standard output, so standard error can be written with them only if that is a terminal too.
  isTerminal: (fd) => terminals[fd] && (fd !== 2 || terminals[1]),
  write(fd, bytes) {
    if (!writeAll(fd, bytes)) process.exit(128 + os.signals.SIGPIPE);
  },
  onInputEnd: (listener) => process.stdin.once('end', listener).once('error', listener),
};
