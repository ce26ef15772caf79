// `virtual:api` for the package's own build of the playground: what a program can import, for the editor's help.
import { resolve } from 'node:path';
import type { Plugin } from 'rolldown';
import { readExports } from '../site/exports.ts';
import { withForms } from '../site/forms.ts';

const ID = 'virtual:api';

const entries = {
  webcurses: resolve('src/curses/index.ts'),
  'webcurses/panel': resolve('src/panel/index.ts'),
  'webcurses/menu': resolve('src/menu/index.ts'),
  'webcurses/form': resolve('src/form/index.ts'),
  'webcurses/run': resolve('src/worker/run.ts'),
};

export const programApi = (): Plugin => ({
  name: 'program-api',
  resolveId: (source) => (source === ID ? `\0${ID}` : undefined),
  load: (id) => (id === `\0${ID}` ? `export default ${JSON.stringify(withForms(readExports(entries)))};` : undefined),
});
