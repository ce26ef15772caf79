// The program's folder in memory, which is saved as the program finishes each change to it.
import { type Changes, type Entry, type Folder, HOME } from '../../process/folder.ts';
import type { Node, Stream } from '../runtime/file-system.ts';
import { fs } from '../runtime/pyodide.ts';

function isSame(one: Entry | undefined, other: Entry): boolean {
  if (typeof one !== 'object' || typeof other !== 'object') return one === other;
  return one.length === other.length && one.every((byte, at) => byte === other[at]);
}

/** The plain form of a path whose last name need not exist. */
function resolve(path: string): string {
  const name = path.split('/').findLast(Boolean);
  return `${fs.getPath(fs.lookupPath(path, { parent: true }).node)}/${name}`;
}

/** Every file and folder at or below a path within the folder. */
function* entriesAt(path: string): Generator<[string, Entry]> {
  const full = `${HOME}/${path}`;
  const mode = fs.analyzePath(full, true).object?.mode ?? 0;
  if (fs.isFile(mode)) yield [path, fs.readFile(full)];
  if (!fs.isDir(mode)) return;
  yield [path, 'folder'];
  for (const name of fs.readdir(full)) if (name !== '.' && name !== '..') yield* entriesAt(`${path}/${name}`);
}

export class Home {
  private readonly folder: Folder;
  /** What the folder held when it was given or last saved. */
  private readonly known = new Map<string, Entry>();
  private placing = false;

  constructor(folder: Folder) {
    this.folder = folder;
  }

  /** Fills the folder, enters it, and starts to follow its changes. */
  open(): void {
    fs.mkdirTree(HOME);
    fs.chdir(HOME);
    for (const [path, entry] of this.folder.entries) this.place(path, entry);
    const { close, rename } = fs;
    fs.close = (stream) => {
      close(stream);
      this.saveStream(stream);
    };
    fs.rename = (from, to) => {
      const paths = [resolve(from), resolve(to)];
      rename(from, to);
      this.save(paths);
    };
    for (const name of ['mkdir', 'rmdir', 'unlink', 'truncate'] as const) {
      const change = fs[name] as (path: string | Node, ...rest: unknown[]) => void;
      // `open` truncates by node, and what it has emptied is saved only when it is closed.
      fs[name] = (path: string | Node, ...rest: unknown[]) => {
        change(path, ...rest);
        if (typeof path === 'string') this.save([resolve(path)]);
      };
    }
  }

  /** Adds a part of the program, which is not saved unless the program changes it. */
  place(path: string, entry: Entry): void {
    const full = `${HOME}/${path}`;
    this.placing = true;
    fs.mkdirTree(entry === 'folder' ? full : full.slice(0, full.lastIndexOf('/')));
    if (entry !== 'folder') fs.writeFile(full, entry);
    this.placing = false;
    this.known.set(path, entry);
  }

  saveStream(stream: Stream | null | undefined): void {
    if (stream?.isWrite && fs.isFile(stream.node.mode)) this.save([fs.getPath(stream.node)]);
  }

  saveOpenFiles(): void {
    for (const stream of fs.streams) this.saveStream(stream);
  }

  private save(fullPaths: string[]): void {
    if (this.placing || this.folder.real) return;
    const { known } = this;
    const changes: Changes<Entry> = new Map();
    for (const full of fullPaths.filter((path) => path.startsWith(`${HOME}/`))) {
      const root = full.slice(HOME.length + 1);
      const present = new Map(entriesAt(root));
      for (const path of known.keys())
        if (`${path}/`.startsWith(`${root}/`) && !present.has(path)) changes.set(path, null);
      for (const [path, entry] of present) if (!isSame(known.get(path), entry)) changes.set(path, entry);
    }
    for (const [path, entry] of changes) {
      if (entry) known.set(path, entry);
      else known.delete(path);
    }
    if (changes.size > 0) this.folder.save(changes);
  }
}
