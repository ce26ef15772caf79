// The imports that make, measure, set up and refresh windows and pads.
import {
  getbegx,
  getbegy,
  getcurx,
  getcury,
  getmaxx,
  getmaxy,
  getparx,
  getpary,
} from '../../../curses/windows/getyx.ts';
import { wmove } from '../../../curses/windows/move.ts';
import { delwin, derwin, dupwin, mvderwin, mvwin, newwin, subwin } from '../../../curses/windows/newwin.ts';
import * as opaque from '../../../curses/windows/opaque.ts';
import { clearok, idcok, idlok, immedok, leaveok, scrollok, wsetscrreg } from '../../../curses/windows/outopts.ts';
import * as copying from '../../../curses/windows/overlay.ts';
import { newpad, pnoutrefresh, prefresh, subpad } from '../../../curses/windows/pad.ts';
import { doupdate, wnoutrefresh, wredrawln, wrefresh } from '../../../curses/windows/refresh.ts';
import { syncok, wcursyncup, wsyncdown, wsyncup } from '../../../curses/windows/sync.ts';
import { is_linetouched, is_wintouched, wtouchln } from '../../../curses/windows/touch.ts';
import { wresize } from '../../../curses/windows/wresize.ts';
import type { Imports } from '../../runtime/machine.ts';
import { give } from './memory.ts';
import { between, giving, on } from './shapes.ts';
import type { State } from './state.ts';

export function windowImports({ machine, windows }: State): Imports {
  const { wgetparent, wgetscrreg, ...questions } = opaque;
  return {
    newwin: (lines, cols, y, x) => windows.pointerTo(newwin(lines, cols, y, x)),
    newpad: (lines, cols) => windows.pointerTo(newpad(lines, cols)),
    delwin: (win) => windows.free(win, delwin),
    ...giving(windows, windows, { subwin, derwin, dupwin, subpad, wgetparent }),
    wresize(win, lines, cols) {
      const status = wresize(windows.at(win), lines, cols);
      windows.updateAll();
      return status;
    },

    wmove: (win, y, x) => windows.drawn(win, wmove(windows.at(win), y, x)),
    ...windows.setting({ mvwin, mvderwin, clearok, idlok, idcok, immedok, leaveok, scrollok, syncok, wsetscrreg }),
    ...on(windows, { getcury, getcurx, getbegy, getbegx, getmaxy, getmaxx, getpary, getparx, ...questions }),
    wgetscrreg: (win, ...results) => give(machine, wgetscrreg(windows.at(win)), results),

    doupdate,
    ...windows.drawing({ wnoutrefresh, wrefresh, pnoutrefresh, prefresh }),
    ...on(windows, { wredrawln, wtouchln, is_linetouched, is_wintouched, wsyncup, wsyncdown, wcursyncup }),
    ...between(windows, windows, copying),
  };
}
