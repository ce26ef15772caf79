import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path: string) => fileURLToPath(new URL(`src/${path}`, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^webcurses$/, replacement: source('curses/index.ts') },
      { find: /^webcurses\/(panel|menu|form|terminfo)$/, replacement: source('$1/index.ts') },
      { find: /^webcurses\/(run|testing)$/, replacement: source('node/$1.ts') },
    ],
  },
  test: {
    include: ['src/**/*.test.ts', 'test/**/*.test.ts'],
    testTimeout: 60_000,
    maxWorkers: '100%',
    // A new process for each file would cost as much as the tests themselves.
    isolate: false,
    // Python waits for keys by switching stacks, which Node 20 does only when asked.
    execArgv: process.versions.node.startsWith('20.') ? ['--experimental-wasm-stack-switching'] : [],
    setupFiles: 'test/fresh-start.ts',
  },
});
