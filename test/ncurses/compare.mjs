// Holds the built package against the system's ncurses, on seeded random programs: every result, and at every frame
// each cell and the cursor. Needs `npm run build`, a C compiler and libncurses-dev.
//   node test/ncurses/compare.mjs [FAMILY...] [--from 1] [--count 100]
//   node test/ncurses/compare.mjs FAMILY --print SEED      one program, with ncurses' result and bytes for each call
import { parseArgs } from 'node:util';
import { libraryFamilies, modules } from '../recorded/libraries/programs.mjs';
import { firstDifference } from './display.mjs';
import { runNcurses } from './ncurses.mjs';
import { awaitProduct } from './product.mjs';
import { families, randomProgram } from './programs.mjs';

const { values: flags, positionals: names } = parseArgs({
  allowPositionals: true,
  options: {
    from: { type: 'string', default: '1' },
    count: { type: 'string', default: '100' },
    print: { type: 'string' },
  },
});

const makers = {
  ...Object.fromEntries(families.map((family) => [family, (seed) => randomProgram(family, seed)])),
  ...libraryFamilies,
};

async function differenceIn(program) {
  try {
    return firstDifference(program, await awaitProduct(modules, program), runNcurses(program, 'repaint'));
  } catch (error) {
    return { at: '?', why: error.stack };
  }
}

function print(program) {
  const results = runNcurses(program);
  console.log(program.term, program.rows, program.cols);
  for (const [at, call] of program.calls.entries()) {
    console.log(at, JSON.stringify(call), '->', JSON.stringify(results[at].bytes?.toString() ?? results[at]));
  }
}

async function compare(family) {
  let failed = 0;
  for (let seed = +flags.from; seed < +flags.from + +flags.count; seed++) {
    const difference = await differenceIn(makers[family](seed));
    if (difference && ++failed <= 3) console.log(`${family} ${seed}, call ${difference.at}: ${difference.why}`);
  }
  console.log(`${family}: ${flags.count - failed} of ${flags.count}`);
  if (failed) process.exitCode = 1;
}

if (flags.print) print(makers[names[0]](+flags.print));
else for (const family of names.length ? names : Object.keys(makers)) await compare(family);
