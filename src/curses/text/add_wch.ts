import { ComplexCharacter, type cchar_t } from '../../screen/character.ts';
import { changed } from '../../screen/staging.ts';
import { stdscr } from '../../screen/state.ts';
import { ERR, type Status } from '../../screen/status.ts';
import { addCharacter, addControl } from '../../screen/typewriter.ts';
import { isLive, type WINDOW } from '../../screen/window.ts';
import { wmove } from '../windows/move.ts';
import { echoed } from './addch.ts';

/** Adds a complex character to `win`, as {@link waddch} does. A mark on its own joins the character before it. */
export function wadd_wch(win: WINDOW | null, wch: cchar_t | null): Status {
  if (!isLive(win) || !(wch instanceof ComplexCharacter)) return ERR;
  const { text, style } = wch;
  return changed(win, text ? addCharacter(win, text, 0, text.length, style) : addControl(win, 0, style));
}

/** Adds a complex character to `stdscr`. See {@link wadd_wch}. */
export function add_wch(wch: cchar_t | null): Status {
  return wadd_wch(stdscr, wch);
}

/** Moves to `y`, `x`, then adds a complex character to `win`. See {@link wadd_wch}. */
export function mvwadd_wch(win: WINDOW | null, y: number, x: number, wch: cchar_t | null): Status {
  return wmove(win, y, x) === ERR ? ERR : wadd_wch(win, wch);
}

/** Moves to `y`, `x`, then adds a complex character to `stdscr`. See {@link wadd_wch}. */
export function mvadd_wch(y: number, x: number, wch: cchar_t | null): Status {
  return mvwadd_wch(stdscr, y, x, wch);
}

/** Adds a complex character to `win` and refreshes it. */
export function wecho_wchar(win: WINDOW | null, wch: cchar_t | null): Status {
  return echoed(win, wadd_wch(win, wch));
}

/** Adds a complex character to `stdscr` and refreshes it. See {@link wecho_wchar}. */
export function echo_wchar(wch: cchar_t | null): Status {
  return wecho_wchar(stdscr, wch);
}
