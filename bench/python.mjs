// Python programs: calls against native CPython with ncurses, the start against plain Pyodide's, and what is fetched.
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { scratchPath } from '../test/ncurses/cc.mjs';
import { beside, run, timesOf, webcurses } from './programs.mjs';

const RUNS = 3;
const IMPORTS = 'import json, random, time';
const HELLO = `${IMPORTS}, curses
curses.wrapper(lambda screen: (screen.addstr("Hello, world"), screen.refresh()))`;

/** The results of two measurements that are taken turn about. */
async function inTurns(first, second) {
  const runs = [[], []];
  while (runs[0].length < RUNS) for (const [side, take] of [first, second].entries()) runs[side].push(await take());
  return runs;
}

async function* callRows() {
  const program = beside('calls.py');
  const runs = await inTurns(
    () => timesOf([...webcurses, 'run', program]),
    () => timesOf(['python3', program]),
  );
  for (const name of Object.keys(runs[0][0])) {
    const [call, frame] = name.split(':');
    const [ours, native] = runs.map((side) => Math.min(...side.map((times) => times[name])));
    const detail = `${ours.toFixed(2)} / ${native.toFixed(2)} µs`;
    if (call === 'getch')
      yield { what: `Python: empty nodelay getch, ${frame} frame`, figure: ours, target: 25, unit: 'µs', detail };
    else yield { what: `Python time / CPython's: ${call}, ${frame} frame`, figure: ours / native, target: 3, detail };
  }
}

async function secondsOf(command) {
  const start = performance.now();
  await run(command);
  return (performance.now() - start) / 1000;
}

/** Each side is a whole process of Node. Ours also ends the program, and on Node 20 starts Node twice. */
async function startRow(program) {
  const plain = `(await (await import('pyodide')).loadPyodide()).runPython('${IMPORTS}')`;
  const runs = await inTurns(
    () => secondsOf([...webcurses, 'run', program]),
    () => secondsOf([process.execPath, '--input-type=module', '-e', plain]),
  );
  const times = runs.map((side) => Math.min(...side));
  const detail = `${times.map((time) => time.toFixed(2)).join(' / ')} s`;
  return { what: "Python's first frame / plain Pyodide's start", figure: times[0] / times[1], target: 0.7, detail };
}

async function sizeRow(program) {
  const site = `${program}.site`;
  await run([...webcurses, 'build', program, '--out', site]);
  const files = readdirSync(site, { recursive: true }).map((name) => join(site, name));
  const sizes = files.filter((path) => statSync(path).isFile()).map((path) => gzipSync(readFileSync(path)).length);
  return {
    what: 'gzipped Python hello: the whole site',
    figure: sizes.reduce((sum, size) => sum + size) / 1e6,
    target: 8,
    unit: 'MB',
  };
}

export async function* measure() {
  const program = `${scratchPath()}.py`;
  writeFileSync(program, HELLO);
  yield* callRows();
  yield await startRow(program);
  yield await sizeRow(program);
}
