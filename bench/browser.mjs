// What the sections that use Chromium share.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { runnerImport } from 'vite';

/** A module of the browser tests' support. They are TypeScript, which Node cannot import by itself. */
export const importSupport = async (name) =>
  (await runnerImport(fileURLToPath(new URL(`../e2e/support/${name}.ts`, import.meta.url)))).module;

export const launch = async () => chromium.launch((await importSupport('browsers')).chromiumLaunchOptions());

export async function bundle(contents, options = {}) {
  const stdin = { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) };
  const built = await build({ stdin, bundle: true, write: false, loader: { '.css': 'text' }, ...options });
  return built.outputFiles[0].text;
}

/** Source that defines `openBare`, which opens xterm.js with its WebGL addon and nothing else. */
export const BARE_TERMINAL = `import { Terminal } from '@xterm/xterm';
  import { WebglAddon } from '@xterm/addon-webgl';
  import styles from '@xterm/xterm/css/xterm.css';
  function openBare() {
    document.head.appendChild(document.createElement('style')).textContent = styles;
    const terminal = new Terminal({ rows: 24, cols: 80 });
    terminal.open(document.body);
    terminal.loadAddon(new WebglAddon());
    return terminal;
  }`;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
