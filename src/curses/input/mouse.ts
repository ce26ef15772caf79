import { ALL_MOUSE_EVENTS, REPORT_MOUSE_POSITION } from '../../input/buttons.ts';
import { KEY_MOUSE } from '../../input/keycodes.ts';
import { REPORT_PREFIXES, readGesture } from '../../input/mouse.ts';
import type { Keyboard, MouseDriver, MouseMatch } from '../../screen/keyboard.ts';
import { screen, stdscr } from '../../screen/state.ts';
import { ERR, isBits, isInteger, OK, type Status } from '../../screen/status.ts';
import { isLive, type WINDOW } from '../../screen/window.ts';
import { compile, withoutPadding } from '../../terminfo/expand.ts';

/** A mouse event. */
export interface MEVENT {
  /** The device, always 0. */
  id: number;
  /** The row, counted from the top of the screen. */
  y: number;
  /** The column. */
  x: number;
  /** Always 0. */
  z: number;
  /** One event's bit, such as `BUTTON1_CLICKED`, with any of `BUTTON_SHIFT`, `BUTTON_CTRL` and `BUTTON_ALT`. */
  bstate: number;
}

const DEFAULT_INTERVAL = 166;

/** How many events are kept for a program that reads `KEY_MOUSE` and does not ask what happened. */
const UNCLAIMED_EVENTS = 8;

/** All the bits of a mask that ask for clicks. */
const CLICKS = 0x1ce739c;

class Mouse implements MouseDriver {
  mask = 0;
  interval = DEFAULT_INTERVAL;
  started = false;
  /** Events that `getmouse` has yet to give, the newest last. */
  readonly events: MEVENT[] = [];
  private held = 0;
  private reporting = { buttons: false, motion: false };
  private readonly keyboard: Keyboard;

  constructor(keyboard: Keyboard) {
    this.keyboard = keyboard;
  }

  match(input: string): MouseMatch | undefined {
    const gesture = readGesture(input, this.interval ? this.mask : this.mask & ~CLICKS, this.held);
    if (gesture === undefined) return undefined;
    if (gesture === null) return { code: ERR, length: 0, partial: true, patience: Infinity };
    const { y, x, bstate, length, partial, button } = gesture;
    const accept = (): void => {
      if (button < 3) this.held = button;
      if (bstate && this.events.push({ id: 0, y, x, z: 0, bstate }) > UNCLAIMED_EVENTS) this.events.shift();
    };
    return { code: bstate ? KEY_MOUSE : ERR, length, partial, patience: this.interval, accept };
  }

  // terminfo has no capability for motion. A terminal with `kmous` speaks xterm's protocol, where that is mode 1003,
  // and mode 1006 lifts the limit of 223 columns. Leaving mode 1003 ends button reports too.
  report(on: boolean): void {
    const buttons = on && this.mask !== 0;
    const motion = on && (this.mask & REPORT_MOUSE_POSITION) !== 0;
    const before = this.reporting;
    if (buttons === before.buttons && motion === before.motion) return;
    this.reporting = { buttons, motion };
    const { XM } = this.keyboard.profile.strings;
    const switchButtons = XM ? withoutPadding(compile(XM)(Number(buttons))) : `\x1b[?1006;1000${buttons ? 'h' : 'l'}`;
    this.keyboard.send(`${before.motion ? '\x1b[?1003l' : ''}${switchButtons}${motion ? '\x1b[?1003h' : ''}`);
  }
}

function mouseOf(keyboard: Keyboard): Mouse {
  keyboard.mouse ??= new Mouse(keyboard);
  return keyboard.mouse as Mouse;
}

/**
 * Chooses the mouse events that a window with {@link keypad} reads as `KEY_MOUSE`; 0 turns the mouse off. Gives the mask
 * now in force, which is 0 on a terminal with no mouse, and the one before.
 */
export function mousemask(mask: number): [granted: number, previous: number] {
  if (!screen?.keyboard.profile.strings.kmous) return [0, 0];
  const { keyboard } = screen;
  const mouse = mouseOf(keyboard);
  const previous = mouse.mask;
  if (!isBits(mask)) return [previous, previous];
  mouse.mask = mask & (ALL_MOUSE_EVENTS | REPORT_MOUSE_POSITION);
  if (mouse.mask && !mouse.started) {
    mouse.started = true;
    for (const prefix of REPORT_PREFIXES) keyboard.keys.bind(prefix, KEY_MOUSE);
  }
  mouse.report(!keyboard.suspended);
  return [mouse.mask, previous];
}

/** Whether {@link mousemask} has started the mouse. */
export function has_mouse(): boolean {
  return screen !== null && mouseOf(screen.keyboard).started;
}

/** The event behind the last `KEY_MOUSE`, or `null` if it has been taken or the mask leaves it out. */
export function getmouse(): MEVENT | null {
  if (!screen) return null;
  const { events, mask } = mouseOf(screen.keyboard);
  const event = events.pop();
  return event && event.bstate & mask ? event : null;
}

/** Makes `KEY_MOUSE` the next input, with `event` behind it. */
export function ungetmouse(event: (Pick<MEVENT, 'y' | 'x' | 'bstate'> & Partial<MEVENT>) | null): Status {
  if (!screen || !event) return ERR;
  const { id = 0, y, x, z = 0, bstate } = event;
  if (![id, y, x, z, bstate].every(isInteger)) return ERR;
  mouseOf(screen.keyboard).events.push({ id, y, x, z, bstate });
  screen.keyboard.unread([KEY_MOUSE]);
  return OK;
}

/**
 * Sets the longest gap within a click or a double click, in milliseconds, and gives the one before, at first 166. With 0
 * presses and releases arrive at once and there are no clicks. A negative `ms` only asks.
 */
export function mouseinterval(ms: number): number {
  if (!screen) return DEFAULT_INTERVAL;
  const mouse = mouseOf(screen.keyboard);
  const previous = mouse.interval;
  if (isInteger(ms) && ms >= 0) mouse.interval = ms;
  return previous;
}

/**
 * Turns a position on the screen into one in `win`, or with `toScreen` the other way. Gives `[y, x]`, or `null` if the
 * position is outside the window.
 */
export function wmouse_trafo(
  win: WINDOW | null,
  y: number,
  x: number,
  toScreen: boolean,
): [y: number, x: number] | null {
  if (!isLive(win) || !isInteger(y) || !isInteger(x)) return null;
  const { left, view } = win;
  const top = win.top + win.rowsAbove;
  // A pad covers only the part of the screen where it was last shown.
  const rows = view ? view.bottom - win.top + 1 : win.rows;
  const cols = view ? view.right - left + 1 : win.cols;
  const [row, column] = toScreen ? [y, x] : [y - top, x - left];
  if (row < 0 || row >= rows || column < 0 || column >= cols) return null;
  return toScreen ? [y + top, x + left] : [row, column];
}

/** Turns a position on the screen into one in `stdscr`, or the other way; see {@link wmouse_trafo}. */
export function mouse_trafo(y: number, x: number, toScreen: boolean): [y: number, x: number] | null {
  return wmouse_trafo(stdscr, y, x, toScreen);
}

/** Whether a position on the screen, such as a mouse event's, is inside `win`. */
export function wenclose(win: WINDOW | null, y: number, x: number): boolean {
  return wmouse_trafo(win, y, x, false) !== null;
}
