import type { Terminal } from '@xterm/xterm';
import { INTERRUPTED, type ProgramError, type ToPage, type ToWorker, writeCost } from '../worker/messages.ts';
import { Line } from './line.ts';
import { loadFailure } from './loader.ts';
import { writeNow } from './xterm/write-now.ts';

const CTRL_C = 3;
/** How long a program has to answer Ctrl-C before its worker is ended for it, in milliseconds. */
const INTERRUPT_GRACE = 500;
/** How much shown output is worth acknowledging, and the pause before doing so that leaves the page time of its own. */
const ACKNOWLEDGE_COST = 200;
const ACKNOWLEDGE_DELAY = 16;
/** The wait for `run` is counted in ticks, so that time which the page itself spends busy does not count. */
const TICK = 250;
const TICKS_AFTER_LOADING = 6;

export interface JobOptions {
  terminal: Terminal;
  term: string;
  baud?: number;
  /** How many seconds the worker has to load and call `run`, before that is reported. */
  patience: number;
  onOutput(bytes: Uint8Array): void;
  /** The program has not called `run` in time. It still may, and then `onLateStart` follows. */
  onOverdue(loaded: boolean): void;
  onLateStart(): void;
  /** The worker is gone, and all its output has been shown. */
  onEnd(code: number, error?: ProgramError): void;
}

/** One run of a program: its worker, and the traffic between that and the terminal. */
export class Job {
  private worker?: Worker;
  private readonly options: JobOptions;
  private readonly line: Line;
  private readonly typedAhead: Uint8Array[] = [];
  private loaded = false;
  private started = false;
  private raw = false;
  private ticksLeft: number;
  private shown = 0;
  private acknowledged = 0;
  private readonly loadTimer: ReturnType<typeof setInterval>;
  private interruptTimer?: ReturnType<typeof setTimeout>;
  private acknowledgeTimer?: ReturnType<typeof setTimeout>;

  constructor(worker: Worker, options: JobOptions) {
    worker.addEventListener('message', ({ data }) => this.worker && this.receive(data));
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      if (this.worker) this.end(1, loadFailure(event));
    });
    this.worker = worker;
    this.options = options;
    this.line = new Line(options.baud, (text, completes) =>
      writeNow(options.terminal, text, completes && (() => this.wasShown(completes))),
    );
    this.ticksLeft = (options.patience * 1000) / TICK;
    this.loadTimer = setInterval(() => {
      if (--this.ticksLeft > 0) return;
      clearInterval(this.loadTimer);
      options.onOverdue(this.loaded);
    }, TICK);
  }

  /** Whether the program has yet to set the terminal's modes, or what it sent is still on its way. */
  get behind(): boolean {
    return this.shown === 0 || this.line.busy;
  }

  input(bytes: Uint8Array): void {
    if (this.started) this.post({ curses: 'input', bytes });
    else if (this.worker) this.typedAhead.push(bytes);
    if (!this.started || this.raw || !bytes.includes(CTRL_C)) return;
    // The engine answers Ctrl-C by itself, unless the program is stuck or has no screen open.
    if (this.worker) this.interruptTimer ??= setTimeout(() => this.end(INTERRUPTED), INTERRUPT_GRACE);
    else this.line.hurry();
  }

  resize(rows: number, cols: number): void {
    if (this.started) this.post({ curses: 'resize', rows, cols });
  }

  /** Ends the worker and drops its output, with no call to `onEnd`. */
  stop(): void {
    this.terminate();
    this.line.close();
  }

  private post(message: ToWorker): void {
    this.worker?.postMessage(message);
  }

  private receive(message: ToPage | null): void {
    if (message?.curses === 'output') this.line.write(message.bytes);
    else if (message?.curses === 'ready') this.start();
    else if (message?.curses === 'exit') this.end(message.code, message.error);
    else if (message?.curses === 'loaded') {
      this.loaded = true;
      if (this.ticksLeft > 0) this.ticksLeft = TICKS_AFTER_LOADING;
    } else if (message?.curses === 'raw') {
      this.raw = message.raw;
      if (!this.raw) return;
      clearTimeout(this.interruptTimer);
      this.interruptTimer = undefined;
    }
  }

  private start(): void {
    const { terminal, term, baud, onLateStart } = this.options;
    clearInterval(this.loadTimer);
    if (this.ticksLeft <= 0) onLateStart();
    this.started = true;
    this.post({ curses: 'start', term, baud, rows: terminal.rows, cols: terminal.cols });
    for (const bytes of this.typedAhead.splice(0)) this.input(bytes);
  }

  private wasShown(bytes: Uint8Array): void {
    this.shown += writeCost(bytes.length, this.options.baud);
    if (this.worker && this.shown - this.acknowledged >= ACKNOWLEDGE_COST) {
      this.acknowledgeTimer ??= setTimeout(() => {
        this.acknowledgeTimer = undefined;
        this.acknowledged = this.shown;
        this.post({ curses: 'shown', cost: this.shown });
      }, ACKNOWLEDGE_DELAY);
    }
    this.options.onOutput(bytes);
  }

  private end(code: number, error?: ProgramError): void {
    this.terminate();
    this.line.whenIdle(() => this.options.onEnd(code, error));
    if (error || code === INTERRUPTED) this.line.hurry();
  }

  private terminate(): void {
    this.worker?.terminate();
    this.worker = undefined;
    clearInterval(this.loadTimer);
    clearTimeout(this.interruptTimer);
    clearTimeout(this.acknowledgeTimer);
  }
}
