import type { Terminal } from '@xterm/xterm';
import type { ProgramError } from '../process/failure.ts';
import { INTERRUPTED, type ToPage, type ToWorker, writeCost } from '../worker/messages.ts';
import { resolveFiles } from './given-files.ts';
import { Line } from './line.ts';
import { loadFailure } from './loader.ts';
import type { MountOptions } from './options.ts';
import type { SavedFiles } from './saved-files.ts';
import { Watchdog } from './watchdog.ts';
import { writeNow } from './xterm/write-now.ts';

const CTRL_C = 3;
/** How much shown output is worth acknowledging, and the pause before doing so that leaves the page time of its own. */
const ACKNOWLEDGE_COST = 200;
const ACKNOWLEDGE_DELAY = 16;
/** The wait for `run` is counted in ticks, so that time which the page itself spends busy does not count. */
const TICK = 250;
const TICKS_AFTER_LOADING = 6;

export interface JobOptions extends Pick<MountOptions, 'baud' | 'args' | 'env' | 'files'> {
  terminal: Terminal;
  term: string;
  saved?: SavedFiles;
  onOutput(bytes: Uint8Array): void;
  onMessage(data: unknown): void;
  /** The program has not called `run` in time. It still may, and then `onLateStart` follows. */
  onOverdue(loaded: boolean): void;
  onLateStart(): void;
  /** The worker is gone, its output has been shown and its files stored. With `shown`, that output has the error. */
  onEnd(code: number, error?: ProgramError, shown?: boolean): void;
}

/** One run of a program: its worker, and the traffic between that and the terminal. */
export class Job {
  /** The key strings of the profile that the program last opened a screen with. */
  keys?: Record<string, string>;
  private state: 'starting' | 'running' | 'ended' | 'stopped' = 'starting';
  private worker?: Worker;
  private readonly options: JobOptions;
  private readonly line: Line;
  private readonly watchdog = new Watchdog(() => this.end(INTERRUPTED));
  /** Keys and messages that came before the program was ready. */
  private readonly early: ToWorker[] = [];
  private loaded = false;
  private ticksLeft = Infinity;
  private shown = 0;
  private acknowledged = 0;
  private loadTimer?: ReturnType<typeof setInterval>;
  private acknowledgeTimer?: ReturnType<typeof setTimeout>;

  constructor(options: JobOptions) {
    this.options = options;
    this.line = new Line(options.baud, (text, completes) =>
      writeNow(options.terminal, text, completes && (() => this.wasShown(completes))),
    );
  }

  /** Whether the program has yet to set the terminal's modes, or what it sent is still on its way. */
  get behind(): boolean {
    return this.shown === 0 || this.line.busy;
  }

  /** Takes the program's worker, which has `patience` seconds to load and call `run` before that is reported. */
  adopt(worker: Worker, patience: number): void {
    worker.addEventListener('message', ({ data }) => this.receive(data));
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      this.end(1, loadFailure(event));
    });
    this.worker = worker;
    this.ticksLeft = (patience * 1000) / TICK;
    this.loadTimer = setInterval(() => {
      if (--this.ticksLeft > 0) return;
      clearInterval(this.loadTimer);
      this.options.onOverdue(this.loaded);
    }, TICK);
  }

  input(bytes: Uint8Array): void {
    this.post({ curses: 'input', bytes, at: Date.now() });
  }

  /** Posts a copy of `data` as it is now, or throws if there can be none. */
  message(data: unknown): void {
    this.post({ curses: 'message', data: this.state === 'running' ? data : structuredClone(data) });
  }

  resize(rows: number, cols: number): void {
    if (this.state === 'running') this.post({ curses: 'resize', rows, cols });
  }

  /** Lets the program merge its updates for as long as nobody sees them. */
  setSeen(seen: boolean): void {
    this.post({ curses: 'seen', seen });
  }

  /** Ends the worker and drops its output, with no call to `onEnd`. */
  stop(): void {
    this.terminate();
    this.state = 'stopped';
    this.line.close();
  }

  private post(message: ToWorker): void {
    if (this.state === 'starting') {
      this.early.push(message);
      return;
    }
    this.worker?.postMessage(message);
    if (message.curses !== 'input' || !message.bytes.includes(CTRL_C)) return;
    if (this.worker) this.watchdog.press();
    else this.line.hurry();
  }

  private receive(message: ToPage | null): void {
    // What a program has saved counts, however it has been ended since.
    if (message?.curses === 'save') this.options.saved?.save(message.changes);
    if (!this.worker) return;
    switch (message?.curses) {
      case 'output':
        this.line.write(message.bytes);
        break;
      case 'loaded':
        this.loaded = true;
        if (this.ticksLeft > 0) this.ticksLeft = TICKS_AFTER_LOADING;
        break;
      case 'ready':
        this.start(message.usesFiles).catch((error) => this.end(1, { message: `${error}` }));
        break;
      case 'keys':
        this.keys = message.strings as Record<string, string>;
        break;
      case 'raw':
        this.watchdog.setRaw(message.raw);
        break;
      case 'handled':
        this.watchdog.setHandled(message.handled);
        break;
      case 'answered':
        this.watchdog.dismiss();
        break;
      case 'message':
        this.options.onMessage(message.data);
        break;
      case 'exit':
        this.end(message.code, message.error, message.shown);
    }
  }

  private async start(usesFiles = false): Promise<void> {
    const { options } = this;
    const { terminal, term, baud, args, env } = options;
    clearInterval(this.loadTimer);
    if (this.ticksLeft <= 0) options.onLateStart();
    const [files, saved] = usesFiles ? await Promise.all([resolveFiles(options.files), options.saved?.load()]) : [];
    if (this.state !== 'starting') return;
    this.state = 'running';
    this.post({ curses: 'start', term, baud, rows: terminal.rows, cols: terminal.cols, args, env, files, saved });
    for (const message of this.early.splice(0)) this.post(message);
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

  private end(code: number, error?: ProgramError, shown?: boolean): void {
    if (!this.worker) return;
    const { saved, onEnd } = this.options;
    this.terminate();
    this.state = 'ended';
    this.line.whenIdle(async () => {
      if (saved) await saved.settled();
      if (this.state === 'ended') onEnd(code, error, shown);
    });
    if (error || code === INTERRUPTED) this.line.hurry();
  }

  private terminate(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.watchdog.dismiss();
    clearInterval(this.loadTimer);
    clearTimeout(this.acknowledgeTimer);
  }
}
