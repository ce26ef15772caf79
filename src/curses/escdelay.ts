import { ERR, isInteger, OK, type Status } from './status.ts';

/** How many milliseconds a read waits for the rest of a function key before it gives Esc. See {@link set_escdelay}. */
export let ESCDELAY = 25;

/** Gives {@link ESCDELAY}. */
export function get_escdelay(): number {
  return ESCDELAY;
}

/** Sets {@link ESCDELAY} for all screens. Raise it where a slow line can split a key's bytes. */
export function set_escdelay(ms: number): Status {
  if (!isInteger(ms) || ms < 0) return ERR;
  ESCDELAY = ms;
  return OK;
}
