import type { Keyboard } from '../../screen/keyboard.ts';
import { screen, stdscr } from '../../screen/state.ts';
import { ERR, isInteger, OK, type Status } from '../../screen/status.ts';
import { isLive, type WINDOW } from '../../screen/window.ts';

/** Does something to the current screen's keyboard, or gives `ERR` if there is no screen. */
export function withKeyboard(change?: (keyboard: Keyboard) => unknown): Status {
  if (!screen) return ERR;
  change?.(screen.keyboard);
  return OK;
}

/** Makes each key available as soon as it is typed; Ctrl-C ends the program. A screen starts in this mode. */
export function cbreak(): Status {
  return withKeyboard((keyboard) => keyboard.setMode({}));
}

/** As {@link cbreak}, but Ctrl-C is an ordinary key. With {@link nonl} too, every byte arrives as it was sent. */
export function raw(): Status {
  return withKeyboard((keyboard) => keyboard.setMode({ raw: true }));
}

/** As {@link cbreak}, but a read in any window gives `ERR` after `tenths` of a second, from 1 to 255. */
export function halfdelay(tenths: number): Status {
  if (!isInteger(tenths) || tenths < 1 || tenths > 255) return ERR;
  return withKeyboard((keyboard) => keyboard.setMode({ delay: tenths * 100 }));
}

/** Has reads show what is typed, at the cursor of the window that reads. A screen starts this way. */
export function echo(): Status {
  return withKeyboard((keyboard) => (keyboard.echo = true));
}

/** Stops reads from showing what is typed. */
export function noecho(): Status {
  return withKeyboard((keyboard) => (keyboard.echo = false));
}

/** Has {@link getch} give Return as a newline (10), also under {@link raw}. A screen starts this way. Output is not affected. */
export function nl(): Status {
  return withKeyboard((keyboard) => (keyboard.returnIsNewline = screen?.tty.heldOff !== 'nl'));
}

/** Has {@link getch} give Return as a carriage return (13). Output is not affected. */
export function nonl(): Status {
  return withKeyboard((keyboard) => (keyboard.returnIsNewline = false));
}

/** Chooses whether typed bytes keep their eighth bit, as they do at first and as UTF-8 needs. `win` is ignored. */
export function meta(_win: WINDOW | null, enabled: boolean): Status {
  return withKeyboard((keyboard) => {
    keyboard.eightBits = Boolean(enabled);
    keyboard.sendCapability(enabled ? 'smm' : 'rmm');
  });
}

/** Has reads in `win` give a function key as one `KEY_*` code rather than as its bytes. The mouse needs it too. */
export function keypad(win: WINDOW | null, enabled: boolean): Status {
  if (!isLive(win)) return ERR;
  win.keypad = Boolean(enabled);
  win.screen.keyboard.setKeypad(win.keypad);
  return OK;
}

/** Has reads in `win` give `ERR` when no key is waiting. Awaiting such a read still lets keys and timers in. */
export function nodelay(win: WINDOW | null, enabled: boolean): Status {
  if (!isLive(win)) return ERR;
  win.delay = enabled ? 0 : -1;
  return OK;
}

/** Has reads in `win` wait for the rest of a function key without the limit of {@link ESCDELAY}. */
export function notimeout(win: WINDOW | null, enabled: boolean): Status {
  if (!isLive(win)) return ERR;
  win.notimeout = Boolean(enabled);
  return OK;
}

/** Has reads in `win` give `ERR` after `ms` milliseconds without a key. If `ms` is negative they wait for ever. */
export function wtimeout(win: WINDOW | null, ms: number): Status {
  if (!isLive(win) || !isInteger(ms)) return ERR;
  win.delay = ms;
  return OK;
}

/** Sets the delay of `stdscr`; see {@link wtimeout}. */
export function timeout(ms: number): Status {
  return wtimeout(stdscr, ms);
}

/** Whether {@link keypad} is on for `win`. */
export function is_keypad(win: WINDOW | null): boolean {
  return isLive(win) && win.keypad;
}

/** Whether reads in `win` never wait; see {@link nodelay}. */
export function is_nodelay(win: WINDOW | null): boolean {
  return isLive(win) && win.delay === 0;
}

/** Whether {@link notimeout} is on for `win`. */
export function is_notimeout(win: WINDOW | null): boolean {
  return isLive(win) && win.notimeout;
}

/** The delay that {@link wtimeout} or {@link nodelay} gave `win`: at first -1, and 0 for a null window. */
export function wgetdelay(win: WINDOW | null): number {
  return isLive(win) ? win.delay : 0;
}

/** Succeeds and does nothing: no driver holds output that an interrupt could discard. */
export function intrflush(_win: WINDOW | null, _enabled: boolean): Status {
  return withKeyboard();
}

/** Does nothing; see {@link intrflush}. */
export function qiflush(): Status {
  return withKeyboard();
}

/** Does nothing; see {@link intrflush}. */
export function noqiflush(): Status {
  return withKeyboard();
}

/** Succeeds and does nothing: an update is never cut short by a key. */
export function typeahead(_fd: number): Status {
  return withKeyboard();
}
