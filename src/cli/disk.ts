// The real files, as the compiler sees them.
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import type { Entry, Files } from '../c/compiler/files.ts';

/** The compiler knows only POSIX paths, so on Windows `C:\a` is `/C:/a` to it. */
export const toCompilerPath = (path: string): string =>
  resolve(path)
    .split(sep)
    .join('/')
    .replace(/^(?!\/)/, '/');
export const toDiskPath = (path: string): string => (sep === '/' ? path : path.replace(/^.*\/(?=[a-z]:)/i, ''));

function readEntry(path: string): Entry | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return undefined;
    const realPath = realpathSync.native(path);
    if (stats.isDirectory()) return { realPath };
    return { realPath, bytes: stats.isFile() ? readFileSync(path) : new Uint8Array() };
  } catch {
    return undefined;
  }
}

/** The disk as it is at each file's first use. `seen` gathers what was looked for. */
export function diskFiles(seen = new Map<string, Entry | undefined>()): Files {
  return (path) => {
    if (!seen.has(path)) seen.set(path, readEntry(toDiskPath(path)));
    return seen.get(path);
  };
}

/** A folder of the disk, seen at `mountPoint`. */
export function mounted(mountPoint: string, folder: string): Files {
  const disk = diskFiles();
  return (path) => {
    const isInside = path === mountPoint || path.startsWith(`${mountPoint}/`);
    const entry = isInside ? disk(folder + path.slice(mountPoint.length)) : undefined;
    return entry && { ...entry, realPath: mountPoint + entry.realPath.slice(realpathSync.native(folder).length) };
  };
}
