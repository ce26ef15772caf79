// `webcurses assets`: the files that a page needs of this package.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pythonRuntimeFiles } from '../node/python-files.ts';
import { type Contents, listFolder, writeFolder } from './contents.ts';
import { DIST } from './package.ts';
import { playgroundFiles } from './playground.ts';

export type Runtime = 'c' | 'python';

const STANDALONE = join(DIST, 'standalone');

/** A runtime is NAME.js, with the parts that it loads on demand as NAME-PART.js. */
const runtimeOf = (file: string): string | undefined => /^(c|python)[.-]/.exec(file)?.[1];

export function standaloneFiles(wanted: (file: string) => boolean): Contents {
  const files = [...listFolder(STANDALONE)].filter(([file]) => !file.endsWith('/') && wanted(file));
  return new Map(files.map(([file, path]) => [file, readFileSync(path)]));
}

export function runtimeFiles(runtime: Runtime): Contents {
  const files = standaloneFiles((file) => runtimeOf(file) === runtime);
  if (runtime === 'c') return files;
  for (const [name, path] of pythonRuntimeFiles()) files.set(name, readFileSync(path));
  return files;
}

export async function assets(folder: string, wanted: { [Name in Runtime]?: boolean }): Promise<void> {
  const runtimes = (['c', 'python'] as const).filter((runtime) => wanted[runtime]);
  const parts = [
    standaloneFiles((file) => !runtimeOf(file)),
    ...runtimes.map(runtimeFiles),
    ...(await Promise.all(runtimes.map(playgroundFiles))),
  ];
  writeFolder(folder, new Map(parts.flatMap((part) => [...part])));
}
