// The imports of the terminfo and termcap levels. Their strings are bytes, and not text.
import { curses_version } from '../../../curses/screens/initscr.ts';
import {
  baudrate,
  has_ic,
  has_il,
  longname,
  term_attrs,
  termattrs,
  termname,
} from '../../../curses/terminfo/termattrs.ts';
import { tgetflag, tgetnum, tgetstr } from '../../../curses/terminfo/termcap.ts';
import * as terminfo from '../../../curses/terminfo/terminfo.ts';
import { vid_puts } from '../../../curses/terminfo/vidattr.ts';
import { Failure } from '../../../process/failure.ts';
import { ERR } from '../../../screen/status.ts';
import type { Imports, Machine } from '../../runtime/machine.ts';
import { bytesAt, textAt } from './memory.ts';
import { each, plain } from './shapes.ts';
import type { State } from './state.ts';

/** What `tigetstr` gives for a name that is not a string's. */
const NO_STRING = -1;
const MOST_PARAMETERS = 9;

/** The arguments in a `va_list`. Those that `text` prints with `%s` or measures with `%l` are strings. */
function parametersFor(machine: Machine, text: string, list: number): (number | string)[] {
  const strings = [...text.matchAll(/%p(\d)%(?:l|[-:+# .\d]*s)/g)].map(([, number]) => Number(number) - 1);
  return Array.from({ length: MOST_PARAMETERS }, (_, index) => {
    const value = machine.view.getInt32(list + 4 * index, true);
    return strings.includes(index) ? (textAt(machine, value) ?? '') : value;
  });
}

export function terminfoImports(state: State): Imports {
  const { machine, terminals, strings } = state;
  const { capability, del_curterm, set_curterm, setupterm, tigetflag, tigetnum, tparm, use_extended_names } = terminfo;
  return {
    ...plain({ termattrs, term_attrs, has_ic, has_il, baudrate, use_extended_names }),
    ...each({ termname, longname, curses_version }, (call) => () => strings.constant(call())),
    ...each({ tigetflag, tigetnum, tgetflag, tgetnum }, (call) => (name) => call(textAt(machine, name))),
    termcap_string: (code) => strings.constant(tgetstr(textAt(machine, code))),
    tigetstr(name) {
      const value = capability('strings', textAt(machine, name));
      return value === undefined ? NO_STRING : strings.constant(value ?? null);
    },
    expand(pointer, list) {
      const text = pointer === NO_STRING ? null : bytesAt(machine, pointer);
      return strings.passing('tparm', 0, text && tparm(text, ...parametersFor(machine, text, list)));
    },
    attribute_sequence(attrs, pair) {
      let bytes = '';
      const status = vid_puts(attrs, pair, (byte) => (bytes += String.fromCharCode(byte)));
      return status === ERR ? 0 : strings.passing('vidputs', 0, bytes);
    },

    set_up_terminal(type, required) {
      try {
        return state.publish(setupterm(textAt(machine, type)));
      } catch (error) {
        if (required) throw new Failure({ message: (error as Error).message });
        return ERR;
      }
    },
    set_curterm: (terminal) => state.publish(terminals.pointerTo(set_curterm(terminals.at(terminal)))),
    // The pointer is never used again, since term.h's variables are cached by it.
    del_curterm: (terminal) => state.publish(del_curterm(terminals.at(terminal))),
  };
}
