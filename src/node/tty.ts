import { writeSync } from 'node:fs';
import { constants } from 'node:os';
import type { Tty } from '../screen/tty.ts';
import type { Profile } from '../terminfo/profile.ts';
import { findProfile } from '../terminfo/profiles.ts';
import { INTERRUPTED } from '../worker/messages.ts';
import { findSystemProfile } from './database.ts';
import { startGuard } from './guard.ts';
import { type TakenModes, takeModes } from './modes.ts';

export interface ProcessTty extends Tty {
  /** Says that the program has heard a Ctrl-C and carries on. */
  stillAnswering(): void;
}

function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Writes all of `bytes` before it returns, so that none is left in a queue at exit. False if the reader has gone. */
function writeAll(bytes: Uint8Array): boolean {
  // Only Node's stream can write UTF-8 to a Windows console.
  if (process.platform === 'win32') return process.stdout.write(bytes) || true;
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(1, bytes, written);
    } catch (error) {
      if (!['EAGAIN', 'EINTR'].includes((error as NodeJS.ErrnoException).code ?? '')) return false;
      pause(2);
    }
  }
  return true;
}

/** ECMA-48's index does what LF does, and no terminal driver alters it. */
const indexForLineFeed = (bytes: Uint8Array): Uint8Array =>
  Buffer.from(Buffer.from(bytes).toString('latin1').replaceAll('\n', '\x1bD'), 'latin1');

function sizeSetting(name: string): number | undefined {
  const size = Number(process.env[name]);
  return Number.isInteger(size) && size > 0 ? size : undefined;
}

/** The process's own terminal. `exit` ends the program, for Ctrl-C and when the terminal goes away. */
export function openTty(term: string, exit: (code: number) => void): ProcessTty {
  const { stdin, stdout } = process;
  const readers = new Set<(bytes: Uint8Array) => void>();
  let modes: TakenModes | undefined;
  let dismissGuard: (() => void) | undefined;
  let raw = false;
  let found: Profile | undefined;

  const profile = (): Profile | undefined => (found ??= findSystemProfile(term) ?? findProfile(term));
  const hangUp = (): void => exit(128 + constants.signals.SIGHUP);

  function deliver(bytes: Uint8Array): void {
    for (const reader of readers) reader(bytes);
  }

  function renewGuard(): void {
    dismissGuard?.();
    dismissGuard = modes?.saved && startGuard(modes.saved, profile());
  }

  // A terminal's input ends only when its window closes, and that may be seen before the signal comes.
  for (const event of stdin.isTTY ? ['end', 'error'] : []) stdin.on(event, () => modes && hangUp());

  const tty: ProcessTty = {
    get rows() {
      return sizeSetting('LINES') ?? (stdout.rows || profile()?.numbers.lines || 24);
    },
    get cols() {
      return sizeSetting('COLUMNS') ?? (stdout.columns || profile()?.numbers.cols || 80);
    },
    write(bytes) {
      if (!writeAll(modes?.translatesNewlines ? indexForLineFeed(bytes) : bytes)) hangUp();
    },
    onInput(listener) {
      readers.add(listener);
      return () => readers.delete(listener);
    },
    onResize(listener) {
      const tell = (): void => listener(tty.rows, tty.cols);
      stdout.on('resize', tell);
      return () => stdout.off('resize', tell);
    },
    pause,
    interrupt: () => exit(INTERRUPTED),
    setRaw(wanted) {
      if (wanted !== raw) modes?.setRaw(wanted);
      raw = wanted;
    },
    // Between screens the keys belong to whatever else the program runs, such as an editor.
    setActive(active) {
      if (active === (modes !== undefined)) return;
      modes?.restore();
      modes = active ? takeModes(raw) : undefined;
      if (active) stdin.on('data', deliver).resume();
      else stdin.off('data', deliver).pause();
      renewGuard();
      // A change of size while another program had the terminal was signalled to that one only.
      if (active) setImmediate(() => process.emit('SIGWINCH', 'SIGWINCH'));
    },
    stillAnswering: renewGuard,
  };
  return tty;
}
