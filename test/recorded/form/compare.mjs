// Holds the built package against the system's ncurses on random form programs.
// usage: node test/recorded/form/compare.mjs [FIRST_SEED] [COUNT]      With a count of 1 it prints every call.
import { repeatOnNcurses } from './ncurses.mjs';
import { randomProgram } from './random.mjs';
import { runSession } from './session.mjs';

const [first = 1, count = 500] = process.argv.slice(2).map(Number);
let failed = 0;
for (let seed = first; seed < first + count; seed++) {
  const log = runSession(randomProgram(seed));
  const [wanted] = repeatOnNcurses([log]);
  const at = log.findIndex(({ result }, index) => result !== wanted[index]);
  if (count === 1) for (const { call, result } of log.slice(0, at < 0 ? undefined : at)) console.log(call, result);
  if (at < 0) continue;
  failed++;
  console.log(
    `seed ${seed}, after ${log.slice(0, at).findLast(({ call }) => !call.endsWith(',639)')).call}, ${log[at].call}\n  gave   ${log[at].result}\n  wanted ${wanted[at]}`,
  );
}
console.log(`${count - failed} of ${count} agree`);
process.exitCode = Math.sign(failed);
