import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { api } from './scripts/site/api.ts';
import { builtFiles } from './scripts/site/built-files.ts';
import { highlighting } from './scripts/site/highlight.ts';
import { pages } from './scripts/site/pages.ts';

const source = (path: string): string => fileURLToPath(new URL(`src/${path}`, import.meta.url));

/** The package's public names, served from source so that `npm start` needs no build. */
const entries: Record<string, string> = {
  webcurses: source('curses/index.ts'),
  'webcurses/panel': source('panel/index.ts'),
  'webcurses/menu': source('menu/index.ts'),
  'webcurses/form': source('form/index.ts'),
  'webcurses/terminfo': source('terminfo/index.ts'),
  'webcurses/run': source('worker/run.ts'),
  'webcurses/c': source('worker/c.ts'),
  'webcurses/python': source('worker/python.ts'),
  'webcurses/page': source('page/index.ts'),
  'webcurses/element': source('page/element.ts'),
  'webcurses/playground': source('playground/element.ts'),
};

export default defineConfig({
  base: './',
  appType: 'mpa',
  plugins: [pages(), highlighting(), builtFiles(), api({ ...entries, 'webcurses/testing': source('node/testing.ts') })],
  resolve: {
    alias: Object.entries(entries).map(([name, replacement]) => ({ find: new RegExp(`^${name}$`), replacement })),
  },
  optimizeDeps: { entries: ['index.html', 'src/site/**/*.html'] },
  worker: { format: 'es' },
  build: { outDir: 'dist-site', license: { fileName: 'licences.md' } },
});
