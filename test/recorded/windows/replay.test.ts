import { expect, test } from 'vitest';
import * as curses from 'webcurses';
import { runProduct } from '../../ncurses/product.mjs';
import { randomProgram } from '../../ncurses/programs.mjs';
import { FAMILIES, outcome } from './outcome.mjs';
import outcomes from './outcomes.json';

test.each(Object.entries(FAMILIES))('random programs on %s do what ncurses did', (family, count) => {
  for (let seed = 1; seed <= count; seed++) {
    const [recorded, ...free] = outcomes[family][seed - 1];
    const program = randomProgram(family, seed);
    const hint = `for the difference: node test/ncurses/compare.mjs ${family} --from ${seed} --count 1`;
    expect(outcome(program, runProduct({ '.': curses }, program), free), hint).toBe(recorded);
  }
});
