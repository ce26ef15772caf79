// The imports that open, change and close screens.
import { beep, flash } from '../../../curses/screens/beep.ts';
import { curs_set, mvcur } from '../../../curses/screens/cursor.ts';
import { delscreen, endwin, filter, isendwin, newterm, nofilter, set_term } from '../../../curses/screens/initscr.ts';
import { is_term_resized, resize_term, resizeterm } from '../../../curses/screens/resizeterm.ts';
import { ripoffline } from '../../../curses/screens/ripoffline.ts';
import * as modes from '../../../curses/screens/tty-modes.ts';
import { use_env, use_tioctl, withWishedSize } from '../../../curses/screens/use_env.ts';
import { Failure } from '../../../process/failure.ts';
import { pictureFor } from '../../../refresh/line-drawing.ts';
import type { Screen } from '../../../screen/screen.ts';
import { screen } from '../../../screen/state.ts';
import { ERR, OK } from '../../../screen/status.ts';
import { host, type Tty } from '../../../screen/tty.ts';
import { isLive } from '../../../screen/window.ts';
import type { Imports, Machine } from '../../runtime/machine.ts';
import { copyIn, putWords, textAt } from './memory.ts';
import { plain } from './shapes.ts';
import type { State } from './state.ts';

/** What ncurses shows for the symbols that xterm's line-drawing set lacks, in a locale that is not UTF-8. */
const PLAIN_SYMBOLS: Record<string, string | undefined> = { '+': '>', ',': '<', '-': '^', '.': 'v', 0: '#', h: '#' };

const plainPictureFor = (name: number): number =>
  PLAIN_SYMBOLS[String.fromCharCode(name)]?.charCodeAt(0) ?? pictureFor(name);

/** A terminal of the usual size that writes to one of the program's files, and has no keys. */
function fileTerminal(machine: Machine, file: number): Tty {
  const never = () => (): void => {};
  function write(bytes: Uint8Array): void {
    const pointer = copyIn(machine, bytes);
    machine.call('curses_write', file, pointer, bytes.length);
    machine.free(pointer);
  }
  return { rows: 24, cols: 80, write, onInput: never, onResize: never };
}

export function screenImports(state: State): Imports {
  const { machine, windows, screens } = state;
  let size: [lines: number, cols: number] = [0, 0];

  /** Opens a screen on a file, or for -1 on the program's terminal. Throws if the type is of no use. */
  function open(type: number, file: number): number {
    const tty = file < 0 ? (host?.tty as Tty) : fileTerminal(machine, file);
    const opened = withWishedSize(size, () => newterm(textAt(machine, type), tty));
    (opened as Screen).afterResize.push(() => state.publish(windows.updateAll()));
    return state.publish(screens.pointerTo(opened));
  }

  return {
    ...plain({ endwin, isendwin, filter, nofilter, use_env, use_tioctl, curs_set, beep, flash }),
    ...plain({ ...modes, resizeterm, resize_term, is_term_resized }),
    share_variables(...addresses) {
      state.addresses = addresses;
    },
    wish_for_size(lines, cols) {
      size = [lines, cols];
    },
    use_plain_symbols() {
      if (screen) screen.display.pictureFor = plainPictureFor;
    },
    move_cursor: mvcur,
    reserve_line: (side, result) => ripoffline(side, (win) => putWords(machine, result, [windows.pointerTo(win)])),
    open_terminal(type) {
      try {
        open(type, -1);
      } catch (error) {
        throw new Failure({ message: `Error opening terminal: ${(error as Error).message}` });
      }
    },
    open_screen(type, file) {
      try {
        return open(type, file);
      } catch {
        return 0;
      }
    },
    set_term: (next) => state.publish(screens.pointerTo(set_term(screens.at(next)))),
    delscreen(pointer) {
      delscreen(screens.at(pointer));
      screens.free(pointer, () => OK);
      for (const [each] of windows.entries()) windows.free(each, (win) => (isLive(win) ? ERR : OK));
      state.publish(OK);
    },
  };
}
