// Records results.json from the system's ncurses: `node test/recorded/input/record.mjs`. Needs cc and libncurses-dev.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { compileC } from '../../ncurses/cc.mjs';
import { isVoid, readScenarios } from './scenarios.mjs';

const scenarios = readScenarios();
const cases = scenarios.map(({ steps }, index) => {
  const body = steps.map((step) => `${isVoid(step) ? 'DO' : 'SHOW'}(${step});`).join('\n');
  return `case ${index}:\n${body}\nbreak;`;
});
const source = `${readFileSync(new URL('harness.c', import.meta.url), 'utf8')}
static void play(int scenario) { switch (scenario) {\n${cases.join('\n')}\n} }`;

const program = compileC(source);
const lines = scenarios.map(({ name, term, rows, cols }, index) => {
  const output = execFileSync(program, [index, term, rows, cols], { encoding: 'utf8' });
  return `${JSON.stringify(name)}:[${output.trim().split('\n')}]`;
});
writeFileSync(new URL('results.json', import.meta.url), `{\n${lines.join(',\n')}\n}\n`);
