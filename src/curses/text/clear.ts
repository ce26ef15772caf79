import { changed } from '../../screen/staging.ts';
import { stdscr } from '../../screen/state.ts';
import { ERR, type Status } from '../../screen/status.ts';
import { clearToEnd } from '../../screen/typewriter.ts';
import { isLive, type WINDOW } from '../../screen/window.ts';

/** Fills `win` with its background, and moves its cursor to the top left. */
export function werase(win: WINDOW | null): Status {
  if (!isLive(win)) return ERR;
  win.erase();
  return changed(win);
}

/** Fills `stdscr` with its background. See {@link werase}. */
export function erase(): Status {
  return werase(stdscr);
}

/** Erases `win` as {@link werase} does, and has its next refresh clear the whole terminal, as {@link clearok} does. */
export function wclear(win: WINDOW | null): Status {
  if (isLive(win)) win.clearok = true;
  return werase(win);
}

/** Erases `stdscr`, and has its next refresh clear the whole terminal. See {@link wclear}. */
export function clear(): Status {
  return wclear(stdscr);
}

/** Erases `win` from the cursor to the end of its line. */
export function wclrtoeol(win: WINDOW | null): Status {
  return !isLive(win) || clearToEnd(win) === ERR ? ERR : changed(win);
}

/** Erases `stdscr` from the cursor to the end of its line. See {@link wclrtoeol}. */
export function clrtoeol(): Status {
  return wclrtoeol(stdscr);
}

/** Erases `win` from the cursor to the end of its line, and every line below. */
export function wclrtobot(win: WINDOW | null): Status {
  if (!isLive(win)) return ERR;
  win.blank(win.y, win.x);
  win.blankRows(win.y + 1, win.rows - 1);
  return changed(win);
}

/** Erases `stdscr` from the cursor to its end. See {@link wclrtobot}. */
export function clrtobot(): Status {
  return wclrtobot(stdscr);
}
