import { expect, test } from 'vitest';
import * as curses from 'webcurses';
import { workloads } from '../bench/workloads.mjs';
import { byteCount, runProduct } from './ncurses/product.mjs';
import recorded from './recorded/workloads/ceilings.json';
import { digest } from './recorded/workloads/digest.mjs';

test.each(Object.keys(workloads))("the %s workload shows ncurses' pictures within its bytes", (name) => {
  const program = workloads[name]();
  const run = runProduct({ '.': curses }, program);
  expect(digest(program, run), '`npm run bench -- bytes` names the first wrong cell').toBe(recorded[name].pictures);
  expect(byteCount(run), '`npm run bench:record` rewrites the ceilings').toBeLessThanOrEqual(recorded[name].ceiling);
});
