// One run of a reader's program: its terminal, its sandboxed worker, and the record of its frames.
import type { Terminal } from '@xterm/xterm';
import { mount, type ProgramError, type Session } from '../page/index.ts';
import type { Problem } from './languages/language.ts';
import { look } from './look.ts';
import { type Launch, SandboxedWorker } from './sandbox.ts';
import type { Player } from './trial.ts';
import { Recording } from './wire/recording.ts';
import type { Cause, Note, TapOptions, ToTap } from './workers/notes.ts';

/** How long a check waits for the program to ask for a key, in seconds. */
const SETTLING_TIME = 60;

export const HAS_ERROR = 'The program has an error, which is shown with the code.';

export interface Setup extends TapOptions {
  readonly launch: Launch;
  readonly term: string;
  readonly rows: number;
  readonly cols: number;
  readonly baud?: number;
  lineOf(error: ProgramError): number | undefined;
}

export interface Ending {
  /** A word or two for the terminal's caption. */
  readonly summary: string;
  readonly problem?: Problem;
}

export class Run implements Player {
  readonly recording: Recording;
  readonly terminal: Terminal;
  private readonly session: Session;
  private readonly onEnd: (ending: Ending) => void;
  private worker?: SandboxedWorker;
  private ending?: Ending;
  /** The causes of the writes that are still on their way to the terminal. */
  private readonly causes: Cause[] = [];
  private faultLine?: number;
  private isWaiting = false;
  /** Called whenever the program may have settled. */
  private wake?: () => void;

  constructor(host: HTMLElement, setup: Setup, on: { frame(): void; end(ending: Ending): void }) {
    const { launch, heldOff, inStep, lineOf, ...options } = setup;
    this.onEnd = on.end;
    const worker = (): Worker => {
      this.worker = new SandboxedWorker({ script: launch.script, job: { ...launch.job, heldOff, inStep } });
      this.worker.addEventListener('message', (event) => this.hear((event as MessageEvent).data));
      return this.worker as EventTarget as Worker;
    };
    // A stranger's program could print a hyperlink; clicking one does nothing.
    this.session = mount(host, { ...look, ...options, worker, keyBar: true, linkHandler: { activate() {} } });
    this.terminal = this.session.terminal;
    this.recording = new Recording(this.terminal, options.term, on.frame);

    this.session.addEventListener('output', ({ detail }) => {
      this.recording.add(new TextDecoder().decode(detail), this.causes.shift());
      if (inStep) this.ask({ tap: 'shown' });
      this.wake?.();
    });
    this.session.addEventListener('error', (event) => {
      event.preventDefault();
      const problem = { message: event.detail.message, line: this.faultLine ?? lineOf(event.detail) };
      this.end({ summary: 'Failed', problem });
    });
    this.session.addEventListener('exit', ({ detail }) => this.end({ summary: detail ? `Exit ${detail}` : 'Ended' }));
  }

  /** The element that exactly covers the terminal's cells. */
  get cells(): Element | null | undefined {
    return this.terminal.element?.querySelector('.xterm-screen');
  }

  send(text: string): void {
    this.session.send(text);
  }

  /** Gives each of the two runs what is typed at the other. */
  shareInputWith(other: Run): void {
    this.terminal.onData((text) => other.send(text));
    other.terminal.onData((text) => this.send(text));
  }

  async settled(): Promise<void> {
    this.isWaiting = false;
    this.worker?.loaded.then(() => this.ask({ tap: 'waiting?' }));
    const inTime = await new Promise((resolve) => {
      setTimeout(resolve, SETTLING_TIME * 1000, false);
      this.wake = () => (this.ending || (this.isWaiting && this.causes.length === 0)) && resolve(true);
      this.wake();
    });
    if (this.ending?.problem) throw new Error(HAS_ERROR);
    if (this.ending) throw new Error('The program ended. It should keep running, and wait for a key.');
    if (!inTime) throw new Error(`The program did not wait for a key in ${SETTLING_TIME} s.`);
    this.recording.history.flush();
  }

  /** Ends the program, whatever it is doing, and leaves its picture on the terminal. */
  stop(): void {
    this.worker?.terminate();
    this.end({ summary: 'Stopped' });
  }

  dispose(): void {
    this.stop();
    this.recording.history.flush();
    this.session.dispose();
  }

  private ask(question: ToTap): void {
    this.worker?.postMessage(question);
  }

  private hear(note: Note | null): void {
    if (note?.tap === 'write') this.causes.push(Object(note.cause));
    else if (note?.tap === 'fault') this.faultLine ??= note.line;
    else if (note?.tap === 'waiting') {
      this.isWaiting = true;
      this.wake?.();
    }
  }

  private end(ending: Ending): void {
    if (this.ending) return;
    this.ending = ending;
    this.wake?.();
    this.onEnd(ending);
  }
}
