// Reading a window's options and relations. Each gives false, or null, for a null window.
import { isLive, type WINDOW } from '../../screen/window.ts';

/** Whether {@link clearok} is set on `win`. */
export function is_cleared(win: WINDOW | null): boolean {
  return isLive(win) && win.clearok;
}

/** Whether {@link idcok} is set on `win`. */
export function is_idcok(win: WINDOW | null): boolean {
  return isLive(win) && win.idcok;
}

/** Whether {@link idlok} is set on `win`. */
export function is_idlok(win: WINDOW | null): boolean {
  return isLive(win) && win.idlok;
}

/** Whether {@link immedok} is set on `win`. */
export function is_immedok(win: WINDOW | null): boolean {
  return isLive(win) && win.immedok;
}

/** Whether {@link leaveok} is set on `win`. */
export function is_leaveok(win: WINDOW | null): boolean {
  return isLive(win) && win.leaveok;
}

/** Whether {@link scrollok} is set on `win`. */
export function is_scrollok(win: WINDOW | null): boolean {
  return isLive(win) && win.scrollok;
}

/** Whether {@link syncok} is set on `win`. */
export function is_syncok(win: WINDOW | null): boolean {
  return isLive(win) && win.syncok;
}

/** Whether `win` is a pad. */
export function is_pad(win: WINDOW | null): boolean {
  return isLive(win) && win.isPad;
}

/** Whether `win` shares a parent's cells. */
export function is_subwin(win: WINDOW | null): boolean {
  return isLive(win) && win.parent !== null;
}

/** The window whose cells `win` shares, or null. */
export function wgetparent(win: WINDOW | null): WINDOW | null {
  return isLive(win) ? win.parent : null;
}

/** The scrolling region of `win`, as `[top, bottom]`. See {@link wsetscrreg}. */
export function wgetscrreg(win: WINDOW | null): [top: number, bottom: number] | null {
  return isLive(win) ? [win.regionTop, win.regionBottom] : null;
}
