// This package's own files, and the optional packages beside it.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Problem } from './problem.ts';

function packageAbove(path: string): string {
  const folder = dirname(path);
  return existsSync(join(folder, 'package.json')) || folder === path ? folder : packageAbove(folder);
}

const readManifest = (folder: string) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

const ROOT = packageAbove(fileURLToPath(import.meta.url));
export const DIST = join(ROOT, 'dist');
export const COMMAND = join(DIST, 'cli.js');
export const manifest: { version: string; peerDependencies: Record<string, string> } = readManifest(ROOT);

const COMPILER = ['@yowasp/clang', 'binaryen'];

/** Looks beside this package, then in the user's project, since `npx` may run us from a cache of its own. */
function findPeer(name: string): string | undefined {
  const places = [ROOT, process.cwd()].flatMap((from) => createRequire(join(from, 'any.js')).resolve.paths(name) ?? []);
  return places
    .map((place) => join(place, name))
    .find((at) => existsSync(join(at, 'package.json')) && readManifest(at).version === manifest.peerDependencies[name]);
}

/** The folders of clang's package and of Binaryen's. */
export function compilerFolders(): string[] {
  const folders = COMPILER.map(findPeer);
  const missing = COMPILER.filter((_, at) => !folders[at]).map((name) => `${name}@${manifest.peerDependencies[name]}`);
  if (missing.length === 0) return folders as string[];
  const cure = `npm install --save-dev --save-exact ${missing.join(' ')}`;
  throw new Problem(`The C compiler is not installed, or is of another version. Install it with:\n  ${cure}`);
}
