// Records what the system's ncurses does with the scenarios and the first random programs, and its constants.
// usage: npm run build:fast && node test/recorded/form/record.mjs
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { compileC } from '../../ncurses/cc.mjs';
import { repeatOnNcurses } from './ncurses.mjs';
import { randomProgram } from './random.mjs';
import { scenarios } from './scenarios.mjs';
import { digest, runSession } from './session.mjs';

const RANDOM_PROGRAMS = 100;

const headers = ['form', 'eti'].map((name) => readFileSync(`/usr/include/${name}.h`, 'utf8')).join('');
const names = headers.match(/(?<=define\s+)((REQ|O|E|JUSTIFY)_\w+|NO_JUSTIFICATION|M\w+_COMMAND)/g);
const prints = names.map((name) => `printf("%d ", ${name});`).join('');
const values = `${execFileSync(compileC(`#include <form.h>\nint main(void) { ${prints} }`))}`.split(' ');

const onNcurses = (program) => repeatOnNcurses([runSession(program)])[0];
const recorded = {
  constants: Object.fromEntries(names.map((name, index) => [name, Number(values[index])])),
  scenarios: Object.fromEntries(Object.entries(scenarios).map(([name, program]) => [name, onNcurses(program)])),
  random: Array.from({ length: RANDOM_PROGRAMS }, (_, index) => digest(onNcurses(randomProgram(index + 1)))),
};
writeFileSync(new URL('ncurses.json', import.meta.url), `${JSON.stringify(recorded).replaceAll('],"', '],\n"')}\n`);
