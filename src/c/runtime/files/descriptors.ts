// A program's open files and its working folder.
import { wasi } from '@bjorn3/browser_wasi_shim';
import type { Machine } from '../machine.ts';
import { DEVICE, Listing, SOURCES, Source, Stream } from './devices.ts';
import {
  type Entry,
  fail,
  O_CREAT,
  O_DIRECTORY,
  O_EXCL,
  O_NOFOLLOW,
  O_WRITE,
  type Opened,
  S_IFDIR,
  S_IFMT,
  type Volume,
} from './volume.ts';

const AT_FDCWD = -2;
const MOST_OPEN = 1024;

const STREAMS = new Map([
  ['/dev/stdin', 0],
  ['/dev/stdout', 1],
  ['/dev/stderr', 2],
]);
const TERMINAL = '/dev/tty';

export const isDevice = (path: string): boolean => path === TERMINAL || STREAMS.has(path) || SOURCES.has(path);
export const isFolder = (entry: Entry): boolean => (entry.status().mode & S_IFMT) === S_IFDIR;

export class Descriptors {
  /** A closed descriptor is a hole. */
  readonly table: Opened[];
  readonly volume: Volume;
  workingFolder: string;
  readonly #machine: Machine;

  constructor(machine: Machine, volume: Volume) {
    this.#machine = machine;
    this.volume = volume;
    this.workingFolder = volume.start;
    this.table = [0, 1, 2].map((number) => new Stream(machine, number));
  }

  get(fd: number): Opened {
    return this.table[fd] ?? fail(wasi.ERRNO_BADF);
  }

  /** Gives `file` the first free descriptor from `lowest` on. */
  add(file: Opened, lowest = 0): number {
    let fd = lowest;
    while (this.table[fd]) fd++;
    if (fd >= MOST_OPEN) {
      this.#release(file);
      fail(wasi.ERRNO_MFILE);
    }
    this.table[fd] = file;
    return fd;
  }

  /** Makes `fd` refer to `file`, and closes what it referred to. */
  replace(fd: number, file: Opened): number {
    if (fd < 0 || fd >= MOST_OPEN) fail(wasi.ERRNO_BADF);
    const old = this.table[fd];
    this.table[fd] = file;
    if (old) this.#release(old);
    return fd;
  }

  close(fd: number): void {
    const file = this.get(fd);
    delete this.table[fd];
    this.#release(file);
  }

  #release(file: Opened): void {
    if (!this.table.includes(file)) file.fd_close();
  }

  closeAll(): void {
    for (const fd of Object.keys(this.table)) this.close(Number(fd));
  }

  abandonAll(): void {
    for (const file of new Set(this.table.splice(0))) file?.abandon();
  }

  /** The absolute form of the path at `pointer`, which may be relative to the folder that is open as `fd`. */
  path(fd: number, pointer: number): string {
    if (!pointer) fail(wasi.ERRNO_FAULT);
    const path = this.#machine.text(pointer) || fail(wasi.ERRNO_NOENT);
    if (path.startsWith('/')) return path;
    if (fd === AT_FDCWD) return `${this.workingFolder}/${path}`;
    const folder = this.get(fd);
    return folder instanceof Listing ? `${folder.path}/${path}` : fail(wasi.ERRNO_NOTDIR);
  }

  /** What a path names or, if there is no path, what is open as `fd`. */
  entry(fd: number, pointer: number, followLink: boolean): Entry {
    if (!pointer && fd !== AT_FDCWD) return this.get(fd).entry;
    const path = this.path(fd, pointer);
    return isDevice(path) ? DEVICE : this.volume.find(path, followLink);
  }

  open(path: string, flags: number, mode: number): Opened {
    const source = SOURCES.get(path);
    if (source) return new Source(source, flags);
    if (path === TERMINAL) {
      const number = [1, 2, 0].find((each) => this.#machine.system.terminal.isTerminal(each));
      return new Stream(this.#machine, number ?? fail(wasi.ERRNO_NXIO), flags);
    }
    const stream = STREAMS.get(path);
    if (stream !== undefined) return this.get(stream);
    if (!this.#namesFolder(path, !(flags & O_NOFOLLOW))) {
      if (flags & O_DIRECTORY) fail(this.volume.find(path, false) && wasi.ERRNO_NOTDIR);
      return this.volume.open(path, flags, mode);
    }
    if (flags & O_CREAT && flags & O_EXCL) fail(wasi.ERRNO_EXIST);
    if (flags & (O_WRITE | O_CREAT)) fail(wasi.ERRNO_ISDIR);
    this.volume.access(path, 4);
    return new Listing(this.volume, path, flags);
  }

  #namesFolder(path: string, followLink: boolean): boolean {
    try {
      return isFolder(this.volume.find(path, followLink));
    } catch {
      return false;
    }
  }
}
