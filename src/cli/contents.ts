// Folders, read and written whole.
import { mkdirSync, readdirSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { Problem } from './problem.ts';

/** Files by their paths within a folder. */
export type Contents = Map<string, Uint8Array>;

/** What tools keep in a folder, which is no part of a program and is not for publishing. */
const LEFT_OUT = /^(\.git|\.hg|\.svn|node_modules|__pycache__|\.DS_Store)$/;

/** Maps each path within `folder` to its place on the disk. A folder's path ends in a slash. Links are followed. */
export function listFolder(folder: string, except?: string): Map<string, string> {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Problem(`${folder} is not a folder. --files names the folder that holds the program's files.`);
  }
  const found = new Map<string, string>();
  const visit = (place: string, prefix: string, above: string[]): void => {
    for (const name of readdirSync(place).sort()) {
      const path = resolve(place, name);
      if (LEFT_OUT.test(name) || (except && path === resolve(except))) continue;
      const stats = statSync(path, { throwIfNoEntry: false });
      if (stats?.isFile()) found.set(prefix + name, path);
      if (!stats?.isDirectory() || above.includes(realpathSync(path))) continue;
      found.set(`${prefix}${name}/`, path);
      visit(path, `${prefix}${name}/`, [...above, realpathSync(path)]);
    }
  };
  visit(folder, '', [realpathSync(folder)]);
  return found;
}

/** Adds to what the folder has, and says so. */
export function writeFolder(folder: string, contents: Contents): void {
  let size = 0;
  for (const [name, bytes] of contents) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytes);
    size += bytes.length;
  }
  console.log(`Wrote ${contents.size} files (${(size / 1e6).toFixed(1)} MB) to ${folder}`);
}
