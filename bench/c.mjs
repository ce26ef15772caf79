// C programs: one source built with the system's ncurses and with webcurses, and what a first visitor downloads.
import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { withMean } from './measure.mjs';

const RUNS = 3;
const HELLO = `#include <curses.h>
int main(void) {
  initscr();
  printw("Hello, world");
  refresh();
  getch();
  endwin();
}`;

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));
const webcurses = [process.execPath, beside('../dist/cli.js')];
const env = { ...process.env, TERM: 'xterm-256color', LC_ALL: 'C.UTF-8', LINES: '24', COLUMNS: '80' };
const run = ([command, ...args]) => promisify(execFile)(command, args, { env });

/** The times that bench/frames.c prints, by name. What it draws is thrown away, and its input stays open and empty. */
async function timesOf(command) {
  const { stderr } = await run(['sh', '-c', 'exec "$@" > /dev/null', 'sh', ...command]);
  return Object.fromEntries(
    stderr
      .trim()
      .split('\n')
      .map((line) => line.split(' ')),
  );
}

async function* frameRows(folder) {
  const [native, wasm] = ['frames', 'frames.wasm'].map((name) => join(folder, name));
  await run(['cc', '-O2', beside('frames.c'), '-lncursesw', '-o', native]);
  await run([...webcurses, 'cc', '-O2', beside('frames.c'), '-o', wasm]);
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

/** c.js and all that it imports at once. It loads menus and forms only for programs that use them. */
function runtimeFiles() {
  const options = { entryPoints: [beside('../dist/standalone/c.js')], bundle: true, metafile: true, write: false };
  const { inputs } = buildSync({ ...options, format: 'esm', logLevel: 'error' }).metafile;
  const files = new Set(Object.keys(inputs).filter((path) => /(^|\/)c\.js$/.test(path)));
  for (const file of files) {
    for (const { path, kind } of inputs[file].imports) if (kind === 'import-statement') files.add(path);
  }
  return [...files];
}

async function sizeRow(folder) {
  const [source, wasm] = ['hello.c', 'hello.wasm'].map((name) => join(folder, name));
  writeFileSync(source, HELLO);
  await run([...webcurses, 'cc', '-O2', source, '-o', wasm]);
  const gzipped = (paths) => paths.reduce((sum, path) => sum + gzipSync(readFileSync(path)).length / 1000, 0);
  const sizes = [gzipped([wasm]), gzipped(runtimeFiles())];
  const detail = `${sizes.map((size) => size.toFixed(1)).join(' + ')} KB`;
  return {
    what: 'gzipped C hello world: wasm and runtime',
    figure: sizes[0] + sizes[1],
    target: 90,
    unit: 'KB',
    detail,
  };
}

export async function* measure() {
  const folder = mkdtempSync(join(tmpdir(), 'webcurses-bench-'));
  try {
    yield* frameRows(folder);
    yield await sizeRow(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
