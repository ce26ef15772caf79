import { makeScrolls } from '../../refresh/scroll-plan.ts';
import { stdscr } from '../../screen/state.ts';
import { ERR, isBetween, OK, type Status } from '../../screen/status.ts';
import { isLive, type WINDOW } from '../../screen/window.ts';

type Option = 'clearok' | 'idlok' | 'idcok' | 'immedok' | 'leaveok' | 'scrollok';

function setOption(win: WINDOW | null, option: Option, enabled: boolean): Status {
  if (!isLive(win)) return ERR;
  win[option] = !!enabled && win.screen.tty.heldOff !== option;
  return OK;
}

/**
 * Makes the next refresh of `win` clear the terminal and repaint everything, once. Set on `curscr`, it applies to the
 * next refresh of any window.
 */
export function clearok(win: WINDOW | null, enabled: boolean): Status {
  return setOption(win, 'clearok', enabled);
}

/**
 * Lets a refresh move the lines of `win` by scrolling the terminal, or by inserting and deleting lines. Without it,
 * they are redrawn. The picture is the same either way.
 */
export function idlok(win: WINDOW | null, enabled: boolean): Status {
  if (isLive(win)) win.screen.display.scroll = makeScrolls;
  return setOption(win, 'idlok', enabled);
}

/** Lets a refresh shift text in the lines of `win` by inserting and deleting characters. It starts on. */
export function idcok(win: WINDOW | null, enabled: boolean): void {
  setOption(win, 'idcok', enabled);
}

/** Makes every call that changes the image of `win` end in a refresh of it. */
export function immedok(win: WINDOW | null, enabled: boolean): void {
  setOption(win, 'immedok', enabled);
}

/**
 * Lets a refresh of `win` leave the cursor wherever the update ends, which saves a cursor motion.
 * The cursor stays visible; hide it with {@link curs_set}.
 */
export function leaveok(win: WINDOW | null, enabled: boolean): Status {
  return setOption(win, 'leaveok', enabled);
}

/**
 * Lets the text of `win` scroll up when the cursor runs off the bottom margin. Without it, the cursor stays on that
 * line and the call gives `ERR`.
 */
export function scrollok(win: WINDOW | null, enabled: boolean): Status {
  return setOption(win, 'scrollok', enabled);
}

/**
 * Sets the scrolling region of `win` to its lines `top` to `bottom`, counted from 0. `ERR` unless both are in the window
 * and `top` is above `bottom`. It takes effect with {@link scrollok}.
 */
export function wsetscrreg(win: WINDOW | null, top: number, bottom: number): Status {
  if (!isLive(win) || !isBetween(top, 0, win.rows - 1) || !isBetween(bottom, top + 1, win.rows - 1)) return ERR;
  win.regionTop = top;
  win.regionBottom = bottom;
  return OK;
}

/** Sets the scrolling region of `stdscr` to its lines `top` to `bottom`. See {@link wsetscrreg}. */
export function setscrreg(top: number, bottom: number): Status {
  return wsetscrreg(stdscr, top, bottom);
}
