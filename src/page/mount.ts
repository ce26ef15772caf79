import type { Terminal } from '@xterm/xterm';
import type { ProgramError } from '../process/failure.ts';
import { textBytes, toUtf8 } from '../terminfo/encoding.ts';
import { type Display, openDisplay } from './display.ts';
import { Job } from './job.ts';
import { startWorker } from './loader.ts';
import { showNotice } from './notice.ts';
import { checkOptions, type MountOptions } from './options.ts';
import { errorText, locate } from './report.ts';
import { SavedFiles } from './saved-files.ts';
import type { Session, SessionEvents } from './session.ts';
import { writeNow } from './xterm/write-now.ts';

/** The exit code of a program whose terminal went away, as in a shell. */
const HUNG_UP = 129;
const DEFAULT_TERM = 'xterm-256color';

/** Abandons any sequence in progress, then resets modes, mouse reports, the cursor's look and the colours. */
const RESTORE = '\x18\x1b[!p\x1b[?12;1000;1006l\x1b]104\x07\x1b]112\x07';
const CLEAR = `${RESTORE}\x1bc`;

/** How near the viewport a lazy terminal has to come. */
const NEAR = '300px';

const NO_RUN = "The program has not called run() from 'webcurses/run'.";
const NO_RUN_YET = `${NO_RUN} It may still be loading.`;

const sessions = new WeakMap<Element, Session>();

class Mounted extends EventTarget implements Session {
  readonly terminal: Terminal;
  exited!: Promise<number>;
  /** Resolves `exited`, and is there only until then. */
  #settle?: (code: number) => void;
  #job?: Job;
  #display?: Display;
  #seen = false;
  /** Watches for a lazy terminal to near the viewport. */
  #lookout?: IntersectionObserver;
  readonly #saved?: SavedFiles;
  readonly #options: MountOptions & { term: string };
  readonly #problem?: string;

  constructor(element: HTMLElement, given: MountOptions) {
    super();
    const { options, problem } = checkOptions(given);
    this.#options = { term: DEFAULT_TERM, ...options };
    this.#problem = problem;
    if (options.persist) this.#saved = new SavedFiles(options.persist, (message) => this.#warn(message));
    // The worker loads the program while the terminal opens.
    const worker = options.loading === 'lazy' && !problem ? undefined : this.#makeWorker();
    this.#display = openDisplay(element, this.#options, {
      running: () => !!this.#settle,
      behind: () => !!this.#job?.behind,
      keys: () => this.#job?.keys,
      send: (text) => this.send(text),
      setSeen: (seen) => {
        this.#seen = seen;
        this.#job?.setSeen(seen);
      },
    });
    this.terminal = this.#display.terminal;
    this.terminal.onBinary((text) => this.#job?.input(textBytes(text)));
    this.terminal.onResize(({ rows, cols }) => this.#job?.resize(rows, cols));
    this.#start(worker);
  }

  send(text: string): void {
    if (text !== '') this.#job?.input(toUtf8(text));
  }

  post(data: unknown): void {
    this.#job?.message(data);
  }

  async savedFiles(): Promise<Record<string, Uint8Array>> {
    return this.#store().files();
  }

  async clearSavedFiles(): Promise<void> {
    return this.#store().clear();
  }

  restart(): void {
    if (!this.#display) return;
    this.#stop();
    writeNow(this.terminal, CLEAR);
    this.#start(this.#makeWorker());
  }

  dispose(): void {
    this.#stop();
    this.#display?.close();
    this.#display = undefined;
  }

  #store(): SavedFiles {
    if (!this.#saved) throw new Error('This session saves no files: give it the option persist');
    return this.#saved;
  }

  #expectExit(): void {
    this.exited = new Promise((resolve) => {
      this.#settle = resolve;
    });
  }

  /** Gives the program's worker, or the reason why there is none. */
  #makeWorker(): Worker | string {
    const { worker } = this.#options;
    try {
      if (this.#problem) throw new TypeError(this.#problem);
      const made = worker ? worker() : startWorker(this.#options);
      if (!made?.terminate) throw new TypeError('The option worker must return a Worker');
      return made;
    } catch (error) {
      return `${error}`;
    }
  }

  /** Without a worker, makes one when the terminal nears the viewport. */
  #start(worker?: Worker | string): void {
    this.#expectExit();
    const { terminal } = this;
    const job = new Job({
      ...this.#options,
      terminal,
      saved: this.#saved,
      onOutput: (bytes) => this.#emit('output', bytes),
      onMessage: (data) => this.#emit('message', data),
      onOverdue: (loaded) => (loaded ? this.#finish(1, { message: NO_RUN }) : this.#report({ message: NO_RUN_YET })),
      onLateStart: () => {
        writeNow(terminal, CLEAR);
        if (!this.#settle) this.#expectExit();
      },
      onEnd: (code, error, shown) => this.#finish(code, error && locate(error), shown),
    });
    this.#job = job;
    if (!this.#seen) job.setSeen(false);
    if (worker !== undefined) {
      this.#launch(job, worker);
      return;
    }
    const onChange = (changes: IntersectionObserverEntry[]): void => {
      if (this.#lookout && changes.some(({ isIntersecting }) => isIntersecting)) this.#launch(job, this.#makeWorker());
    };
    this.#lookout = new IntersectionObserver(onChange, { rootMargin: NEAR });
    this.#lookout.observe(terminal.element as Element);
  }

  #launch(job: Job, worker: Worker | string): void {
    const { exited } = this;
    this.#stopLooking();
    if (typeof worker === 'string') {
      job.stop();
      // The caller has had no chance to listen yet.
      queueMicrotask(() => this.exited === exited && this.#finish(1, { message: worker }));
    } else {
      // Only a `src` module says when it has loaded, so only there can a slow network be told from a silent program.
      job.adopt(worker, this.#options.worker ? 6 : 30);
    }
  }

  #stopLooking(): void {
    this.#lookout?.disconnect();
    this.#lookout = undefined;
  }

  #stop(): void {
    this.#stopLooking();
    this.#job?.stop();
    this.#job = undefined;
    this.#settle?.(HUNG_UP);
    this.#settle = undefined;
  }

  #finish(code: number, error?: ProgramError, shown = false): void {
    if (!this.#display) return;
    const { terminal, exited } = this;
    const settle = this.#settle;
    this.#settle = undefined;
    writeNow(terminal, RESTORE + (terminal.buffer.active.type === 'alternate' ? '\x1b[?1049l' : ''));
    settle?.(code);
    if (error && shown) this.#raise(error);
    else if (error) this.#report(error);
    // A listener may have restarted or disposed of the session.
    if (settle && this.#display && this.exited === exited) this.#emit('exit', code);
  }

  #report(error: ProgramError): void {
    const { rows, cols, buffer } = this.terminal;
    writeNow(
      this.terminal,
      `${buffer.active.cursorX ? '\r\n' : ''}\x1b[J${errorText(error, Math.max(rows - 2, 1) * cols)}`,
    );
    this.#raise(error);
  }

  /** Tells of a fault that the program carries on after. A listener that prevents the default shows it in its own way. */
  #warn(message: string): void {
    const { element } = this.terminal;
    if (this.#raise({ message }) && this.#display && element) showNotice(element, message);
  }

  #raise(error: ProgramError): boolean {
    const unhandled = this.#emit('error', error);
    if (unhandled) console.error(error.message, error);
    return unhandled;
  }

  #emit<Type extends keyof SessionEvents>(type: Type, detail: SessionEvents[Type]['detail']): boolean {
    return this.dispatchEvent(new CustomEvent(type, { detail, cancelable: type === 'error' }));
  }
}

/**
 * Adds a terminal to `element`, runs a program on it, and returns at once. A session already mounted there is disposed.
 * Whatever goes wrong from here on, a bad option included, shows in the terminal and raises the `error` event.
 */
export function mount(element: HTMLElement, options: MountOptions): Session {
  if (element?.nodeType !== 1) throw new TypeError(`mount() needs an element to put the terminal in, not ${element}`);
  sessions.get(element)?.dispose();
  const session = new Mounted(element, options);
  sessions.set(element, session);
  return session;
}
