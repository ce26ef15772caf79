import { setTabSize } from '../../screen/state.ts';
import type { Status } from '../../screen/status.ts';
import { ERR, isBetween, OK } from '../../screen/status.ts';

/** Sets `TABSIZE`, the distance between the stops that a tab character advances to. */
export function set_tabsize(size: number): Status {
  if (!isBetween(size, 1, 0x7fff)) return ERR;
  setTabSize(size);
  return OK;
}
