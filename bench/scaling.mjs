// How the time for a frame grows with the screen, and the time for a step with the size of its job.
import * as curses from 'webcurses';
import { withScreen } from '../test/ncurses/product.mjs';
import { emptyReads, jobs } from './jobs.mjs';
import { sideBySide, timeRow } from './measure.mjs';

const JOB_ROUNDS = 6;
/** A step whose cost grew with the job would take 10 times as long. Larger data alone, past the caches, costs less. */
const MOST_GROWTH = 4;

const text = (seed, length) =>
  Array.from({ length }, (_, x) => 'abcdefg hijk lmnopq'[((seed + 1) * (x + 3) + (x >> 2)) % 19]).join('');

function fill(line) {
  for (let y = 0; y < curses.LINES; y++) curses.mvaddstr(y, 0, line(y));
  curses.refresh();
}

// Each scene prepares the screen, and gives the function that makes frame number `n`.
function oneCell() {
  fill((y) => text(y, curses.COLS));
  return (n) => {
    curses.mvaddch((n * 7) % curses.LINES, (n * 13) % (curses.COLS - 1), 65 + (n % 23));
    curses.refresh();
  };
}

function repaint() {
  fill((y) => text(y, curses.COLS));
  return () => {
    curses.clearok(curses.stdscr, true);
    curses.refresh();
  };
}

/** Seven rows in eight are the same, which is the hard case for matching rows. The program redraws every row. */
function equalRows() {
  const same = text(0, curses.COLS - 1);
  const line = (number) => (number % 8 ? same : `${number} ${same}`.slice(0, same.length));
  curses.idlok(curses.stdscr, true);
  fill(line);
  return (n) => fill((y) => line(y + n + 1));
}

function time(scene, frames, [rows, cols]) {
  return withScreen(
    curses,
    { term: 'xterm-256color', rows, cols },
    () => {},
    () => {
      const frame = scene();
      const start = performance.now();
      for (let n = 0; n < frames; n++) frame(n);
      return performance.now() - start;
    },
  );
}

/** The microseconds of processor time for a step of a job of size `n`. */
async function timeJob(job, n) {
  let type;
  const onInput = (listener) => {
    type = (text) => listener(Buffer.from(text));
    return () => {};
  };
  const screen = curses.newterm('xterm-256color', {
    rows: 24,
    cols: 80,
    write() {},
    onInput,
    onResize: () => () => {},
  });
  const work = job(n, type);
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  curses.delscreen(screen);
  return (user + system) / n;
}

/** The least of a few rounds, each the mean of `repeats` jobs, so that small jobs are timed for as long as large. */
async function fastest(job, n, repeats = 1) {
  let least = Infinity;
  for (let round = 0; round < JOB_ROUNDS; round++) {
    let sum = 0;
    for (let done = 0; done < repeats; done++) sum += await timeJob(job, n);
    least = Math.min(least, sum / repeats);
  }
  return least;
}

async function* jobRows() {
  for (const [what, n, job] of jobs) {
    const [large, small] = [await fastest(job, 10 * n), await fastest(job, n, 10)];
    const detail = `${large.toFixed(2)} / ${small.toFixed(2)} µs a step, ${10 * n} / ${n} steps`;
    yield { what: `a step, at 10x: ${what}`, figure: large / small, target: MOST_GROWTH, detail };
  }
  yield { what: 'an empty nodelay getch', figure: await fastest(emptyReads, 200_000), target: 1, unit: 'µs' };
}

export async function* measure() {
  for (const [what, scene, frames, large, small, target] of [
    ['one changed cell', oneCell, 20_000, [250, 800], [24, 80], 2],
    ['full repaint', repaint, 100, [120, 400], [40, 120], 12],
    ['scroll with many equal rows', equalRows, 100, [120, 400], [40, 120], 12],
    ['scroll with many equal rows', equalRows, 100, [400, 120], [40, 120], 12],
  ]) {
    const result = sideBySide(
      () => time(scene, frames, large),
      () => time(scene, frames, small),
    );
    yield timeRow(`${what}, ${large.join('x')} / ${small.join('x')}`, result, frames, target);
  }
  yield* jobRows();
}
