// Memory in use after a full collection: the JavaScript heap plus array buffers.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import * as curses from 'webcurses';
import { withScreen } from '../test/ncurses/product.mjs';

const FRAMES = 100_000;
const WARM_UP_FRAMES = 20_000;
/** A leak of one pointer a frame would be three times this. */
const FLAT_KB = 256;

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

/** How many more bytes are in use after `work` than before it. */
function growth(work) {
  const used = () => {
    for (let n = 0; n < 3; n++) collect();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const before = used();
  work();
  return used() - before;
}

const onScreen = (body) =>
  withScreen(
    curses,
    { term: 'xterm-direct', rows: 24, cols: 80 },
    () => {},
    () => {
      curses.start_color();
      curses.scrollok(curses.stdscr, true);
      curses.idlok(curses.stdscr, true);
      return body();
    },
  );

function bytesForACell() {
  const [rows, cols] = [10_000, 200];
  let pad;
  const bytes = growth(() => {
    pad = curses.newpad(rows, cols);
    for (let y = 0; y < rows; y++) {
      curses.wattr_set(pad, y & 1 ? curses.A_BOLD : 0, y % 200);
      curses.mvwaddstr(pad, y, 0, `${y} 漢字 `.padEnd(cols - 2, 'text '));
    }
  });
  curses.delwin(pad);
  return bytes / (rows * cols);
}

const mark = (n) => String.fromCharCode(0x300 + (n % 64));
const scenes = {
  'plain text': (n) => curses.addstr(`line ${n}\n`),
  'ever new colours': (n) => {
    const pair = 1 + (n % 200);
    curses.init_extended_pair(pair, 256 + n * 101, 256 + n * 37);
    curses.color_set(pair);
    curses.addstr(`line ${n}\n`);
  },
  'ever new clusters': (n) => curses.addstr(`line e${mark(n)}${mark(n >> 6)}${mark(n >> 12)}\n`),
};

function heapGrowth(scene) {
  let n = 0;
  const play = (frames) => {
    for (const end = n + frames; n < end; n++) {
      scene(n);
      curses.refresh();
    }
  };
  play(WARM_UP_FRAMES);
  return growth(() => play(FRAMES));
}

export function* measure() {
  yield { what: 'memory for a cell of a full 10,000x200 pad', figure: onScreen(bytesForACell), target: 12, unit: 'B' };
  for (const [name, scene] of Object.entries(scenes)) {
    const figure = onScreen(() => heapGrowth(scene)) / 1000;
    yield { what: `heap growth in 100,000 frames: ${name}`, figure, target: FLAT_KB, unit: 'KB' };
  }
}
