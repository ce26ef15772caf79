// Time for all of a workload's calls, against native ncurses. Both sides' output is thrown away.
import * as curses from 'webcurses';
import { timeNcurses } from '../test/ncurses/ncurses.mjs';
import { timeProduct } from '../test/ncurses/timing.mjs';
import { frameCount, sideBySide, timeRow, withMean } from './measure.mjs';
import { workloads } from './workloads.mjs';

function* rows() {
  for (const [name, make] of Object.entries(workloads)) {
    const program = make();
    const result = sideBySide(
      () => timeProduct(curses, program),
      () => timeNcurses(program),
    );
    yield timeRow(`time / ncurses': ${name}`, result, frameCount(program), 0.9);
  }
}

export const measure = () => withMean("time / ncurses': geometric mean", 0.4, rows());
