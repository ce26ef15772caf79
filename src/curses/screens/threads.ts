// ncurses' calls for programs with threads. There is only one here, so nothing needs locking.
import type { SCREEN, Screen } from '../../screen/screen.ts';
import { screens } from '../../screen/state.ts';
import { ERR } from '../../screen/status.ts';
import { isLive, type WINDOW } from '../../screen/window.ts';
import { set_term } from './initscr.ts';

/** Calls `action` with `win` and `data`, and gives its result. */
export function use_window<Data, Result>(
  win: WINDOW | null,
  action: (win: WINDOW, data: Data) => Result,
  data?: Data,
): Result | typeof ERR {
  return isLive(win) && typeof action === 'function' ? action(win, data as Data) : ERR;
}

/** Calls `action` with `target` and `data` while that is the current screen, and gives its result. */
export function use_screen<Data, Result>(
  target: SCREEN | null,
  action: (target: SCREEN, data: Data) => Result,
  data?: Data,
): Result | typeof ERR {
  if (!screens.has(target as Screen) || typeof action !== 'function') return ERR;
  const previous = set_term(target);
  try {
    return action(target as SCREEN, data as Data);
  } finally {
    set_term(previous);
  }
}
