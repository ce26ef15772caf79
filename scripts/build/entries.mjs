// The package's entry points: each file's name under dist/, and its source.
/** The runtimes of the other languages, for a worker. */
export const languageEntries = {
  c: 'src/worker/c.ts',
  python: 'src/worker/python.ts',
};

/** The `webcurses` command. */
export const commandEntries = { cli: 'src/cli/main.ts', 'binaryen-thread': 'src/cli/binaryen-thread.ts' };

/** What a program imports. These share one copy of the curses state. */
export const programEntries = {
  index: 'src/curses/index.ts',
  panel: 'src/panel/index.ts',
  menu: 'src/menu/index.ts',
  form: 'src/form/index.ts',
  terminfo: 'src/terminfo/index.ts',
  run: 'src/worker/run.ts',
  'run.node': 'src/node/run.ts',
  testing: 'src/node/testing.ts',
  ...languageEntries,
};

/** What a page imports. These never load the engine. */
export const pageEntries = {
  page: 'src/page/index.ts',
  element: 'src/page/element.ts',
};

/** One file for each side, with every dependency inside. */
export const standaloneEntries = {
  webcurses: 'src/worker/standalone.ts',
  element: 'src/page/element.ts',
};

/** The playground is one build, for pages and for bundlers. It loads the rest of itself from a folder beside it. */
export const playgroundEntry = { playground: 'src/playground/element.ts' };

/** What the playground fetches as one text each: its sandbox's workers, and the script of a downloaded page. */
export const playgroundTexts = {
  js: 'src/playground/workers/js.ts',
  c: 'src/playground/workers/c.ts',
  python: 'src/playground/workers/python.ts',
  compiler: 'src/playground/workers/compiler.ts',
  alone: 'src/playground/alone.ts',
};
