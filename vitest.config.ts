import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path: string) => fileURLToPath(new URL(`src/${path}`, import.meta.url));

/** The slow tests, which start other programs: C and Python ones, with the libraries of the last build, and tmux. */
const programs = ['test/{c,cli,python}/*.test.ts', 'test/tmux.test.ts', 'src/site/learn/lessons/*.test.ts'];

export default defineConfig({
  resolve: {
    alias: [
      { find: /^webcurses$/, replacement: source('curses/index.ts') },
      { find: /^webcurses\/(panel|menu|form|terminfo)$/, replacement: source('$1/index.ts') },
      { find: /^webcurses\/(run|testing)$/, replacement: source('node/$1.ts') },
    ],
  },
  test: {
    projects: [
      { extends: true, test: { name: 'unit', include: ['{src,test}/**/*.test.ts'], exclude: programs } },
      { extends: true, test: { name: 'programs', include: programs, testTimeout: 180_000, hookTimeout: 180_000 } },
    ],
    testTimeout: 60_000,
    maxWorkers: '100%',
    // A new process for each file would cost as much as the tests themselves.
    isolate: false,
    // Python waits for keys by switching stacks, which Node 20 does only when asked.
    execArgv: process.versions.node.startsWith('20.') ? ['--experimental-wasm-stack-switching'] : [],
    setupFiles: 'test/fresh-start.ts',
  },
});
