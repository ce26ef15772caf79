// A program's working folder: the files that it was given, under those that it has saved.
import { Failure } from './failure.ts';

/** Where a folder in memory appears to be. */
export const HOME = '/home/user';

export type Entry = Uint8Array | 'folder';

/** An entry as it is stored. `removed` hides one that the program was given. */
export type SavedEntry = Entry | 'removed';

/** Entries by their paths within the folder. Null means that there is no longer anything to store. */
export type Changes<Value> = Map<string, Value | null>;

/** The files that a program is given: a zip's URL, or for each path a URL or the contents. */
export type GivenFiles = string | ReadonlyMap<string, string | Uint8Array>;

export interface Folder {
  /** The absolute path of the real working folder, where the program uses the real files. */
  readonly real?: string;
  /** Otherwise what the folder holds at the start, with each folder before its contents. */
  readonly entries: ReadonlyMap<string, Entry>;
  /** Keeps what the program has written or removed. The changes of one call are kept together or not at all. */
  save(changes: Changes<Entry>): void;
}

export const realFolder = (real: string): Folder => ({ real, entries: new Map(), save() {} });

/** A path within the folder, in its plain form; undefined if it leads out of the folder or could not name a file. */
export function innerPath(path: string): string | undefined {
  const names = path.split(/[/\\]/).filter((name) => name !== '' && name !== '.');
  const leaves = /^([/\\]|[a-z]:[/\\])/i.test(path) || names.includes('..') || path.includes('\0');
  return leaves ? undefined : names.join('/');
}

const parentsOf = (path: string): string[] => [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));

async function readGiven(
  files: GivenFiles,
  download: (url: string) => Promise<Uint8Array>,
): Promise<[string, Entry][]> {
  if (typeof files === 'string') {
    const [bytes, { unzip }] = await Promise.all([download(files), import('./zip.ts')]);
    return unzip(bytes, files);
  }
  return Promise.all(
    [...files].map(async ([name, source]): Promise<[string, Entry]> => {
      const path = innerPath(name);
      if (!path) {
        throw new Failure({
          message: `The option files has "${name}": give a path inside the folder, like data/map.txt`,
        });
      }
      if (name.endsWith('/')) return [path, 'folder'];
      return [path, typeof source === 'string' ? await download(source) : source];
    }),
  );
}

export interface FolderSources {
  files?: GivenFiles;
  saved?: ReadonlyMap<string, SavedEntry>;
  download(url: string): Promise<Uint8Array>;
  store(changes: Changes<SavedEntry>): void;
}

export async function openFolder({
  files = new Map(),
  saved = new Map(),
  download,
  store,
}: FolderSources): Promise<Folder> {
  const given = new Map(await readGiven(files, download));
  for (const parent of [...given.keys()].flatMap(parentsOf)) {
    if ((given.get(parent) ?? 'folder') !== 'folder') {
      throw new Failure({ message: `The files have "${parent}" both as a file and as a folder: rename one of them` });
    }
    given.set(parent, 'folder');
  }
  const merged = new Map(given);
  for (const [path, entry] of saved) {
    if (entry === 'removed') merged.delete(path);
    else merged.set(path, entry);
  }
  // Two tabs may have saved a file and a folder under one name. The folder holds more.
  for (const parent of [...merged.keys()].flatMap(parentsOf)) merged.set(parent, 'folder');
  return {
    entries: new Map([...merged].sort(([one], [other]) => (one < other ? -1 : 1))),
    save(changes) {
      // A view of a program's memory would be posted with all of that memory.
      const toStore = (path: string, entry: Entry | null): SavedEntry | null =>
        entry instanceof Uint8Array ? new Uint8Array(entry) : (entry ?? (given.has(path) ? 'removed' : null));
      store(new Map([...changes].map(([path, entry]) => [path, toStore(path, entry)])));
    },
  };
}
