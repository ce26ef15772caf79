// What the page and the tap in a program's worker tell each other, among the package's own messages.
import type { Place } from '../wire/picture.ts';

/** An output option that a run can hold off, whatever the program asks for. */
export type Option = 'clearok' | 'idcok' | 'idlok' | 'immedok' | 'leaveok' | 'nl' | 'scrollok';

/** Why a write happened. */
export interface Cause {
  /** The call that the program was in, and its line. */
  readonly call?: string;
  readonly line?: number;
  /** The screen position of the cursor of the last window that went into the update. */
  readonly cursor?: Place;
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
   * Makes each call that waits also wait for the terminal to catch up. On a slow line the engine would otherwise merge
   * updates, and the costlier side of a comparison would send fewer of them.
   */
  readonly inStep?: boolean;
}
