// A program on a terminal, in any language and on any host: attach the terminal, run, restore it, and report the end.
import { CTRL_C, type InputQueue, queueOf } from '../screen/input-queue.ts';
import type { Screen } from '../screen/screen.ts';
import { screens } from '../screen/state.ts';
import { attach, type Host } from '../screen/tty.ts';
import { Failure } from './failure.ts';
import { SIGINT, SIGQUIT, SIGTSTP, SIGWINCH, Signals } from './signals.ts';

const CTRL_Z = 0x1a;
const CTRL_BACKSLASH = 0x1c;

/** What a worker, Node or a test gives a process. */
export interface ProcessHost extends Host {
  readonly args: readonly string[];
  readonly env: Readonly<Record<string, string>>;
  /** Sends a message to whoever started the program. */
  post(data: unknown): void;
  /** Told when the program starts or stops listening for messages. */
  onListening?(listening: boolean): void;
  /** Told when a signal gains or loses an action other than its default. */
  onHandled?(signal: number, handled: boolean): void;
  /** Stops the program until a shell continues it, where there is a shell. */
  stop?(): void;
}

/** Told once how a program ended, after the terminal has been restored. `failure` holds what was thrown. */
export type OnEnd = (code: number, failure?: { error: unknown }) => void;

/** What a process runs. A number that it returns, or resolves to, is the exit code. */
export type Body = (process: Process) => unknown;

export class Process {
  ended = false;
  host!: ProcessHost;
  queue!: InputQueue;
  /** Called when a signal's handler has to run. */
  onSignalDue?: () => void;
  /** Called as the program ends, before the terminal is restored. */
  readonly atEnd: (() => void)[] = [];
  readonly signals = new Signals({
    end: (signal) => this.exit(128 + signal),
    stop: () => this.host.stop?.(),
    due: () => this.onSignalDue?.(),
    handled: (signal, handled) => this.host.onHandled?.(signal, handled),
  });
  private readonly onEnd: OnEnd;
  private readonly listeners = new Set<(data: unknown) => void>();
  private readonly unheard: unknown[] = [];

  constructor(onEnd: OnEnd) {
    this.onEnd = onEnd;
  }

  async start(host: ProcessHost, body: Body): Promise<void> {
    if (this.ended) return;
    this.host = host;
    this.queue = queueOf(host.tty);
    this.queue.passKeys((byte) => this.takeSignalKey(byte));
    this.queue.hold();
    // The screens listen too, and a handler has to find them resized.
    this.atEnd.push(host.tty.onResize(() => Promise.resolve().then(() => this.resized())));
    attach(host);
    try {
      const result = await body(this);
      this.exit(typeof result === 'number' ? result : 0);
    } catch (error) {
      this.fail(error);
    }
  }

  /** Ends the program with this code, unless it has ended. */
  exit(code: number, failure?: { error: unknown }): void {
    if (this.ended) return;
    this.ended = true;
    for (const callback of this.atEnd) callback();
    this.restoreTerminal();
    // A read that is left waiting for ever stops the program, where `ERR` would let it run on.
    this.queue?.waiting.clear();
    attach(undefined);
    this.onEnd(code, failure);
  }

  /** Ends the program for an uncaught error, unless it has ended. */
  fail(error: unknown): void {
    this.exit(error instanceof Failure ? error.code : 1, { error });
  }

  /** The screens that have the terminal. */
  showing(): Screen[] {
    return [...screens].filter((screen) => screen.tty === this.host?.tty && !screen.ended);
  }

  /** Does as `endwin` would, whichever screen is current. */
  restoreTerminal(): void {
    for (const screen of this.showing()) screen.suspend();
  }

  /** Gives the terminal back for the length of a call, and then repaints it. */
  whileRestored(call: () => void): void {
    const showing = this.showing();
    this.restoreTerminal();
    call();
    for (const screen of showing) screen.update();
  }

  /** Takes a message for the program. It is kept until there is a listener. */
  receive(data: unknown): void {
    this.unheard.push(data);
    this.deliver();
  }

  onMessage(listener: (data: unknown) => void): () => void {
    this.listeners.add(listener);
    this.host.onListening?.(true);
    Promise.resolve().then(() => this.deliver());
    return () => {
      this.listeners.delete(listener);
      this.host.onListening?.(this.listeners.size > 0);
    };
  }

  private resized(): void {
    this.signals.raise(SIGWINCH);
    this.queue.wake();
  }

  private deliver(): void {
    while (!this.ended && this.listeners.size > 0 && this.unheard.length > 0) {
      const data = this.unheard.shift();
      for (const listener of [...this.listeners]) listener(data);
    }
  }

  /** In a page, Ctrl-\ and Ctrl-Z are ordinary keys to a program that has no handler for them. */
  private takeSignalKey(byte: number): boolean {
    const signal = byte === CTRL_C ? SIGINT : byte === CTRL_Z ? SIGTSTP : byte === CTRL_BACKSLASH ? SIGQUIT : 0;
    const taken = signal === SIGINT || (signal > 0 && (!!this.host.stop || this.signals.isHandled(signal)));
    if (taken) this.signals.raise(signal);
    return taken;
  }
}
