import { ERR, OK, type Status } from '../../screen/status.ts';
import { syncDown, syncUp } from '../../screen/sync.ts';
import { isLive, type WINDOW } from '../../screen/window.ts';

/** Touches, in every ancestor of `win`, the cells that are touched in `win`. */
export function wsyncup(win: WINDOW | null): void {
  if (isLive(win)) syncUp(win);
}

/** Touches, in `win`, the cells that are touched in any of its ancestors. A refresh does this by itself. */
export function wsyncdown(win: WINDOW | null): void {
  if (isLive(win)) syncDown(win);
}

/** Moves the cursor of every ancestor of `win` to the cell that its cursor is on. */
export function wcursyncup(win: WINDOW | null): void {
  if (!isLive(win) || !win.parent) return;
  const { parent } = win;
  parent.y = win.parentY + win.y;
  parent.x = win.parentX + win.x;
  parent.wrapped = false;
  parent.moved = true;
  wcursyncup(parent);
}

/** Makes every change to `win` call {@link wsyncup}. */
export function syncok(win: WINDOW | null, enabled: boolean): Status {
  if (!isLive(win)) return ERR;
  win.syncok = !!enabled;
  return OK;
}
