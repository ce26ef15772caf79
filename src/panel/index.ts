// `webcurses/panel`: windows with depth.
import { ERR, getmaxy, mvwin, OK, type SCREEN, type Status, stdscr, type WINDOW } from '../curses/index.ts';
import { screen } from '../screen/state.ts';
import { type Layer, Stack } from './stack.ts';

declare const opaque: unique symbol;

/** A window with a place in the stack, from {@link new_panel}. It has no members: everything is done through calls. */
export interface PANEL {
  readonly [opaque]: 'PANEL';
}

class Panel implements PANEL, Layer {
  declare readonly [opaque]: 'PANEL';
  window: WINDOW;
  /** The stack of the panel's screen, or null once the panel is deleted. */
  stack: Stack<Panel> | null;
  area: Layer['area'];
  userData: unknown = null;

  constructor(window: WINDOW, stack: Stack<Panel>) {
    this.window = window;
    this.stack = stack;
  }
}

const stacks = /* @__PURE__ */ new WeakMap<SCREEN, Stack<Panel>>();

const isLive = (panel: PANEL | null): panel is Panel & { stack: Stack<Panel> } =>
  panel instanceof Panel && panel.stack !== null;
const isWindow = (win: WINDOW | null): win is WINDOW => getmaxy(win) !== ERR;
const panelsOf = (owner: SCREEN | null): PANEL[] => (owner && stacks.get(owner)?.panels) || [];

function currentStack(): Stack<Panel> | null {
  if (!screen || !isWindow(stdscr)) return null;
  const stack = stacks.get(screen) ?? new Stack(stdscr);
  stacks.set(screen, stack);
  return stack;
}

function place(panel: PANEL | null, index?: number): Status {
  if (!isLive(panel)) return ERR;
  panel.stack.place(panel, index);
  return OK;
}

function neighbour(panel: PANEL, step: number): PANEL | null {
  if (!isLive(panel)) return null;
  const index = panel.stack.panels.indexOf(panel);
  return index < 0 ? null : (panel.stack.panels[index + step] ?? null);
}

/** Makes a panel of `win`, on top of the current screen's stack. Gives null for a null or deleted window. */
export function new_panel(win: WINDOW | null): PANEL | null {
  const stack = currentStack();
  if (!stack || !isWindow(win)) return null;
  const panel = new Panel(win, stack);
  top_panel(panel);
  return panel;
}

/** Takes `panel` out of the stack for good. Its window stays, to be deleted with `delwin`. */
export function del_panel(panel: PANEL | null): Status {
  const status = hide_panel(panel);
  if (status === OK) (panel as Panel).stack = null;
  return status;
}

/**
 * Puts `stdscr` and every visible panel into the next `doupdate`, each over those below it, and leaves the cursor
 * where the top panel has it. Use it instead of `wrefresh` and `wnoutrefresh` on these windows.
 */
export function update_panels(): void {
  currentStack()?.compose();
}

/** Puts `panel` above all the others, showing it if it was hidden. */
export function top_panel(panel: PANEL | null): Status {
  return place(panel, Infinity);
}

/** Shows a hidden panel, above all the others. The same as {@link top_panel}. */
export function show_panel(panel: PANEL | null): Status {
  return top_panel(panel);
}

/** Puts `panel` below all the others, but still above `stdscr`, showing it if it was hidden. */
export function bottom_panel(panel: PANEL | null): Status {
  return place(panel, 0);
}

/** Takes `panel` out of the stack until {@link show_panel}. Its window keeps its contents. */
export function hide_panel(panel: PANEL | null): Status {
  return place(panel);
}

/** Whether `panel` is out of the stack; `ERR` for a null or deleted panel. */
export function panel_hidden(panel: PANEL | null): boolean | typeof ERR {
  return isLive(panel) ? !panel.area : ERR;
}

/** Moves the panel's top left corner to `y`, `x`, at the same depth. Gives `ERR` if it would leave the screen. */
export function move_panel(panel: PANEL | null, y: number, x: number): Status {
  if (!isLive(panel) || mvwin(panel.window, y, x) === ERR) return ERR;
  panel.stack.uncover(panel);
  return OK;
}

/** Gives `panel` another window, or the same one after `wresize`, at the same depth. The old window is not deleted. */
export function replace_panel(panel: PANEL | null, win: WINDOW | null): Status {
  if (!isLive(panel) || !isWindow(win)) return ERR;
  panel.window = win;
  panel.stack.uncover(panel);
  return OK;
}

/** The window that `panel` shows. */
export function panel_window(panel: PANEL | null): WINDOW | null {
  return isLive(panel) ? panel.window : null;
}

/** The panel just above `panel`, or null above the top one or a hidden one. Given null, the bottom panel. */
export function panel_above(panel: PANEL | null): PANEL | null {
  return panel ? neighbour(panel, 1) : ground_panel(null);
}

/** The panel just below `panel`, or null below the bottom one or a hidden one. Given null, the top panel. */
export function panel_below(panel: PANEL | null): PANEL | null {
  return panel ? neighbour(panel, -1) : ceiling_panel(null);
}

/** The bottom panel of the screen `owner` (null: the current screen), or null if it shows none. */
export function ground_panel(owner: SCREEN | null): PANEL | null {
  return panelsOf(owner ?? screen)[0] ?? null;
}

/** The top panel of the screen `owner` (null: the current screen), or null if it shows none. */
export function ceiling_panel(owner: SCREEN | null): PANEL | null {
  return panelsOf(owner ?? screen).at(-1) ?? null;
}

/** Keeps any value of the program's with `panel`. */
export function set_panel_userptr(panel: PANEL | null, value: unknown): Status {
  if (!isLive(panel)) return ERR;
  panel.userData = value;
  return OK;
}

/** The value given to {@link set_panel_userptr}, or null. */
export function panel_userptr<T = unknown>(panel: PANEL | null): T | null {
  return isLive(panel) ? (panel.userData as T) : null;
}
