// Serves with the site what the package builds: the files of `webcurses assets`, under standalone/, and each C app, as NAME.wasm.
import { execFile, execFileSync } from 'node:child_process';
import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';
import { promisify } from 'node:util';
import type { Plugin } from 'vite';
import { apps } from './apps.ts';

const ROOT = join(import.meta.dirname, '../..');
const ASSETS = join(ROOT, 'node_modules/.cache/assets');

const CONTENT_TYPES: Record<string, string | undefined> = {
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.wasm': 'application/wasm',
};

async function compile(name: string, sources: string[]): Promise<Buffer> {
  const output = join(ROOT, 'node_modules/.cache', `${name}.wasm`);
  const cc = ['dist/cli.js', 'cc', '-Os', '-Wall', '-Wextra', '-Werror', ...sources, '-lncurses', '-o', output];
  await promisify(execFile)(process.execPath, cc, { cwd: ROOT });
  return readFile(output);
}

function writeAssets(): string[] {
  if (!existsSync(join(ROOT, 'dist/standalone')))
    throw new Error('dist/standalone is missing: run "npm run build:package" first.');
  rmSync(ASSETS, { recursive: true, force: true });
  execFileSync(process.execPath, ['dist/cli.js', 'assets', ASSETS, '--c', '--python'], { cwd: ROOT });
  const paths = readdirSync(ASSETS, { recursive: true, encoding: 'utf8' });
  return paths.filter((path) => statSync(join(ASSETS, path)).isFile()).map((path) => path.replaceAll(sep, '/'));
}

/** Each file's path in the site, and how to make it. */
function makers(): Map<string, () => Promise<Buffer>> {
  const found = new Map<string, () => Promise<Buffer>>();
  for (const file of writeAssets()) found.set(`standalone/${file}`, () => readFile(join(ASSETS, file)));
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
      let files: ReturnType<typeof makers> | undefined;
      server.middlewares.use((request, response, next) => {
        const path = request.url?.split('?')[0].slice(1) ?? '';
        if (/^standalone\/|\.wasm$/.test(path)) files ??= makers();
        const make = files?.get(path);
        if (!make) return next();
        const type = CONTENT_TYPES[extname(path)] ?? 'application/octet-stream';
        make().then((bytes) => response.setHeader('Content-Type', type).end(bytes), next);
      });
    },
    async generateBundle() {
      for (const [fileName, make] of makers()) this.emitFile({ type: 'asset', fileName, source: await make() });
    },
  };
}
