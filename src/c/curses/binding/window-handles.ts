// The program's windows, and the members of their structs.
import { toAttr } from '../../../cells/style.ts';
import { toChtype } from '../../../screen/character.ts';
import { isLive, type WINDOW, type Window } from '../../../screen/window.ts';
import type { Imports, Machine } from '../../runtime/machine.ts';
import { Handles } from './handles.ts';
import { type CallOn, each, type Forwarded, on } from './shapes.ts';

const SUBWINDOW = 0x01;
const PAD = 0x10;

function membersOf(win: Window, parent: number): number[] {
  const { clearok, idcok, idlok, immedok, leaveok, notimeout, scrollok, syncok, keypad } = win;
  const flags = (parent && SUBWINDOW) | (win.isPad ? PAD : 0);
  const cursor = [win.y, win.x, toAttr(win.style)];
  const place = [win.rows - 1, win.cols - 1, win.top, win.left, win.parentY, win.parentX, parent, flags];
  const settings = [win.regionTop, win.regionBottom, toChtype(win.backGlyph, win.backStyle), win.delay];
  const options = [clearok, idcok, idlok, immedok, leaveok, notimeout, scrollok, syncok, keypad].map(Number);
  return cursor.concat(place, settings, options);
}

export class Windows extends Handles<WINDOW> {
  constructor(machine: Machine) {
    super(machine, (win) => membersOf(win as Window, this.pointerTo((win as Window).parent)));
  }

  /** Brings only the members that drawing changes up to date, which is quick, and passes `result` on. */
  drawn(pointer: number, result: number): number {
    const win = this.at(pointer);
    if (isLive(win)) {
      const { words } = this.machine;
      const at = pointer >> 2;
      words[at] = win.y;
      words[at + 1] = win.x;
      words[at + 2] = toAttr(win.style);
    }
    return result;
  }

  /** For a change of size, which reaches other windows than the one named. */
  updateAll(): void {
    for (const [, win] of this.entries()) this.update(win);
  }

  /** Calls that may move a window's cursor or change its attributes. */
  drawing(calls: Record<string, CallOn<WINDOW>>): Imports {
    return each(
      calls,
      (call) => (pointer, a, b, c, d, e, f, g, h) =>
        this.drawn(pointer, (call as Forwarded<WINDOW>)(this.at(pointer), a, b, c, d, e, f, g, h)),
    );
  }

  /** Calls that may change any member of a window. */
  setting(calls: Record<string, CallOn<WINDOW>>): Imports {
    return this.changedBy(on(this, calls));
  }
}
