import type { Profile } from '../terminfo/profile.ts';

/** A terminal as curses sees it: bytes out, bytes in, and a size. */
export interface Tty {
  readonly rows: number;
  readonly cols: number;
  /** Called at most once for an update, before `doupdate` returns. The bytes are the receiver's to keep. */
  write(bytes: Uint8Array): void;
  /** Subscribes to typed bytes, and returns "unsubscribe". */
  onInput(listener: (bytes: Uint8Array) => void): () => void;
  /** Subscribes to changes of size, and returns "unsubscribe". */
  onResize(listener: (rows: number, cols: number) => void): () => void;
  /** The line's speed in bits a second, for `baudrate`. */
  readonly baud?: number;
  /**
   * True while the terminal is too far behind to take another update. Updates then gather in `newscr`, and go out as
   * one when `onDrain` fires, at the first update after it turns false, or at `endwin`.
   */
  readonly congested?: boolean;
  /** Subscribes to the end of congestion, and returns "unsubscribe". */
  onDrain?(listener: () => void): () => void;
  /** Blocks for the pause inside a `flash`. Without it, the two halves are sent together. */
  pause?(milliseconds: number): void;
  /** Ends the program, for Ctrl-C outside `raw`. Without it, Ctrl-C is an ordinary key. */
  interrupt?(): void;
  /** Told whether Ctrl-C is now an ordinary key (`raw`) or an interrupt. */
  setRaw?(raw: boolean): void;
  /** Told when a screen takes the terminal (true) and when `endwin` gives it back (false). */
  setActive?(active: boolean): void;
  /** @internal Told when a read has used up the input and is about to wait, which is when a test may look. */
  outOfKeys?(): void;
  /** @internal Drops what has been typed and is still on its way. */
  dropTyped?(): void;
  /** @internal Told where on the screen the cursor of each window that goes into an update is. */
  onStage?(y: number, x: number): void;
  /** @internal An option that stays off when it is turned on, so that a reader can see what it is for. */
  readonly heldOff?: string;
}

/** The terminal that `initscr` opens. */
export interface Host {
  readonly tty: Tty;
  /** The terminal's name, as in `$TERM`. */
  readonly term: string;
  /** The program's environment. */
  readonly env: Readonly<Record<string, string>>;
  /** Told the profile of each screen that opens on the terminal, before it writes. */
  onOpen?(profile: Profile): void;
  /** Looks a name up in the host's own database, which goes before the bundled profiles. */
  findProfile?(name: string): Profile | undefined;
}

export let host: Host | undefined;

/** Names the terminal that `initscr` opens, or with `undefined` forgets it. For `run`. */
export function attach(terminal: Host | undefined): void {
  host = terminal;
}
