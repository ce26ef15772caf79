// Bytes sent, against the system's ncurses. A workload counts only if every result and picture is ncurses'.
import * as curses from 'webcurses';
import { firstDifference } from '../test/ncurses/display.mjs';
import { runNcurses } from '../test/ncurses/ncurses.mjs';
import { byteCount, runProduct } from '../test/ncurses/product.mjs';
import { withMean } from './measure.mjs';
import { workloads } from './workloads.mjs';

function* rows() {
  for (const [name, make] of Object.entries(workloads)) {
    const program = make();
    const run = runProduct({ '.': curses }, program);
    const difference = firstDifference(program, run, runNcurses(program, 'repaint'));
    if (difference) throw new Error(`${name} differs from ncurses at call ${difference.at}: ${difference.why}`);
    const [ours, theirs] = [run, runNcurses(program)].map(byteCount);
    yield { what: `bytes / ncurses': ${name}`, figure: ours / theirs, target: 1, detail: `${ours} / ${theirs} B` };
  }
}

export const measure = () => withMean("bytes / ncurses': geometric mean", 0.6, rows());
