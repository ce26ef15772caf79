import { expect, test } from 'vitest';
import { awaitProduct } from '../../ncurses/product.mjs';
import { libraryFamilies, modules, SEEDS, scenarios } from './programs.mjs';
import recorded from './results.json';
import { digest, transcript } from './transcript.mjs';

const playHere = async (program) => transcript(program, await awaitProduct(modules, program));

test.each(['menu', 'form'])('the constants are those of %s.h', (library) => {
  const constants = Object.entries(modules[`./${library}`]).filter(([, value]) => typeof value === 'number');
  expect(Object.fromEntries(constants)).toEqual(recorded.constants[library]);
});

test.each(Object.keys(scenarios))('as in ncurses, %s', async (title) => {
  const program = scenarios[title]();
  const besideCalls = (lines) => lines.map((line, at) => `${JSON.stringify(program.calls[at])} -> ${line}`);
  expect(besideCalls(await playHere(program))).toEqual(besideCalls(recorded.scenarios[title]));
});

test.each(Object.entries(SEEDS))('random %s give the results and pictures of ncurses', async (family, count) => {
  for (let seed = 1; seed <= count; seed++) {
    const hint = `for the difference: node test/ncurses/compare.mjs ${family} --from ${seed} --count 1`;
    expect(digest(await playHere(libraryFamilies[family](seed))), hint).toBe(recorded.digests[family][seed - 1]);
  }
});
