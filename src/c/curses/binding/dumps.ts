// The imports for dumps. C has no way to hear why a dump is damaged, so that is only a failure.
import { getwin, putwin, scr_init, scr_restore } from '../../../curses/screens/dump.ts';
import { ERR } from '../../../screen/status.ts';
import type { Imports } from '../../runtime/machine.ts';
import { copyIn } from './memory.ts';
import type { State } from './state.ts';

export function dumpImports({ machine, windows }: State): Imports {
  function load<Result>(dump: number, use: (bytes: Uint8Array) => Result): Result | null {
    try {
      return dump ? use(machine.string(dump)) : null;
    } catch {
      return null;
    }
  }

  return {
    dump_window(win) {
      const dump = putwin(windows.at(win));
      return dump ? copyIn(machine, dump) : 0;
    },
    load_window: (dump) => windows.pointerTo(load(dump, getwin)),
    restore_screen: (dump) => load(dump, scr_restore) ?? ERR,
    assume_screen: (dump) => load(dump, scr_init) ?? ERR,
  };
}
