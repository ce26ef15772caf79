import type { Profile } from '../terminfo/profile.ts';
import { KEY_RESIZE } from './keycodes.ts';
import type { Tty } from './tty.ts';

/** A screen's input side: what has been typed and not yet read, and the input modes. */
export class Keyboard {
  readonly typed: number[] = [];
  private keypad = false;
  private readonly profile: Profile;
  private readonly send: (bytes: string) => void;
  private readonly unsubscribe: () => void;

  constructor(tty: Tty, profile: Profile, send: (bytes: string) => void) {
    this.profile = profile;
    this.send = send;
    this.unsubscribe = tty.onInput((bytes) => {
      for (const byte of bytes) this.typed.push(byte);
    });
  }

  /** Queues `KEY_RESIZE`. */
  resized(): void {
    this.typed.push(KEY_RESIZE);
  }

  /** Takes the terminal out of the modes that input put it in. */
  suspend(): void {
    if (this.keypad) this.send(this.profile.strings.rmkx ?? '');
  }

  /** Undoes {@link suspend}. */
  resume(): void {
    if (this.keypad) this.send(this.profile.strings.smkx ?? '');
  }

  /** Stops listening. */
  close(): void {
    this.unsubscribe();
  }
}
