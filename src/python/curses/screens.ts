// The functions of `_curses` that open, update and close the screen, and make windows.
import * as curses from '../../curses/index.ts';
import { withWishedSize } from '../../curses/screens/use_env.ts';
import type { System } from '../../process/system.ts';
import { host } from '../../screen/tty.ts';
import { anything, flag, int, short, signed } from '../api/converters.ts';
import { type Builtin, type Builtins, builtin } from '../api/functions.ts';
import { isBytes, typeName } from '../api/layout.ts';
import { callMethod, type Reference, raise, readBytes, using } from '../api/objects.ts';
import type { PyObject } from '../runtime/exports.ts';
import { constants } from './constants.ts';
import { action, after, check, fail, publish, session } from './session.ts';
import { findTerminal, getenv } from './terminfo.ts';
import { wrapWindow } from './window.ts';

const publishSize = (): void => publish({ LINES: curses.LINES, COLS: curses.COLS });

/** The number in an environment variable, or -1. */
const numberIn = (name: string): number => Number(/^\d+/.exec(getenv(name) ?? '') ?? -1);

/** A program may set these variables for itself. A terminal that we do not know leaves the real one in use. */
function open(): void {
  const term = getenv('TERM');
  const delay = numberIn('ESCDELAY');
  if (delay >= 0) curses.set_escdelay(delay);
  try {
    withWishedSize([numberIn('LINES'), numberIn('COLUMNS')], () => {
      if (host && term && term !== host.term && findTerminal(term)) curses.newterm(term, host.tty);
      curses.initscr();
    });
  } catch (error) {
    fail((error as Error).message);
  }
  session.done.add('setupterm').add('initscr');
  publish(constants(/^ACS_/));
  publishSize();
}

function initscr(): Reference {
  if (session.done.has('initscr')) curses.refresh();
  else open();
  return wrapWindow(curses.stdscr);
}

function readWindow(contents: PyObject): curses.WINDOW | null {
  if (!isBytes(contents)) raise('TypeError', `f.read() returned ${typeName(contents)} instead of bytes`);
  try {
    return curses.getwin(readBytes(contents));
  } catch {
    return null;
  }
}

const resizer = (name: string, doc: string, resize: typeof curses.resizeterm): Builtin =>
  builtin('nlines, ncols', [short, short], doc, (rows, cols) => {
    check(resize(rows, cols), name);
    publishSize();
  });

export const screenFunctions = ({ wait }: System): Builtins => ({
  initscr: builtin('', [], 'Start curses, and return the window that covers the screen.', initscr),
  filter: builtin('', [], "Before initscr, confine curses to the cursor's line.", curses.filter),
  use_env: builtin('flag', [flag], "Before initscr, False takes the size from the terminal's profile.", curses.use_env),
  update_lines_cols: builtin('', [], 'Bring LINES and COLS up to date, after a resize.', publishSize),
  get_tabsize: builtin('', [], 'Return the distance between tab stops.', () => curses.TABSIZE),
  set_tabsize: builtin('size', [int], 'Set the distance between tab stops.', (size) => {
    if (size <= 0) raise('ValueError', 'size must be > 0');
    curses.set_tabsize(size);
  }),
  ...after(['initscr'], {
    endwin: action('endwin', 'Give the terminal back. A refresh takes it again.', curses.endwin),
    isendwin: builtin('', [], 'Say whether endwin was called, with no refresh since.', curses.isendwin),
    doupdate: action('doupdate', 'Show what noutrefresh has prepared.', curses.doupdate),
    beep: action('beep', 'Ring the bell.', curses.beep),
    flash: action('flash', 'Flash the screen.', curses.flash),
    def_prog_mode: action('def_prog_mode', "Remember the terminal's modes, for reset_prog_mode.", curses.def_prog_mode),
    def_shell_mode: action(
      'def_shell_mode',
      "Remember the terminal's modes, for reset_shell_mode.",
      curses.def_shell_mode,
    ),
    savetty: action('savetty', "Remember the terminal's modes, for resetty.", curses.savetty),
    reset_prog_mode: action('reset_prog_mode', 'Go back to the modes of def_prog_mode.', curses.reset_prog_mode),
    reset_shell_mode: action('reset_shell_mode', 'Go back to the modes of def_shell_mode.', curses.reset_shell_mode),
    resetty: action('resetty', 'Go back to the modes of savetty.', curses.resetty),

    curs_set: builtin(
      'visibility',
      [int],
      'Hide the cursor (0) or show it (1, or 2 for more). Return what it was.',
      (visibility) => {
        const before = curses.curs_set(visibility);
        check(before, 'curs_set');
        return before;
      },
    ),
    getsyx: builtin(
      '',
      [],
      'Return (y, x) of the cursor after the next doupdate, or (-1, -1) under leaveok.',
      curses.getsyx,
    ),
    setsyx: builtin('y, x', [int, int], 'Set what getsyx returns.', curses.setsyx),
    napms: builtin('ms', [int], 'Sleep for some milliseconds.', (ms) => wait(ms, false).then(() => curses.OK)),
    delay_output: builtin('ms', [int], 'Pause the output for some milliseconds.', (ms) =>
      wait(ms, false).then(() => null),
    ),

    is_term_resized: builtin(
      'nlines, ncols',
      [int, int],
      "Say whether a size differs from the screen's.",
      curses.is_term_resized,
    ),
    resize_term: resizer('resize_term', 'Resize the screen, and the windows that reach its edges.', curses.resize_term),
    resizeterm: resizer('resizeterm', 'Like resize_term, and make KEY_RESIZE the next key.', curses.resizeterm),

    newwin: builtin(
      'nlines, ncols, [begin_y, begin_x]',
      [signed, signed, signed, signed],
      'Return a new window. A size of 0 reaches the edge of the screen.',
      (rows, cols, y = 0, x = 0) => wrapWindow(curses.newwin(rows, cols, y, x)),
    ),
    newpad: builtin(
      'nlines, ncols',
      [int, int],
      'Return a new pad: a window of any size, shown a part at a time.',
      (rows, cols) => wrapWindow(curses.newpad(rows, cols)),
    ),
    getwin: builtin('file', [anything], 'Return a new window, from a file that putwin wrote.', (file) =>
      wrapWindow(using(callMethod(file, 'read'), readWindow)),
    ),
  }),
});
