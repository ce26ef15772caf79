// C programs: one source built with the system's ncurses and with webcurses, what a first visitor downloads, and
// how long a build takes.
import { readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { compileFiles, scratchPath } from '../test/ncurses/cc.mjs';
import { withMean } from './measure.mjs';
import { beside, run, timesOf, webcurses } from './programs.mjs';

const RUNS = 3;
const HELLO = `#include <curses.h>
int main(void) {
  initscr();
  printw("Hello, world");
  refresh();
  getch();
  endwin();
}`;

function helloSource(name) {
  const source = `${scratchPath()}.c`;
  writeFileSync(source, HELLO.replace('world', name));
  return source;
}

async function compile(source) {
  const wasm = `${scratchPath()}.wasm`;
  await run([...webcurses, 'cc', '-O2', source, '-o', wasm]);
  return wasm;
}

async function* frameRows() {
  const native = compileFiles([new URL('frames.c', import.meta.url)]);
  const wasm = await compile(beside('frames.c'));
  const runs = [];
  while (runs.length < RUNS) runs.push([await timesOf([...webcurses, 'run', wasm]), await timesOf([native])]);
  const row = (name, what, unit) => {
    const times = [0, 1].map((side) => Math.min(...runs.map((each) => each[side][name])));
    const detail = `${times.map((time) => time.toFixed(1)).join(' / ')} ${unit}`;
    return { what: `C time / ncurses': ${what}`, figure: times[0] / times[1], detail };
  };
  const drawing = Object.keys(runs[0][0]).filter((name) => name !== 'polling');
  const rows = drawing.map((name) => ({ ...row(name, name, 'µs a frame'), target: 1 }));
  yield* withMean("C time / ncurses': geometric mean", 1, rows);
  yield row('polling', 'an empty nodelay getch', 'ns');
}

/** The runtime is c.js. The files beside it are loaded only for menus, forms and a `.zip`. */
async function sizeRow() {
  const files = [await compile(helloSource('world')), beside('../dist/standalone/c.js')];
  const sizes = files.map((path) => gzipSync(readFileSync(path)).length / 1000);
  const detail = `${sizes.map((size) => size.toFixed(1)).join(' + ')} KB`;
  return { what: 'gzipped C hello: wasm and runtime', figure: sizes[0] + sizes[1], target: 90, unit: 'KB', detail };
}

/** Each program is new, so every step runs: only the operating system's cache of the compiler's files is warm. */
async function buildRow() {
  const times = [];
  while (times.length < RUNS) {
    const source = helloSource(crypto.randomUUID());
    const start = performance.now();
    await compile(source);
    times.push((performance.now() - start) / 1000);
  }
  return { what: 'building C hello', figure: Math.min(...times), target: 3, unit: 's' };
}

export async function* measure() {
  yield* frameRows();
  yield await sizeRow();
  yield await buildRow();
}
