// Time for a frame against blessed's `screen.render()` on the same pictures, in two ways.
//
// As a program uses it: blessed renders one box that holds the picture as styled text, and we are timed on all of the
// frame's calls, drawing included. Giving the box its text is not timed.
// Its output stage alone: blessed has no widgets, and each frame's changed cells are stored straight into its screen;
// we are timed on `wnoutrefresh` and `doupdate`.
// blessed has 256 colours at most, so it gets the animation in the nearest of those.
import { PassThrough, Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import blessed from 'blessed';
import * as curses from 'webcurses';
import { Display } from '../test/ncurses/display.mjs';
import { runProduct } from '../test/ncurses/product.mjs';
import { timeProduct } from '../test/ncurses/timing.mjs';
import { sideBySide, timeRow, withMean } from './measure.mjs';
import { workloads } from './workloads.mjs';

const DEFAULT_COLOR = 0x1ff;
const COLOR_SCREEN = { _reduceColor: (color) => color };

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

/** A row of blessed's cells as text with SGR sequences, without its trailing plain blanks. */
function styledText(cells) {
  const plain = (DEFAULT_COLOR << 9) | DEFAULT_COLOR;
  const used = cells.slice(0, cells.findLastIndex(([attributes, char]) => attributes !== plain || char !== ' ') + 1);
  const code = (attributes) => blessed.Screen.prototype.codeAttr.call(COLOR_SCREEN, attributes);
  const styled = used.map(([attributes, char], x) =>
    attributes === (used[x - 1]?.[0] ?? plain) ? char : `\x1b[m${code(attributes)}${char}`,
  );
  // blessed drops a line that holds nothing but a style.
  return used.length > 0 ? `${styled.join('')}\x1b[m` : '';
}

/** Each frame as the cells that change, `[y, x, attributes, character]`, and as text; and the last picture. */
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
    const lines = Array.from({ length: program.rows }, (_, y) => shown.slice(y * program.cols, (y + 1) * program.cols));
    return { changed, text: lines.map(styledText).join('\n') };
  });
  return { changes, display };
}

function timeBlessed({ rows, cols }, changes, inBox, write = () => {}) {
  const output = Object.assign(new Writable(), { rows, columns: cols, isTTY: true, write });
  const options = { input: new PassThrough(), output, terminal: 'xterm-256color', forceUnicode: true };
  const program = blessed.program({ ...options, tput: true, buffer: true, zero: true });
  const screen = blessed.screen({ ...options, program, smartCSR: true });
  const box = inBox && blessed.box({ parent: screen, width: cols, height: rows, wrap: false });
  let elapsed = 0;
  for (const { changed, text } of changes) {
    if (box) box.setContent(text, true);
    for (const [y, x, attributes, char] of box ? [] : changed) {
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

let refreshTime = 0;

const timed = (call) => (win) => {
  const start = performance.now();
  call(win);
  refreshTime += performance.now() - start;
};
const watched = { ...curses, wnoutrefresh: timed(curses.wnoutrefresh), doupdate: timed(curses.doupdate) };
// The screen's own windows are live bindings, which a copy would not follow.
for (const name of ['stdscr', 'curscr']) Object.defineProperty(watched, name, { get: () => Reflect.get(curses, name) });

function timeRefresh(program) {
  refreshTime = 0;
  timeProduct(watched, program);
  return refreshTime;
}

function* rows(title, inBox) {
  for (const [name, make] of Object.entries(workloads)) {
    const program = make();
    const { changes, display } = pictures(program);
    const theirs = new Display(program.rows, program.cols);
    timeBlessed(program, changes, inBox, (text) => theirs.write(text));
    for (let y = 0; y < program.rows; y++) {
      if (theirs.line(y).trimEnd() !== display.line(y).trimEnd())
        throw new Error(`blessed shows another row ${y} in ${name}`);
    }
    const result = sideBySide(
      () => (inBox ? timeProduct(curses, program) : timeRefresh(program)),
      () => timeBlessed(program, changes, inBox),
    );
    yield timeRow(`${title}: ${name}`, result, changes.length);
  }
}

export function* measure() {
  const [whole, stage] = ["frame / blessed's render", "refresh / blessed's output stage"];
  yield* withMean(`${whole}: geometric mean`, 0.33, rows(whole, true));
  yield* withMean(`${stage}: geometric mean`, undefined, rows(stage, false));
}
