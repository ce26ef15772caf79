// Records what the system's ncurses does with the random programs: node test/recorded/windows/record.mjs
import { writeFileSync } from 'node:fs';
import { runNcurses } from '../../ncurses/ncurses.mjs';
import { randomProgram } from '../../ncurses/programs.mjs';
import { FAMILIES, outcome } from './outcome.mjs';

function record(family, seed) {
  const program = randomProgram(family, seed);
  const run = runNcurses(program, 'repaint');
  const free = run.filter((entry) => entry.bytes).flatMap((entry, frame) => (entry.cursorFree ? [frame] : []));
  return [outcome(program, run, free), ...free];
}

const lines = Object.entries(FAMILIES).map(
  ([family, count]) => `"${family}": ${JSON.stringify(Array.from({ length: count }, (_, n) => record(family, n + 1)))}`,
);
writeFileSync(new URL('outcomes.json', import.meta.url), `{\n${lines.join(',\n')}\n}\n`);
