// Rewrites the byte ceilings from the built package, and the pictures' digests from the system's ncurses:
// npm run bench:record
import { writeFileSync } from 'node:fs';
import * as curses from 'webcurses';
import { workloads } from '../../../bench/workloads.mjs';
import { runNcurses } from '../../ncurses/ncurses.mjs';
import { byteCount, runProduct } from '../../ncurses/product.mjs';
import { digest } from './digest.mjs';

const lines = Object.entries(workloads).map(([name, make]) => {
  const program = make();
  const ceiling = byteCount(runProduct({ '.': curses }, program));
  return `  "${name}": ${JSON.stringify({ ceiling, pictures: digest(program, runNcurses(program, 'repaint')) })}`;
});
writeFileSync(new URL('ceilings.json', import.meta.url), `{\n${lines.join(',\n')}\n}\n`);
console.log(lines.join('\n'));
