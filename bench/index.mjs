// Measures the built package, and prints each figure beside its target. Fails if a target is missed.
//   npm run bench                      every section
//   npm run bench -- scaling size      some of them
// The sections `bytes`, `time` and `c` need a C compiler and libncurses-dev, and `python` needs python3.
import { cpus } from 'node:os';

const SECTIONS = ['bytes', 'time', 'blessed', 'scaling', 'memory', 'size', 'latency', 'page', 'c', 'python'];

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !SECTIONS.includes(name));
if (unknown) {
  console.error(`There is no section "${unknown}": choose from ${SECTIONS.join(', ')}`);
  process.exit(2);
}

const print = (what, figure, target, verdict, detail) =>
  console.log(`${what.padEnd(50)}${figure.padStart(11)}${target.padStart(9)}  ${verdict.padEnd(8)}${detail}`.trimEnd());

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}\n`);
print('', 'figure', 'at most', '', '');
for (const section of asked.length ? asked : SECTIONS) {
  const { measure } = await import(`./${section}.mjs`);
  for await (const { what, figure, target, unit = '', detail = '' } of measure()) {
    const verdict = target === undefined ? '' : figure <= target ? 'met' : 'MISSED';
    if (verdict === 'MISSED') process.exitCode = 1;
    print(
      what,
      `${figure.toFixed(2)} ${unit}`.trim(),
      target === undefined ? '' : `${target} ${unit}`.trim(),
      verdict,
      detail,
    );
  }
}
