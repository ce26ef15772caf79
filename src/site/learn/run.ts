// One run of a user's program: its terminal, its sandboxed worker, and the record of its frames.
import type { Terminal } from '@xterm/xterm';
import { mount, type Session } from 'webcurses/page';
import { look } from '../shell/look.ts';
import type { Compiled, Problem } from './sandbox/compile.ts';
import type { Cause, Note, TapOptions, ToTap } from './sandbox/notes.ts';
import { SandboxedWorker } from './sandbox/worker.ts';
import { History } from './wire/history.ts';
import { Picture } from './wire/picture.ts';

/** How long a check waits for the program to ask for a key, in seconds. */
const SETTLING_TIME = 30;
const CURSOR_MODE = /\[\?(?:\d+;)*25(?:;\d+)*([hl])/g;

export interface Setup extends TapOptions {
  readonly compiled: Compiled;
  readonly term: string;
  readonly rows: number;
  readonly cols: number;
  readonly baud?: number;
}

export interface Ending {
  /** A word or two for the terminal's caption. */
  readonly summary: string;
  readonly problem?: Problem;
}

export class Run {
  readonly history: History;
  readonly term: string;
  readonly terminal: Terminal;
  disposed = false;
  private readonly session: Session;
  private readonly onEnd: (ending: Ending) => void;
  private worker?: SandboxedWorker;
  private ending?: Ending;
  /** The causes of the writes that are still on their way to the terminal. */
  private readonly causes: Cause[] = [];
  private cursorVisible = true;
  private faultLine?: number;
  /** Called when the program is found waiting, and when it ends. */
  private wake?: () => void;

  constructor(host: HTMLElement, setup: Setup, on: { frame(): void; end(ending: Ending): void }) {
    const { compiled, heldOff, inStep, ...options } = setup;
    this.term = options.term;
    this.onEnd = on.end;
    this.history = new History(() => this.picture(), on.frame);
    const worker = (): Worker => {
      this.worker = new SandboxedWorker(compiled, { heldOff, inStep });
      this.worker.addEventListener('message', (event) => this.hear((event as MessageEvent).data));
      return this.worker as EventTarget as Worker;
    };
    // A stranger's program could print a hyperlink; clicking one does nothing.
    this.session = mount(host, { ...look, ...options, worker, keyBar: true, linkHandler: { activate() {} } });
    this.terminal = this.session.terminal;

    this.session.addEventListener('output', ({ detail }) => {
      const output = new TextDecoder().decode(detail);
      for (const [, mode] of output.matchAll(CURSOR_MODE)) this.cursorVisible = mode === 'h';
      this.history.add(output, this.causes.shift() ?? {});
      if (inStep) this.worker?.postMessage({ tap: 'shown' } satisfies ToTap);
    });
    this.session.addEventListener('error', (event) => {
      event.preventDefault();
      const { message, stack } = event.detail;
      // A module that the browser cannot parse leaves no stack, and no tap, but the error itself has the line.
      const unparsed = !stack && message.startsWith('SyntaxError') ? event.detail.line : undefined;
      this.end({ summary: 'Failed', problem: { message, line: this.faultLine ?? unparsed } });
    });
    this.session.addEventListener('exit', ({ detail }) => this.end({ summary: detail ? `Exit ${detail}` : 'Ended' }));
  }

  /** The element that exactly covers the terminal's cells. */
  get cells(): Element | null | undefined {
    return this.terminal.element?.querySelector('.xterm-screen');
  }

  picture(): Picture {
    return new Picture(this.terminal, this.cursorVisible, this.history.newest?.picture);
  }

  send(text: string): void {
    this.session.send(text);
  }

  /** Gives each of the two runs what is typed at the other. */
  shareInputWith(other: Run): void {
    this.terminal.onData((text) => other.send(text));
    other.terminal.onData((text) => this.send(text));
  }

  /** Waits until the program wants a key and all its output is on the screen. Throws, in words for the user, if not. */
  async settled(): Promise<void> {
    const deadline = performance.now() + SETTLING_TIME * 1000;
    for (let quiet = false; !quiet; ) {
      const before = this.history.newest;
      await new Promise<void>((resolve) => {
        if (this.ending) return resolve();
        this.wake = resolve;
        setTimeout(resolve, deadline - performance.now() + 1);
        this.worker?.loaded.then(() => this.worker?.postMessage({ tap: 'waiting?' } satisfies ToTap));
      });
      if (this.ending?.problem) throw new Error('The program has an error, which is shown with the code.');
      if (this.ending) throw new Error('The program ended. It should keep running, and wait for a key.');
      if (performance.now() > deadline) throw new Error(`The program did not wait for a key in ${SETTLING_TIME} s.`);
      quiet = this.history.newest === before && this.causes.length === 0;
    }
  }

  /** Ends the program, whatever it is doing, and leaves its picture on the terminal. */
  stop(): void {
    this.worker?.terminate();
    this.end({ summary: 'Stopped' });
  }

  dispose(): void {
    this.disposed = true;
    this.stop();
    this.history.flush();
    this.session.dispose();
  }

  private hear(note: Note | null): void {
    if (note?.tap === 'write') this.causes.push(Object(note.cause));
    else if (note?.tap === 'fault') this.faultLine ??= note.line;
    else if (note?.tap === 'waiting') this.wake?.();
  }

  private end(ending: Ending): void {
    if (this.ending) return;
    this.ending = ending;
    this.wake?.();
    this.onEnd(ending);
  }
}
