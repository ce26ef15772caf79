// A worker's bundle as a user's build makes it from the package: tree-shaken, minified and gzipped. A KB is 1,000 bytes.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const HELLO = `import { addstr, getch, initscr } from 'webcurses';
import { run } from 'webcurses/run';
run(async () => {
  initscr();
  addstr('Hello, world');
  await getch();
});`;

function bundled(contents) {
  const stdin = { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) };
  // Without the project's tsconfig, whose paths lead to the source, the name resolves to the built package.
  const [{ contents: code }] = buildSync({
    tsconfigRaw: {},
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  }).outputFiles;
  return code;
}

function row(what, code, target) {
  return { what, figure: gzipSync(code).length / 1000, target, unit: 'KB', detail: `${code.length} B before gzip` };
}

export function* measure() {
  yield row('gzipped worker: hello world', bundled(HELLO), 25);
  yield row('gzipped worker: all of webcurses', bundled("export * from 'webcurses';"), 56);
  yield row('gzipped page file', readFileSync(new URL('../dist/standalone/element.js', import.meta.url)), 140);
}
