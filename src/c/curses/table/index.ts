// The table of C functions, from which the headers' declarations, most definitions and the list of imports are made.
//
// A line is a prototype, then any marks in brackets, then for some `= expression`. A function with an expression gives
// its value. Any other passes its arguments to the import of its own name, unless it is marked `c`.
//
//   c         written by hand, in ../lib
//   import    only an import, which C calls as `js_NAME`
//   stdscr    also has a form without the leading `w` and the window
//   mv        also has the forms `mvNAME` and `mvwNAME`
//   macro     is a macro too, since programs test for it with #ifdef
//   settings  depends on TABSIZE, which a program may have assigned
//   turn      afterwards lets keys and signals in
//   errno     leaves its result in errno too
//
// `...` is `list` in an expression. An `opts` pointer is not passed on, but if set it holds the real `pair`.
import { FORM } from './form.ts';
import { INPUT } from './input.ts';
import { MENU } from './menu.ts';
import { PANEL } from './panel.ts';
import { SCREENS } from './screens.ts';
import { CAPABILITIES, TERMCAP, TERMINALS } from './terminfo.ts';
import { TEXT } from './text.ts';
import { WIDE } from './wide.ts';
import { WINDOWS } from './windows.ts';

/** Functions that are declared together, and linked together. */
export interface Section {
  readonly name: string;
  /** The WebAssembly module that its imports come from. */
  readonly module: string;
  readonly lines: string;
}

export const SECTIONS: readonly Section[] = [
  { name: 'curses', module: 'curses_1', lines: SCREENS + WINDOWS + TEXT + INPUT },
  { name: 'wide', module: 'curses_1', lines: WIDE },
  { name: 'terminfo', module: 'curses_1', lines: CAPABILITIES },
  { name: 'term', module: 'curses_1', lines: TERMINALS },
  { name: 'termcap', module: 'curses_1', lines: TERMCAP },
  { name: 'panel', module: 'panel_1', lines: PANEL },
  { name: 'menu', module: 'menu_1', lines: MENU },
  { name: 'form', module: 'form_1', lines: FORM },
];
