// A program on an emulated terminal, with the means to work it and to read its screen.
import { EventEmitter } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { delscreen } from '../curses/screens/initscr.ts';
import { contextOf, type Main } from '../process/context.ts';
import { type Body, Process } from '../process/process.ts';
import { screens } from '../screen/state.ts';
import type { Tty } from '../screen/tty.ts';
import { isWindowSize } from '../screen/window.ts';
import { requireProfile } from '../terminfo/profiles.ts';
import { type Cell, type Cursor, Emulator } from './emulator.ts';
import { languagePath, runInMemory } from './in-memory.ts';
import { encodeKey } from './key-names.ts';
import { load } from './load.ts';
import { Timers } from './timers.ts';

/** The terminal that a program is tested on, and how the test waits for it. */
export interface LaunchOptions {
  /** The terminal profile; `xterm-256color` by default. */
  term?: string;
  /** 24 by default. */
  rows?: number;
  /** 80 by default. */
  cols?: number;
  /** How many milliseconds a wait may take before it fails; 4000 by default, and 60,000 for C and Python. */
  timeout?: number;
  /** False keeps launching and typing from waiting until the program is idle, for one that does not read keys. */
  autoWait?: boolean;
  /** The command line, without the program's name. */
  args?: readonly string[];
  /** The environment, which is otherwise empty. */
  env?: Readonly<Record<string, string>>;
  /** What a C or Python program finds in its working folder: contents or `file:` URLs by their paths, or one `.zip`. */
  files?: string | URL | Readonly<Record<string, string | Uint8Array | URL>>;
}

/** Which mouse button is clicked, and how often. */
export interface ClickOptions {
  /** As in `BUTTON1_CLICKED`: 1 left (the default), 2 middle, 3 right, 4 wheel up, 5 wheel down. */
  button?: 1 | 2 | 3 | 4 | 5;
  /** 2 for a double click. */
  count?: number;
}

/** The exit code after {@link Driver.close}, as after a hang-up. */
const CLOSED = 129;

const BUTTON_CODES = [undefined, 0, 1, 2, 64, 65];

function checkSize(rows: number, cols: number): void {
  // xterm.js has no terminal narrower than a wide character.
  if (isWindowSize(rows, cols) && cols >= 2) return;
  throw new RangeError(`A terminal cannot have ${rows} rows and ${cols} columns. Give whole numbers, 1 by 2 or more`);
}

/** A running program. Whatever waits rejects with the program's error if it throws, and with its screen on a timeout. */
export class Driver {
  /** The exit code: the number that `main` returns, else 0; 1 after an error, 130 after Ctrl-C, 129 after `close`. */
  readonly exited: Promise<number>;
  readonly #emulator: Emulator;
  readonly #options: { term: string; timeout: number; autoWait: boolean };
  readonly #program: Process;
  readonly #timers = new Timers();
  readonly #messages: unknown[] = [];
  readonly #saved = new Map<string, Uint8Array>();
  readonly #events = new EventEmitter();
  #wantsKey = false;
  #ending?: { code: number; failure?: { error: unknown } };

  /** @internal */
  constructor(program: Main | string | URL, options: LaunchOptions) {
    const { term = 'xterm-256color', rows = 24, cols = 80, autoWait = true, args = [], env = {}, files } = options;
    const path = languagePath(program);
    const { timeout = path ? 60_000 : 4000 } = options;
    checkSize(rows, cols);
    this.#options = { term, timeout, autoWait };
    this.#emulator = new Emulator(rows, cols);
    const tty = this.#openTty();
    let announce: (code: number) => void;
    this.exited = new Promise((resolve) => {
      announce = resolve;
    });
    this.#program = new Process((code, failure) => {
      this.#ending = { code, failure };
      for (const screen of screens) if (screen.tty === tty) delscreen(screen);
      this.#timers.cancel();
      this.#emulator.show().then(() => announce(code));
    });
    const host = { tty, term, args, env, post: (data: unknown) => this.#messages.push(structuredClone(data)) };
    const body: Body = (process) =>
      path ? runInMemory(process, path, files, this.#saved) : load(program, contextOf(process));
    this.#timers.within(() => queueMicrotask(() => this.#program.start(host, body)));
  }

  /** Types text, all at once, and waits until the program is idle. `'\r'` is Return. */
  async type(text: string): Promise<void> {
    if (this.#ending) await this.#fail(`The program has ended with code ${this.#ending.code}, and takes no input`);
    this.#wantsKey = false;
    this.#timers.within(() => this.#events.emit('input', new TextEncoder().encode(text)));
    await this.settle();
  }

  /**
   * Presses keys, waiting after each until the program is idle. A key is one character, a `KEY_*` code, or a name as in
   * `KeyboardEvent.key`, with any modifiers: `'q'`, `KEY_UP`, `'ArrowUp'`, `'Enter'`, `'F5'`, `'Control+c'`.
   */
  async press(...keys: (string | number)[]): Promise<void> {
    for (const key of keys) {
      const { applicationCursorKeysMode } = this.#emulator.terminal.modes;
      await this.type(encodeKey(key, requireProfile(this.#options.term), applicationCursorKeysMode));
    }
  }

  /** Clicks, or turns the wheel, at a row and column of the screen, and waits until the program is idle. */
  async click(y: number, x: number, { button = 1, count = 1 }: ClickOptions = {}): Promise<void> {
    this.#emulator.checkPlace(y, x);
    if (BUTTON_CODES[button] === undefined) throw new RangeError(`A mouse has buttons 1 to 5, not ${button}`);
    if (this.#emulator.terminal.modes.mouseTrackingMode === 'none') {
      await this.#fail('The program is not reading the mouse: it needs mousemask(), on a terminal that has one');
    }
    const report = `\x1b[<${BUTTON_CODES[button]};${x + 1};${y + 1}`;
    await this.type((button > 3 ? `${report}M` : `${report}M${report}m`).repeat(count));
  }

  /** Changes the terminal's size, and waits until the program is idle. */
  async resize(rows: number, cols: number): Promise<void> {
    checkSize(rows, cols);
    await this.#emulator.show();
    this.#emulator.terminal.resize(cols, rows);
    this.#wantsKey = false;
    this.#timers.within(() => this.#events.emit('resize', rows, cols));
    await this.settle();
  }

  /** Sends a copy of `data` to the program's `onMessage` listeners, as `session.post` does, and waits until it is idle. */
  async post(data: unknown): Promise<void> {
    if (this.#ending) await this.#fail(`The program has ended with code ${this.#ending.code}, and takes no message`);
    this.#timers.within(() => this.#program.receive(structuredClone(data)));
    await this.settle();
  }

  /** Waits until the program has read all its input and asked for more, or has ended. */
  async idle(): Promise<void> {
    await this.#until(() => this.#wantsKey || !!this.#ending, 'the program to ask for a key or end');
    // A program that polls for keys draws after it has found none.
    await nextTurn();
    await nextTurn();
    await this.#until(() => true, '');
  }

  /** Waits until the screen's text holds a string or matches a pattern, or until a function gives true. */
  waitFor(wanted: string | RegExp | (() => boolean)): Promise<void> {
    if (typeof wanted === 'function') return this.#until(wanted, `${wanted}`);
    if (typeof wanted === 'string') return this.#until(() => this.text().includes(wanted), JSON.stringify(wanted));
    return this.#until(() => this.text().search(wanted) >= 0, `${wanted}`);
  }

  /** The screen's rows, without trailing blanks. */
  rows(): string[] {
    return this.#emulator.rows();
  }

  /** The screen's rows as one string, without trailing blanks or blank rows at the end. */
  text(): string {
    return this.rows().join('\n').replace(/\n+$/, '');
  }

  /** The character and style at a row and column of the screen. */
  cell(y: number, x: number): Cell {
    return this.#emulator.cell(y, x);
  }

  /** The terminal's cursor. */
  cursor(): Cursor {
    return this.#emulator.cursor();
  }

  /** What the terminal has been sent since the last call, escape sequences and all. */
  takeOutput(): string {
    return this.#emulator.takeOutput();
  }

  /** What the program has given to `post` since the last call. */
  takeMessages(): unknown[] {
    return this.#messages.splice(0);
  }

  /** The files that a C or Python program has saved, by their paths. As `files`, they start it where it left off. */
  savedFiles(): Record<string, Uint8Array> {
    return Object.fromEntries(this.#saved);
  }

  /** Ends the program, if it still runs, and cancels its timers. */
  close(): void {
    this.#program.exit(CLOSED);
  }

  /** @internal */
  settle(): Promise<void> {
    return this.#options.autoWait ? this.idle() : this.#until(() => true, '');
  }

  #openTty(): Tty {
    const { terminal } = this.#emulator;
    const subscribe = (...subscription: Parameters<EventEmitter['on']>): (() => void) => {
      this.#events.on(...subscription);
      return () => this.#events.off(...subscription);
    };
    return {
      get rows() {
        return terminal.rows;
      },
      get cols() {
        return terminal.cols;
      },
      write: (bytes) => this.#emulator.write(bytes),
      onInput: (listener) => subscribe('input', listener),
      onResize: (listener) => subscribe('resize', listener),
      outOfKeys: () => {
        this.#wantsKey = true;
      },
    };
  }

  async #until(done: () => boolean, description: string): Promise<void> {
    const deadline = performance.now() + this.#options.timeout;
    for (;;) {
      const ended = this.#ending;
      await this.#emulator.show();
      if (this.#ending !== ended) continue;
      if (ended?.failure) throw ended.failure.error;
      if (done()) return;
      if (ended) await this.#fail(`The program ended with code ${ended.code} during the wait for ${description}`);
      if (performance.now() > deadline) await this.#fail(`Waited ${this.#options.timeout} ms for ${description}`);
    }
  }

  async #fail(message: string): Promise<never> {
    await this.#emulator.show();
    throw new Error(`${message}. The screen shows:\n${this.text()}`);
  }
}
