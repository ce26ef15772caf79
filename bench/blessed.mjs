// Time to turn a drawn picture into output: our `wnoutrefresh` and `doupdate` against blessed's `screen.render()`.
// Drawing is timed on neither side. blessed has no widgets to lay out: each frame's changed cells are stored straight
// into its screen. It has 256 colours at most, so it gets the animation in the nearest of those.
import { PassThrough, Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import blessed from 'blessed';
import * as curses from 'webcurses';
import { Display } from '../test/ncurses/display.mjs';
import { runProduct, timeProduct } from '../test/ncurses/product.mjs';
import { sideBySide, timeRow, withMean } from './measure.mjs';
import { workloads } from './workloads.mjs';

const DEFAULT_COLOR = 0x1ff;

// blessed misreads entries with 32-bit numbers, such as the system's, so it is pointed at its own copy.
blessed.Tput.prototype._prefix = () => fileURLToPath(import.meta.resolve('blessed/usr/xterm-256color'));

function blessedCell(cell) {
  const color = (layer) => {
    const value = cell[`get${layer}Color`]();
    if (cell[`is${layer}RGB`]()) return blessed.colors.match(value >> 16, (value >> 8) & 255, value & 255);
    return value < 0 ? DEFAULT_COLOR : value;
  };
  const flags = (cell.isBold() ? 1 : 0) | (cell.isUnderline() ? 2 : 0) | (cell.isInverse() ? 8 : 0);
  const char = cell.getChars() || ' ';
  // A plain blank looks the same in any foreground.
  if (char === ' ' && flags < 2) return [(DEFAULT_COLOR << 9) | color('Bg'), char];
  return [(flags << 18) | (color('Fg') << 9) | color('Bg'), char];
}

/** For each frame of the program, the cells that change, as `[y, x, attributes, character]`; and the last picture. */
function pictures(program) {
  const display = new Display(program.rows, program.cols);
  const shown = [];
  const frames = runProduct({ '.': curses }, program).filter((entry) => entry.bytes);
  const changes = frames.map(({ bytes }) => {
    display.write(bytes);
    const changed = [];
    for (let y = 0; y < program.rows; y++) {
      const line = display.terminal.buffer.active.getLine(y);
      for (let x = 0, at = y * program.cols; x < program.cols; x++, at++) {
        const cell = blessedCell(line.getCell(x));
        if (cell[0] !== shown[at]?.[0] || cell[1] !== shown[at][1]) changed.push([y, x, ...cell]);
        shown[at] = cell;
      }
    }
    return changed;
  });
  return { changes, display };
}

function timeBlessed({ rows, cols }, changes, write = () => {}) {
  const output = Object.assign(new Writable(), { rows, columns: cols, isTTY: true, write });
  const options = { input: new PassThrough(), output, terminal: 'xterm-256color', forceUnicode: true };
  const program = blessed.program({ ...options, tput: true, buffer: true, zero: true });
  const screen = blessed.screen({ ...options, program, smartCSR: true });
  let elapsed = 0;
  for (const changed of changes) {
    for (const [y, x, attributes, char] of changed) {
      const line = screen.lines[y];
      [line[x][0], line[x][1], line.dirty] = [attributes, char, true];
    }
    const start = performance.now();
    screen.render();
    program.flush();
    elapsed += performance.now() - start;
  }
  output.write = () => {};
  screen.destroy();
  return elapsed;
}

function timeRefresh(program) {
  let elapsed = 0;
  const timed = (call) => (win) => {
    const start = performance.now();
    call(win);
    elapsed += performance.now() - start;
  };
  const watched = Object.create(curses, {
    wnoutrefresh: { value: timed(curses.wnoutrefresh) },
    doupdate: { value: timed(curses.doupdate) },
  });
  timeProduct({ '.': watched }, program);
  return elapsed;
}

function* rows() {
  for (const [name, make] of Object.entries(workloads)) {
    const program = make();
    const { changes, display } = pictures(program);
    const theirs = new Display(program.rows, program.cols);
    timeBlessed(program, changes, (text) => theirs.write(text));
    for (let y = 0; y < program.rows; y++) {
      if (theirs.line(y).trimEnd() !== display.line(y).trimEnd())
        throw new Error(`blessed shows another row ${y} in ${name}`);
    }
    const result = sideBySide(
      () => timeRefresh(program),
      () => timeBlessed(program, changes),
    );
    yield timeRow(`refresh / blessed's render: ${name}`, result, changes.length);
  }
}

export const measure = () => withMean("refresh / blessed's render: geometric mean", 0.33, rows());
