import type { Profile } from '../terminfo/profile.ts';
import type { Tty } from './tty.ts';

/** A terminal that {@link setupterm} or {@link newterm} has set up. */
export interface TERMINAL {
  /** The name that it was set up by. */
  readonly term: string;
}

/** What a `TERMINAL` is inside. Every screen is one. */
export interface Terminal extends TERMINAL {
  readonly profile: Profile;
  readonly tty?: Tty;
}
