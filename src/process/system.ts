// A process as a C or Python runtime sees it: the little of an operating system that a curses program needs.
import { now } from '../input/clock.ts';
import { Alarm } from './alarm.ts';
import { Driver, type Streams } from './driver.ts';
import { type Folder, HOME } from './folder.ts';
import type { Process } from './process.ts';
import type { Signals } from './signals.ts';
import { type Outcome, wait } from './wait.ts';

/** Runs one program, and gives its exit code. */
export type Language = (system: System) => Promise<number>;

/** What a host supplies besides the process. */
export interface Facilities {
  /** The program's name, as in `argv[0]`. */
  readonly name: string;
  readonly folder: Folder;
  readonly streams?: Streams;
  /** The bytes at a URL. An error names the cause. */
  download(url: string): Promise<Uint8Array>;
  /** Shows a line about a long step, or with null takes it away. */
  progress(text: string | null): void;
}

export interface System extends Omit<Facilities, 'streams'> {
  /** The command line after the name. */
  readonly args: readonly string[];
  readonly env: Readonly<Record<string, string>>;
  readonly terminal: Driver;
  readonly signals: Signals;
  readonly alarm: Alarm;
  /** Whether the program has been ended, as by a signal. Its waits then never finish, and its output is dropped. */
  readonly ended: boolean;
  onEnd(callback: () => void): void;
  /** Waits for a time, for a signal whose handler has to run, and with `forInput` for standard input. */
  wait(milliseconds: number, forInput: boolean): Promise<Outcome>;
  /** Does as `endwin` would, for every screen. */
  restoreTerminal(): void;
}

export function systemOf(process: Process, { name, folder, streams, download, progress }: Facilities): System {
  const { host, signals, queue } = process;
  const terminal = new Driver(process, streams);
  const alarm = new Alarm(signals);
  const usual: System['env'] = folder.real ? {} : { HOME, PWD: HOME, USER: 'user', LOGNAME: 'user', LANG: 'C.UTF-8' };
  queue.interrupted = () => signals.due;
  process.onSignalDue = () => queue.wake();
  process.atEnd.push(() => alarm.set(0, 0));
  return {
    name,
    args: host.args,
    env: { ...usual, TERM: host.term, ...host.env },
    folder: { ...folder, save: (changes) => process.ended || folder.save(changes) },
    terminal,
    signals,
    alarm,
    download,
    progress,
    get ended() {
      return process.ended;
    },
    onEnd: (callback) => process.atEnd.push(callback),
    wait: (milliseconds, forInput) =>
      wait(process, now() + milliseconds, forInput ? () => terminal.readable : undefined),
    restoreTerminal: () => process.restoreTerminal(),
  };
}
