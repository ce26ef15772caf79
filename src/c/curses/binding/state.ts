// What the binding knows about one running program.
import type { SCREEN } from '../../../screen/screen.ts';
import { COLOR_PAIRS, COLORS, COLS, cur_term, curscr, LINES, newscr, screen, stdscr } from '../../../screen/state.ts';
import type { TERMINAL, Terminal } from '../../../screen/terminal.ts';
import type { Machine } from '../../runtime/machine.ts';
import { Handles } from './handles.ts';
import { putWords, Strings } from './memory.ts';
import { Windows } from './window-handles.ts';

/** The size of `ttytype`. */
const NAMES_SIZE = 256;

export class State {
  readonly machine: Machine;
  readonly windows: Windows;
  readonly screens: Handles<SCREEN>;
  readonly terminals: Handles<TERMINAL>;
  readonly strings: Strings;
  /** Where the program's variables are, in the order of `share_variables`. */
  addresses: number[] = [];
  #published: number[] = [];

  constructor(machine: Machine) {
    this.machine = machine;
    this.windows = new Windows(machine);
    this.screens = new Handles(machine);
    this.terminals = new Handles(machine);
    this.strings = new Strings(machine);
  }

  /**
   * Writes the variables that have changed, and passes `result` on. The others are left alone, since some programs
   * assign `LINES` and `COLS`.
   */
  publish<Result>(result: Result): Result {
    const { machine, addresses } = this;
    if (!addresses.length) return result;
    const terminal = cur_term as Terminal | null;
    const values = [
      ...[stdscr, curscr, newscr].map((win) => this.windows.pointerTo(win)),
      this.screens.pointerTo(screen),
      this.terminals.pointerTo(terminal),
      LINES || (terminal?.tty?.rows ?? 0),
      COLS || (terminal?.tty?.cols ?? 0),
      COLORS,
      COLOR_PAIRS,
    ];
    for (const [index, value] of values.entries()) {
      if (value !== this.#published[index]) putWords(machine, addresses[index], [value]);
    }
    this.#published = values;
    if (terminal) machine.putText(addresses[values.length], NAMES_SIZE, terminal.profile.names.join('|'));
    return result;
  }
}
