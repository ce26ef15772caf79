import type { Terminal } from '@xterm/xterm';
import type { ProgramError } from '../process/failure.ts';

/** A session's events. Each carries its news in `detail`. */
export interface SessionEvents {
  /** One write of the program, such as a refresh, just after the terminal has taken the last byte of it. */
  output: CustomEvent<Uint8Array>;
  /** The program failed or could not start, or its files could not be saved. `preventDefault()` keeps the error out of the console. */
  error: CustomEvent<ProgramError>;
  /** The program ended with this code. Not raised by `restart` or `dispose`. */
  exit: CustomEvent<number>;
  /** What a TypeScript program gave to `post`. */
  message: CustomEvent<unknown>;
}

/** A program and the terminal that it runs on. */
export interface Session extends EventTarget {
  /** The xterm.js terminal. It stays the same across restarts. */
  readonly terminal: Terminal;
  /** The exit code of the current run: 1 after an error, 130 after Ctrl-C, 129 if `restart` or `dispose` ended it. */
  readonly exited: Promise<number>;
  /** Gives the program text as if it were typed. It is kept if the program is not ready yet. */
  send(text: string): void;
  /** Sends a copy of `data` to a TypeScript program's `onMessage` listeners. It is kept until there is one. */
  post(data: unknown): void;
  /** The files that are kept under the `persist` name, by their paths. */
  savedFiles(): Promise<Record<string, Uint8Array>>;
  /** Forgets those files. A program that is running keeps its own copies; `restart` starts it without them. */
  clearSavedFiles(): Promise<void>;
  /** Ends the program if it still runs, clears the terminal, and starts it again in a new worker. */
  restart(): void;
  /** Ends the program and removes the terminal. The session then does nothing more. */
  dispose(): void;

  addEventListener<Type extends keyof SessionEvents>(
    type: Type,
    listener: (event: SessionEvents[Type]) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(...args: Parameters<EventTarget['addEventListener']>): void;
  removeEventListener<Type extends keyof SessionEvents>(
    type: Type,
    listener: (event: SessionEvents[Type]) => void,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(...args: Parameters<EventTarget['removeEventListener']>): void;
}
