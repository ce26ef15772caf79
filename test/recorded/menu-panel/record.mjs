// Runs the programs on the system's ncurses (Debian: gcc, libncurses-dev).
//   node record.mjs                       writes results.json again
//   node record.mjs FAMILY FROM COUNT     holds dist/ against ncurses on those seeds, and shows where they part
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { compileC, scratchPath } from '../../ncurses/cc.mjs';
import { digest, openDisplay } from './display.mjs';
import { play, transcript } from './player.mjs';
import { families } from './random.mjs';
import { scenarios } from './scenarios.mjs';
import { numberOf, signatures } from './signatures.mjs';

const SEEDS = 40;
const beside = (name) => fileURLToPath(new URL(name, import.meta.url));

/** The values of the macros that menu.h defines and whose names match. */
function headerConstants(pattern) {
  const macros = execFileSync('cc', ['-dM', '-E', '-'], { input: '#include <menu.h>', encoding: 'utf8' });
  const names = [...macros.matchAll(/#define (\w+) /g)].map(([, name]) => name).filter((name) => pattern.test(name));
  const prints = names.sort().map((name) => `printf("%d ", (int)(${name}));`);
  const binary = compileC(`#include <menu.h>\nint main(void) { ${prints.join('')} }`);
  const values = execFileSync(binary, { encoding: 'utf8' }).split(' ');
  return Object.fromEntries(names.map((name, at) => [name, Number(values[at])]));
}

const menuConstants = headerConstants(/^(E|O|REQ)_|^M.*_COMMAND$/);
const constants = { ...menuConstants, ...headerConstants(/^(A|KEY|BUTTON\d)_/) };
const player = compileC(readFileSync(beside('play.c')));
const output = scratchPath();

const counted = (list) => (list ? [list.length, ...list].join(' ') : -1);
const encoders = {
  i: (value) => numberOf(value, constants),
  h: (value) => value ?? -1,
  H: counted,
  s: (text) => counted(text === null ? null : Buffer.from(text)),
};

function encode([name, ...args]) {
  const signature = signatures[name];
  return [name, signature, ...args.map((value, k) => (encoders[signature[k + 2]] ?? Number)(value))].join(' ');
}

function playOnNcurses({ rows, cols, ripped, calls }) {
  const env = { LINES: rows, COLUMNS: cols, NCURSES_NO_PADDING: 1 };
  const input = calls.map(encode).join('\n');
  const lines = execFileSync(player, [output, ripped], { input, env, encoding: 'utf8', timeout: 20_000 }).split('\n');
  const bytes = readFileSync(output);
  const display = openDisplay(rows, cols);
  let shown = 0;
  return calls
    .filter((_, at) => calls[at - 1]?.[0] !== 'in_next_hook')
    .map(([name], at) => {
      if (name !== 'frame') return lines[at];
      const from = shown;
      shown = Number(lines[at]);
      return display(bytes.subarray(from, shown));
    });
}

function record() {
  const mapValues = (object, map) => Object.fromEntries(Object.entries(object).map(([key, each]) => [key, map(each)]));
  const results = {
    constants: menuConstants,
    scenarios: mapValues(scenarios, playOnNcurses),
    digests: mapValues(families, (make) =>
      Array.from({ length: SEEDS }, (_, seed) => digest(playOnNcurses(make(seed)))),
    ),
  };
  writeFileSync(beside('results.json'), `${JSON.stringify(results).replaceAll('],"', '],\n"')}\n`);
}

async function compare(family, from, count) {
  const [curses, panel, menu] = await Promise.all(['', '/panel', '/menu'].map((path) => import(`webcurses${path}`)));
  let failed = 0;
  for (let seed = from; seed < from + count; seed++) {
    const program = families[family](seed);
    const wanted = playOnNcurses(program);
    const got = await play(program, curses, { ...panel, ...menu });
    const at = got.findIndex((line, n) => line !== wanted[n]);
    if (at < 0 || ++failed > 3) continue;
    const context = transcript(program, wanted).slice(count > 1 ? Math.max(0, at - 4) : 0, at + 1);
    console.log(`seed ${seed}, on ncurses:\n  ${context.join('\n  ')}\nbut here -> ${got[at]}\n`);
  }
  console.log(`${family}: ${count - failed} of ${count} the same`);
  process.exitCode = Math.sign(failed);
}

const [family, from, count] = process.argv.slice(2);
if (family) await compare(family, Number(from), Number(count));
else record();
