// Serves with the site what the package builds: its standalone files, under standalone/, and each C app, as NAME.wasm.
import { execFile } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Plugin } from 'vite';
import { apps } from './apps.ts';

const ROOT = join(import.meta.dirname, '../..');
const STANDALONE = join(ROOT, 'dist/standalone');

async function compile(name: string, sources: string[]): Promise<Buffer> {
  const output = join(ROOT, 'node_modules/.cache', `${name}.wasm`);
  const cc = ['dist/cli.js', 'cc', '-Os', '-Wall', '-Wextra', '-Werror', ...sources, '-lncurses', '-o', output];
  await promisify(execFile)(process.execPath, cc, { cwd: ROOT });
  return readFile(output);
}

/** Each file's path in the site, and how to make it. */
function makers(): Map<string, () => Promise<Buffer>> {
  if (!existsSync(STANDALONE)) throw new Error('dist/standalone is missing: run "npm run build:package" first.');
  const found = new Map<string, () => Promise<Buffer>>();
  for (const file of readdirSync(STANDALONE)) found.set(`standalone/${file}`, () => readFile(join(STANDALONE, file)));
  for (const { name } of apps) {
    const folder = `src/site/apps/${name}`;
    const sources = readdirSync(join(ROOT, folder)).flatMap((file) => (file.endsWith('.c') ? `${folder}/${file}` : []));
    if (sources.length > 0) found.set(`${name}.wasm`, () => compile(name, sources));
  }
  return found;
}

export function builtFiles(): Plugin {
  return {
    name: 'site:built-files',
    configureServer(server) {
      server.middlewares.use((request, response, next) => {
        const path = request.url?.split('?')[0].slice(1) ?? '';
        const make = /^standalone\/|\.wasm$/.test(path) && makers().get(path);
        if (!make) return next();
        const type = path.endsWith('.js') ? 'text/javascript' : 'application/wasm';
        make().then((bytes) => response.setHeader('Content-Type', type).end(bytes), next);
      });
    },
    async generateBundle() {
      for (const [fileName, make] of makers()) this.emitFile({ type: 'asset', fileName, source: await make() });
    },
  };
}
