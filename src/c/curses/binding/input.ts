// The imports for input modes, the names of keys and the mouse.
import { erasechar, erasewchar, killchar, killwchar, nocbreak, noraw } from '../../../curses/input/cooked.ts';
import { define_key, has_key, key_defined, keybound, keyok } from '../../../curses/input/define_key.ts';
import { set_escdelay } from '../../../curses/input/escdelay.ts';
import * as options from '../../../curses/input/inopts.ts';
import { key_name, keyname } from '../../../curses/input/keyname.ts';
import * as mouse from '../../../curses/input/mouse.ts';
import { flushinp, unget_wch, ungetch } from '../../../curses/input/ungetch.ts';
import { ERR, OK } from '../../../screen/status.ts';
import type { Imports } from '../../runtime/machine.ts';
import { give, putWords, textAt } from './memory.ts';
import { each, on, plain } from './shapes.ts';
import type { State } from './state.ts';

function mouseImports({ machine, windows }: State): Imports {
  const { has_mouse, mouseinterval, wenclose } = mouse;
  const int = (pointer: number): number => machine.view.getInt32(pointer, true);
  return {
    ...plain({ has_mouse, mouseinterval }),
    ...on(windows, { wenclose }),
    mousemask(mask, previousAt) {
      const [granted, previous] = mouse.mousemask(mask);
      give(machine, [previous], [previousAt]);
      return granted;
    },
    getmouse(pointer) {
      const event = pointer ? mouse.getmouse() : null;
      if (event) putWords(machine, pointer, [event.id, event.x, event.y, event.z, event.bstate]);
      return event ? OK : ERR;
    },
    ungetmouse(pointer) {
      if (!pointer) return ERR;
      const [x, y, z, bstate] = [4, 8, 12, 16].map((offset) => int(pointer + offset));
      return mouse.ungetmouse({ id: machine.view.getInt16(pointer, true), x, y, z, bstate });
    },
    wmouse_trafo(win, y, x, toScreen) {
      const place = y && x ? mouse.wmouse_trafo(windows.at(win), int(y), int(x), toScreen !== 0) : null;
      return Number(give(machine, place, [y, x]) === OK);
    },
  };
}

export function inputImports(state: State): Imports {
  const { machine, windows, strings } = state;
  const { cbreak, raw, halfdelay, echo, noecho, nl, nonl, meta, intrflush, qiflush, noqiflush, typeahead } = options;
  const { keypad, nodelay, notimeout, wtimeout, is_keypad, is_nodelay, is_notimeout, wgetdelay } = options;
  return {
    ...plain({ cbreak, nocbreak, raw, noraw, halfdelay, echo, noecho, nl, nonl, meta, intrflush, qiflush, noqiflush }),
    ...plain({ typeahead, erasechar, killchar, ungetch, unget_wch, flushinp, has_key, keyok }),
    ...windows.setting({ keypad, nodelay, notimeout, wtimeout }),
    ...on(windows, { is_keypad, is_nodelay, is_notimeout, wgetdelay }),
    ...each({ erasewchar, killwchar }, (call) => (result) => {
      const character = call();
      return give(machine, character === null ? null : [character], [result]);
    }),
    set_escape_delay: set_escdelay,

    keyname: (key) => strings.constant(keyname(key)),
    key_name: (character) => strings.passingText('key_name', 0, key_name(character)),
    define_key: (sequence, key) => define_key(textAt(machine, sequence), key),
    key_defined: (sequence) => key_defined(textAt(machine, sequence)),
    keybound(key, index) {
      const sequence = keybound(key, index);
      return sequence === null ? 0 : machine.newText(sequence);
    },
    ...mouseImports(state),
  };
}
