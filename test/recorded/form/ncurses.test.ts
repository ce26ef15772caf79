import { expect, test } from 'vitest';
import * as forms from 'webcurses/form';
import recorded from './ncurses.json';
import { randomProgram } from './random.mjs';
import { scenarios } from './scenarios.mjs';
import { digest, runSession } from './session.mjs';

test("the constants have ncurses' values", () => {
  expect(forms).toMatchObject(recorded.constants);
});

test.each(Object.keys(scenarios))('as in ncurses: %s', (name) => {
  const log = runSession(scenarios[name]);
  const wanted = recorded.scenarios[name].map((result, at) => `${log[at]?.call} -> ${result}`);
  expect(log.map(({ call, result }) => `${call} -> ${result}`)).toEqual(wanted);
});

// To see where a seed goes wrong: node test/recorded/form/compare.mjs SEED 1
test.each(recorded.random.map((wanted, index) => [index + 1, wanted]))(
  'as in ncurses: random program %i',
  (seed, wanted) => {
    expect(digest(runSession(randomProgram(seed)).map(({ result }) => result))).toBe(wanted);
  },
);
