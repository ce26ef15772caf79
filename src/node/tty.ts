import { queueOf } from '../screen/input-queue.ts';
import type { Tty } from '../screen/tty.ts';
import type { Profile } from '../terminfo/profile.ts';
import { findSystemProfile } from './database.ts';
import { startGuard } from './guard.ts';
import { type TakenModes, takeModes } from './modes.ts';
import { drainTerminal, pause, writeAll } from './streams.ts';

/** How many unread bytes may gather before a pipe is made to wait. */
const MOST_UNREAD = 2 ** 20;

export interface ProcessTty extends Tty {
  /** Keeps the terminal outside curses too, for a program that has a terminal driver of its own. */
  hold(): void;
  /** Gives the terminal back for good. */
  close(): void;
  /** Gives the terminal back for the length of a call. */
  whileReleased(call: () => void): void;
  /** Lets Ctrl-C end a call that is stuck, with or without a screen. */
  whileGuarded<Result>(call: () => Result): Result;
  /** Says whether the program handles Ctrl-C, and so gets longer to answer it. */
  setPatient(patient: boolean): void;
  /** Says that the program has heard a Ctrl-C and carries on. */
  stillAnswering(): void;
}

/** ECMA-48's index does what LF does, and no terminal driver alters it. */
const indexForLineFeed = (bytes: Uint8Array): Uint8Array =>
  Buffer.from(Buffer.from(bytes).toString('latin1').replaceAll('\n', '\x1bD'), 'latin1');

function sizeSetting(name: string): number | undefined {
  const size = Number(process.env[name]);
  return Number.isInteger(size) && size > 0 ? size : undefined;
}

/** The process's own terminal. `hangUp` is called when it goes away. */
export function openTty(term: string, hangUp: () => void): ProcessTty {
  const { stdin, stdout } = process;
  const readers = new Set<(bytes: Uint8Array) => void>();
  const resizers = new Set<(rows: number, cols: number) => void>();
  const state = { active: false, held: false, guarded: false, patient: false, raw: false, reading: false };
  let modes: TakenModes | undefined;
  let dismissGuard: (() => void) | undefined;
  let found: Profile | undefined;

  const profile = (): Profile | undefined => (found ??= findSystemProfile(term));

  function setReading(reading: boolean): void {
    if (reading === state.reading) return;
    state.reading = reading;
    if (reading) stdin.on('data', deliver).resume();
    else stdin.off('data', deliver).pause();
  }

  function deliver(bytes: Uint8Array): void {
    if (!modes || queueOf(tty).typed.length > MOST_UNREAD) setReading(false);
    for (const reader of readers) reader(bytes);
  }

  function renewGuard(): void {
    const { active, guarded, patient, held } = state;
    const shown = active && profile();
    dismissGuard?.();
    dismissGuard = undefined;
    if (!modes?.saved && !guarded && !held) return;
    dismissGuard = startGuard({
      saved: modes?.saved,
      screen: shown ? { profile: shown, rows: tty.rows } : undefined,
      patient,
    });
  }

  /** Between screens the keys belong to whatever else the program runs, such as an editor. */
  function change(next: Partial<typeof state>): void {
    Object.assign(state, next);
    const wanted = state.active || state.held;
    if (wanted !== (modes !== undefined)) {
      modes?.restore();
      modes = wanted ? takeModes(state.raw, state.held && !stdout.isTTY) : undefined;
      setReading(wanted);
      // A change of size while another program had the terminal was signalled to that one only.
      if (wanted) setImmediate(() => process.emit('SIGWINCH', 'SIGWINCH'));
    }
    renewGuard();
  }

  // A terminal's input ends only when its window closes, and that may be seen before the signal comes.
  for (const event of stdin.isTTY ? ['end', 'error'] : []) stdin.on(event, () => modes && hangUp());
  stdout.on('resize', () => {
    for (const resizer of resizers) resizer(tty.rows, tty.cols);
  });

  const tty: ProcessTty = {
    get rows() {
      return sizeSetting('LINES') ?? (stdout.rows || profile()?.numbers.lines || 24);
    },
    get cols() {
      return sizeSetting('COLUMNS') ?? (stdout.columns || profile()?.numbers.cols || 80);
    },
    write(bytes) {
      if (!writeAll(1, modes?.translatesNewlines ? indexForLineFeed(bytes) : bytes)) hangUp();
    },
    onInput(listener) {
      readers.add(listener);
      return () => readers.delete(listener);
    },
    onResize(listener) {
      resizers.add(listener);
      return () => resizers.delete(listener);
    },
    pause,
    setRaw(raw) {
      if (raw !== state.raw) modes?.setRaw(raw);
      state.raw = raw;
    },
    setActive: (active) => active !== state.active && change({ active }),
    // A read after `endwin` gets its keys in the shell's modes.
    outOfKeys: () => setReading(true),
    dropTyped: () => stdin.isTTY && drainTerminal(),
    hold: () => change({ held: true }),
    close: () => change({ held: false, guarded: false }),
    whileReleased(call) {
      const { held } = state;
      change({ held: false });
      call();
      change({ held });
    },
    whileGuarded(call) {
      change({ guarded: true });
      try {
        return call();
      } finally {
        change({ guarded: false });
      }
    },
    setPatient: (patient) => change({ patient }),
    stillAnswering: renewGuard,
  };
  return tty;
}
