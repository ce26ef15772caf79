import { KeyTable, type Match } from '../input/keys.ts';
import { withoutPadding } from '../terminfo/expand.ts';
import type { Profile } from '../terminfo/profile.ts';
import type { InputQueue } from './input-queue.ts';
import { queueOf } from './input-queue.ts';
import type { Tty } from './tty.ts';
import type { Window } from './window.ts';

/** The erase character, DEL, which is what a browser's Backspace key sends. */
export const ERASE = 0x7f;

/** How typed bytes reach the program. The empty mode is `cbreak`. */
export interface Mode {
  readonly raw?: boolean;
  /** The longest wait of `halfdelay`, in milliseconds. */
  readonly delay?: number;
  /** Present in cooked mode. It comes with the mode so that other programs carry no line editor. */
  readonly cooked?: {
    /** Gives the first key of a finished line and pushes back the rest. */
    read(win: Window): Promise<number>;
    /** Pushes back the line so far. */
    release(): void;
  };
}

/** A {@link Match} that may wait for a time of its own, and may stand for no key (code `ERR`). */
export interface MouseMatch extends Match {
  /** How long to wait for more input when partial, in milliseconds. */
  patience?: number;
  /** Called when the match is consumed. */
  accept?(): void;
}

/** What `mousemask` adds to a keyboard. */
export interface MouseDriver {
  /** The mouse event at the start of `input`, if there is one. */
  match(input: string): MouseMatch | undefined;
  /** Turns the terminal's reports on, if any are wanted, or off. */
  report(on: boolean): void;
}

/** A screen's input side: what has been typed and not yet read, and the input modes. */
export class Keyboard {
  readonly queue: InputQueue;
  /** Keys that go before the queue's and are neither translated nor echoed. The last is read first. */
  pushed: number[] = [];
  /** The start of a character that cannot be echoed until the rest is read. */
  unechoed: number[] = [];
  resizePending = false;
  mode: Mode = {};
  /** What `savetty` kept. */
  savedMode: Mode = this.mode;
  /** What `def_shell_mode` kept. */
  shellMode: Mode = this.mode;
  echo = true;
  returnIsNewline = true;
  eightBits = true;
  suspended = false;
  closed = false;
  mouse: MouseDriver | undefined;
  readonly keys: KeyTable;
  readonly profile: Profile;
  readonly send: (bytes: string) => void;
  private keypad = false;

  constructor(tty: Tty, profile: Profile, send: (bytes: string) => void) {
    this.queue = queueOf(tty);
    this.profile = profile;
    this.send = send;
    this.keys = new KeyTable(profile);
    this.claim();
    this.queue.hold();
  }

  /** Whether a read may find something. */
  get hasInput(): boolean {
    return this.queue.typed !== '' || this.pushed.length > 0 || this.resizePending;
  }

  /** Puts this keyboard's modes in force, where several screens share a terminal. */
  private claim(): void {
    this.queue.reader = this;
    this.queue.discipline.follow((this.suspended ? this.shellMode : this.mode).raw === true, this.suspended);
  }

  /** Readies the terminal for a read in `win`. */
  startReading(win: Window): void {
    if (this.queue.reader !== this) this.claim();
    this.setKeypad(win.keypad);
  }

  /** Puts keys, in reading order, in front of all input. */
  unread(keys: ArrayLike<number>): void {
    for (let index = keys.length; index--; ) this.pushed.push(keys[index]);
    this.queue.wake();
  }

  setMode(mode: Mode): void {
    if (mode.cooked !== this.mode.cooked) this.mode.cooked?.release();
    this.mode = mode;
    this.claim();
  }

  /** Sends a capability that takes no parameters, if the terminal has it. */
  sendCapability(name: string): void {
    const bytes = this.profile.strings[name];
    if (bytes) this.send(withoutPadding(bytes));
  }

  /** Has the terminal send the sequences that its profile names, or the ones it sends by default. */
  setKeypad(on: boolean): void {
    if (on !== this.keypad && !this.suspended) this.sendCapability(on ? 'smkx' : 'rmkx');
    this.keypad = on;
  }

  /** Queues `KEY_RESIZE` ahead of typed keys, once however many changes of size come before it is read. */
  resized(): void {
    this.resizePending = true;
    this.queue.wake();
  }

  /** Takes the terminal out of the modes that input put it in. */
  suspend(): void {
    this.setSuspended(true);
  }

  /** Undoes {@link suspend}. */
  resume(): void {
    this.setSuspended(false);
  }

  private setSuspended(suspended: boolean): void {
    const changes = suspended !== this.suspended;
    this.suspended = suspended;
    this.claim();
    if (!changes) return;
    if (this.keypad) this.sendCapability(suspended ? 'rmkx' : 'smkx');
    this.mouse?.report(!suspended);
  }

  /** Stops listening. Reads that wait give `ERR`. */
  close(): void {
    this.closed = true;
    this.queue.release();
    this.queue.wake();
  }
}
