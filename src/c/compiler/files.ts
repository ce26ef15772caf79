// The files that the compiler sees: a read-only view, which a disk or a map in memory can give.

export interface Entry {
  /** The same for every path that leads to this file. */
  realPath: string;
  /** Absent for a folder. */
  bytes?: Uint8Array;
}

/** Looks up an absolute path, which has `/` between its parts. */
export type Files = (path: string) => Entry | undefined;

/** Where the toolchain's own files appear, beside the user's. */
export const ROOT = '/webcurses';
/** Our headers, in `include`, and our library, in `lib`. */
export const OURS = `${ROOT}/c`;
/** What the compiler's package brings: clang's headers, libc and libc++. */
export const THEIRS = `${ROOT}/llvm`;
/** The files between one step and the next, which are never saved. */
export const SCRATCH = `${ROOT}/tmp`;

export const absolute = (folder: string, path: string): string => (path.startsWith('/') ? path : `${folder}/${path}`);
export const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
export const extensionOf = (path: string): string => /(?<=[^/])\.[^./]*$/.exec(path)?.[0] ?? '';
export const withExtension = (path: string, extension: string): string =>
  path.slice(0, path.length - extensionOf(path).length) + extension;

function normalize(path: string): string {
  const parts: string[] = [];
  for (const part of path.split('/')) {
    if (part === '..') parts.pop();
    else if (part !== '' && part !== '.') parts.push(part);
  }
  return `/${parts.join('/')}`;
}

/** The given files, by their paths below `folder`, and the folders that they imply. */
export function memoryFiles(folder: string, contents: Iterable<[string, Uint8Array]>): Files {
  const entries = new Map<string, Entry>();
  const addFolder = (realPath: string): void => {
    if (entries.has(realPath)) return;
    entries.set(realPath, { realPath });
    addFolder(normalize(`${realPath}/..`));
  };
  addFolder(folder);
  for (const [name, bytes] of contents) {
    const realPath = normalize(absolute(folder, name));
    entries.set(realPath, { realPath, bytes });
    addFolder(normalize(`${realPath}/..`));
  }
  return (path) => entries.get(normalize(path));
}

/** The first of `layers` that has a path answers for it. */
export function layered(...layers: Files[]): Files {
  return (path) => layers.reduce<Entry | undefined>((found, files) => found ?? files(path), undefined);
}
