import { alert } from '../../screen/alert.ts';
import { screen } from '../../screen/state.ts';
import { ERR, type Status } from '../../screen/status.ts';

/** Rings the terminal's bell, or flashes its screen if it has none. */
export function beep(): Status {
  return screen ? alert(screen, 'bel', 'flash') : ERR;
}

/** Flashes the terminal's screen, or rings its bell if it cannot. */
export function flash(): Status {
  return screen ? alert(screen, 'flash', 'bel') : ERR;
}
