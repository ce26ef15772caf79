// A file system in memory, with the program's home and /tmp. What is under the home is saved as it changes.
import { Directory, File, type Inode, OpenDirectory, wasi } from '@bjorn3/browser_wasi_shim';
import { type Changes, type Entry, type Folder, HOME } from '../../../process/folder.ts';
import { MemoryEntry, MemoryFile } from './memory-file.ts';
import { fail, O_CREAT, O_EXCL, O_READ, O_TRUNC, O_WRITE, type Opened, type Volume } from './volume.ts';

type Contents = Map<string, Entry>;
type Owner = { uid: number; gid: number };

function check(errno: number): void {
  if (errno) fail(errno);
}

export class MemoryVolume implements Volume {
  readonly start = HOME;
  readonly #root = new OpenDirectory(new Directory([]));
  readonly #entries = new WeakMap<Inode, MemoryEntry>();
  readonly #folder: Folder;
  readonly #owner: Owner;
  #saved: Contents;
  #mask = 0o022;

  constructor(folder: Folder, owner: Owner) {
    this.#folder = folder;
    this.#owner = owner;
    this.#entries.set(this.#root.dir, new MemoryEntry(this.#root.dir, 0o755, owner));
    for (const path of ['/tmp', '/home', HOME]) this.#create(path, new Directory([]), 0o777);
    for (const [path, contents] of folder.entries) {
      if (contents === 'folder') this.#create(`${HOME}/${path}`, new Directory([]), 0o777);
      else this.#create(`${HOME}/${path}`, new File(contents), 0o666).whole = contents;
    }
    this.#saved = new Map(folder.entries);
  }

  resolve(path: string): string {
    const names: string[] = [];
    for (const name of path.split('/')) {
      if (name === '..') names.pop();
      else if (name && name !== '.') names.push(name);
    }
    return `/${names.join('/')}`;
  }

  /** The shim's paths are relative. */
  #inRoot(path: string): string {
    return `.${this.resolve(path)}`;
  }

  #lookUp(path: string): { ret: number; entry?: MemoryEntry } {
    const { ret, inode_obj } = this.#root.path_lookup(this.#inRoot(path) + (/\/\.?$/.test(path) ? '/' : ''), 0);
    return { ret, entry: inode_obj ? this.#entries.get(inode_obj) : undefined };
  }

  find(path: string): MemoryEntry {
    const { ret, entry } = this.#lookUp(path);
    return entry ?? fail(ret);
  }

  #attach(path: string, inode: Inode): void {
    check(this.#root.path_link(this.#inRoot(path), inode, true));
  }

  #create(path: string, inode: Inode, mode: number): MemoryEntry {
    if (this.#lookUp(this.resolve(path)).entry) fail(wasi.ERRNO_EXIST);
    this.#attach(path, inode);
    const entry = this.#entries.get(inode) ?? new MemoryEntry(inode, mode & 0o7777 & ~this.#mask, this.#owner);
    this.#entries.set(inode, entry);
    return entry;
  }

  /** Saves all that differs from what was saved last, in one step. */
  #save(): void {
    const contents: Contents = new Map();
    const gather = (folder: Directory, prefix: string): void => {
      for (const [name, inode] of folder.contents) {
        const whole = inode instanceof Directory ? 'folder' : this.#entries.get(inode)?.whole;
        if (whole) contents.set(prefix + name, whole);
        if (inode instanceof Directory) gather(inode, `${prefix}${name}/`);
      }
    };
    const home = this.#lookUp(HOME).entry?.inode;
    if (home instanceof Directory) gather(home, '');
    const changes: Changes<Entry> = new Map();
    for (const path of this.#saved.keys()) if (!contents.has(path)) changes.set(path, null);
    for (const [path, whole] of contents) if (this.#saved.get(path) !== whole) changes.set(path, whole);
    this.#saved = contents;
    if (changes.size) this.#folder.save(changes);
  }

  open(path: string, flags: number, mode: number): Opened {
    const creates = (flags & O_CREAT) !== 0 && ((flags & O_EXCL) !== 0 || !this.#lookUp(path).entry);
    if (!creates) this.access(path, (flags & O_READ ? 4 : 0) | (flags & O_WRITE ? 2 : 0));
    const entry = creates ? this.#create(path, new File([]), mode) : this.find(path);
    const file = new MemoryFile(entry, flags, creates, () => this.#save());
    if (flags & O_TRUNC) file.fd_filestat_set_size(0n);
    return file;
  }

  access(path: string, wanted: number): void {
    if (wanted & ~(this.find(path).status().mode >> 6)) fail(wasi.ERRNO_ACCES);
  }

  list(path: string): string[] {
    return [...(this.find(path).inode as Directory).contents.keys()];
  }

  makeFolder(path: string, mode: number): void {
    this.#create(path, new Directory([]), mode);
    this.#save();
  }

  removeFolder(path: string): void {
    check(this.#root.path_remove_directory(this.#inRoot(path)));
    this.#save();
  }

  unlink(path: string): void {
    check(this.#root.path_unlink_file(this.#inRoot(path)));
    this.#save();
  }

  rename(from: string, to: string): void {
    const entry = this.find(from);
    if (entry === this.#lookUp(to).entry) return;
    if (this.resolve(to).startsWith(`${this.resolve(from)}/`) || entry.inode === this.#root.dir) fail(wasi.ERRNO_INVAL);
    this.#attach(to, entry.inode);
    this.#root.path_unlink(this.#inRoot(from));
    this.#save();
  }

  link(from: string, to: string): void {
    const { inode } = this.find(from);
    if (inode instanceof Directory) fail(wasi.ERRNO_PERM);
    this.#create(to, inode, 0);
    this.#save();
  }

  symlink(): void {
    fail(wasi.ERRNO_PERM);
  }

  readLink(path: string): string {
    this.find(path);
    fail(wasi.ERRNO_INVAL);
  }

  umask(mask: number): number {
    const old = this.#mask;
    this.#mask = mask;
    return old;
  }
}
