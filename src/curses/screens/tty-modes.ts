// The terminal's modes, which here are the choice among cooked, cbreak, half-delay and raw.

import type { Status } from '../../screen/status.ts';
import { withKeyboard } from '../input/inopts.ts';

/** Keeps the current modes for {@link reset_prog_mode}. Every call that changes them does so already, as in ncurses. */
export function def_prog_mode(): Status {
  return withKeyboard();
}

/** Makes the current modes the ones that hold after {@link endwin} and {@link reset_shell_mode}. */
export function def_shell_mode(): Status {
  return withKeyboard((keyboard) => (keyboard.shellMode = keyboard.mode));
}

/** Puts the program's modes, its keypad and its mouse back in force, as a refresh after {@link endwin} does. */
export function reset_prog_mode(): Status {
  return withKeyboard((keyboard) => keyboard.resume());
}

/** Sets the program's modes, its keypad and its mouse aside until {@link reset_prog_mode}, as {@link endwin} does. */
export function reset_shell_mode(): Status {
  return withKeyboard((keyboard) => keyboard.suspend());
}

/** Remembers the choice among cooked, {@link cbreak}, {@link halfdelay} and {@link raw} for {@link resetty}. */
export function savetty(): Status {
  return withKeyboard((keyboard) => (keyboard.savedMode = keyboard.mode));
}

/** Goes back to the mode that {@link savetty} remembered. */
export function resetty(): Status {
  return withKeyboard((keyboard) => keyboard.setMode(keyboard.savedMode));
}
