// The package's entry points: each file's name under dist/, and its source.
import { existsSync } from 'node:fs';

const landed = (entries) => Object.fromEntries(Object.entries(entries).filter(([, path]) => existsSync(path)));

/** What a program imports. These share one copy of the curses state. */
export const programEntries = landed({
  index: 'src/curses/index.ts',
  panel: 'src/panel/index.ts',
  menu: 'src/menu/index.ts',
  form: 'src/form/index.ts',
  run: 'src/worker/run.ts',
  'run.node': 'src/node/run.ts',
  testing: 'src/node/testing.ts',
});

/** What a page imports. These never load the engine. */
export const pageEntries = landed({
  page: 'src/page/index.ts',
  element: 'src/page/element.ts',
});

/** One file for each side, with every dependency inside. */
export const standaloneEntries = landed({
  webcurses: 'src/standalone.ts',
  element: 'src/page/element.ts',
});
