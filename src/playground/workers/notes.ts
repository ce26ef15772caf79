// What the page and the sandbox's workers tell each other, among the package's own messages.

/** The options that a run can hold off, whatever the program asks for. */
export const OPTIONS = ['clearok', 'idcok', 'idlok', 'immedok', 'leaveok', 'nl', 'scrollok'] as const;
export type Option = (typeof OPTIONS)[number];

/** Why a write happened. */
export interface Cause {
  /** In JavaScript, the call that the program was in, and its line. */
  readonly call?: string;
  readonly line?: number;
  /** The screen position of the cursor of the last window that went into the update. */
  readonly cursor?: { readonly y: number; readonly x: number };
}

export type Note =
  /** Comes just before each write. */
  | { tap: 'write'; cause: Cause }
  /** Answers `waiting?`, once the program is waiting for a key. */
  | { tap: 'waiting' }
  /** Gives the line of an error that nothing caught, or that is about to be reported. */
  | { tap: 'fault'; line?: number };

export type ToTap =
  | { tap: 'waiting?' }
  /** Follows each write that the terminal has shown. */
  | { tap: 'shown' };

export interface TapOptions {
  readonly heldOff?: Option;
  /**
   * Makes each pause also wait for the terminal to catch up. On a slow line the engine would otherwise merge updates,
   * and the costlier side of a comparison would send fewer of them.
   */
  readonly inStep?: boolean;
}

/** A piece of a large file. Its path is from the assets' folder. */
export interface Part {
  readonly path: string;
  readonly size: number;
  readonly hash: string;
}

/** A language's large files, by name, as `webcurses assets` lists them. */
export type Manifest = Record<string, Part[]>;

/** The compiler's files. All are gzipped, but for `library`, a zip of our headers and archive. */
export type CompilerFiles = Record<'llvm' | 'resources' | 'library', ArrayBuffer>;
export type PythonFiles = Record<'script' | 'code' | 'standardLibrary' | 'library', ArrayBuffer>;

/** With `binaryen`, the program is made to run without JSPI. */
export interface ToCompiler {
  readonly code: string;
  readonly binaryen?: ArrayBuffer;
}

export interface Compilation {
  readonly messages: string;
  /** Absent after an error. */
  readonly wasm?: ArrayBuffer;
}

/** The compiler first says `ready`, and then answers each request. */
export type FromCompiler = 'ready' | Compilation;
