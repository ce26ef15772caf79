// `webcurses assets`: the files that a page needs of this package.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pythonRuntimeFiles } from '../node/python-files.ts';
import { type Contents, writeFolder } from './contents.ts';
import { DIST } from './package.ts';

export type Runtime = 'c' | 'python';

const STANDALONE = join(DIST, 'standalone');

/** A runtime is NAME.js, with the parts that it loads on demand as NAME-PART.js. */
const runtimeOf = (file: string): string | undefined => /^(c|python)[.-]/.exec(file)?.[1];

export function standaloneFiles(wanted: (file: string) => boolean): Contents {
  const files = readdirSync(STANDALONE).filter(wanted);
  return new Map(files.map((file) => [file, readFileSync(join(STANDALONE, file))]));
}

export function runtimeFiles(runtime: Runtime): Contents {
  const files = standaloneFiles((file) => runtimeOf(file) === runtime);
  if (runtime === 'c') return files;
  for (const [name, path] of pythonRuntimeFiles()) files.set(name, readFileSync(path));
  return files;
}

export function assets(folder: string, wanted: { [Name in Runtime]?: boolean }): void {
  const runtimes = (['c', 'python'] as const).filter((runtime) => wanted[runtime]);
  const parts = [standaloneFiles((file) => !runtimeOf(file)), ...runtimes.map(runtimeFiles)];
  writeFolder(folder, new Map(parts.flatMap((part) => [...part])));
}
