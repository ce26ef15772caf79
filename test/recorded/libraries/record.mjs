// Records what the system's ncurses does with the scenarios and the first random programs, and its constants:
// npm run build:fast && node test/recorded/libraries/record.mjs
import { writeFileSync } from 'node:fs';
import { headerConstants } from '../../ncurses/cc.mjs';
import { runNcurses } from '../../ncurses/ncurses.mjs';
import { libraryFamilies, SEEDS, scenarios } from './programs.mjs';
import { digest, transcript } from './transcript.mjs';

const mapValues = (object, map) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));
const onNcurses = (program) => transcript(program, runNcurses(program, 'repaint'));

const results = {
  constants: { menu: headerConstants('menu'), form: headerConstants('form') },
  scenarios: mapValues(scenarios, (make) => onNcurses(make())),
  digests: mapValues(libraryFamilies, (make, family) =>
    Array.from({ length: SEEDS[family] }, (_, n) => digest(onNcurses(make(n + 1)))),
  ),
};
writeFileSync(new URL('results.json', import.meta.url), `${JSON.stringify(results).replaceAll('],"', '],\n"')}\n`);
