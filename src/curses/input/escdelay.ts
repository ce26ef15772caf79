import { ESCDELAY, setEscapeDelay } from '../../screen/state.ts';
import { ERR, isInteger, OK, type Status } from '../../screen/status.ts';

/** Gives {@link ESCDELAY}. */
export function get_escdelay(): number {
  return ESCDELAY;
}

/** Sets {@link ESCDELAY} for all screens. Raise it where a slow line can split a key's bytes. */
export function set_escdelay(ms: number): Status {
  if (!isInteger(ms) || ms < 0) return ERR;
  setEscapeDelay(ms);
  return OK;
}
