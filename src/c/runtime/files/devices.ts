// What can be open besides files: the terminal, the usual devices, pipes and folders.
import { wasi } from '@bjorn3/browser_wasi_shim';
import type { Machine } from '../machine.ts';
import {
  type Entry,
  fail,
  O_READ,
  O_WRITE,
  Opened,
  S_IFCHR,
  S_IFDIR,
  S_IFIFO,
  S_IFLNK,
  S_IFMT,
  S_IFREG,
  type Volume,
} from './volume.ts';

type Read = { ret: number; data: Uint8Array };
type Written = { ret: number; nwritten: number };

/** The most random bytes that can be had at once. */
const MOST_RANDOM = 65536;

const fixedEntry = (mode: number): Entry => ({ status: () => ({ mode }), setMode() {}, setTimes() {} });
export const DEVICE = fixedEntry(S_IFCHR | 0o666);
const FIFO = fixedEntry(S_IFIFO | 0o600);

/** Standard input, output or error, which under Node may have been redirected. */
export class Stream extends Opened {
  readonly #machine: Machine;
  readonly #number: number;

  constructor(machine: Machine, number: number, flags = O_READ | O_WRITE) {
    super(machine.system.terminal.isTerminal(number) ? DEVICE : FIFO, flags);
    this.#machine = machine;
    this.#number = number;
  }

  override get readable(): boolean {
    return this.#machine.system.terminal.readable;
  }

  override get available(): number {
    return this.#machine.system.terminal.available;
  }

  override fd_read(size: number): Read {
    return { ret: 0, data: this.#machine.system.terminal.take(size) ?? fail(wasi.ERRNO_AGAIN) };
  }

  override fd_write(data: Uint8Array): Written {
    if (data.length) this.#machine.system.terminal.write(this.#number === 2 ? 2 : 1, data);
    return { ret: 0, nwritten: data.length };
  }
}

/** A device that gives made-up bytes, and swallows what is written to it. */
export class Source extends Opened {
  readonly #make: (size: number) => Uint8Array;

  constructor(make: (size: number) => Uint8Array, flags: number) {
    super(DEVICE, flags);
    this.#make = make;
  }

  override fd_read(size: number): Read {
    return { ret: 0, data: this.#make(size) };
  }

  override fd_write(data: Uint8Array): Written {
    return { ret: 0, nwritten: data.length };
  }

  override fd_seek(): { ret: number; offset: bigint } {
    return { ret: 0, offset: 0n };
  }
}

const random = (size: number): Uint8Array => crypto.getRandomValues(new Uint8Array(Math.min(size, MOST_RANDOM)));

export const SOURCES = new Map<string, (size: number) => Uint8Array>([
  ['/dev/null', () => new Uint8Array(0)],
  ['/dev/zero', (size) => new Uint8Array(size)],
  ['/dev/random', random],
  ['/dev/urandom', random],
]);

/** One end of a pipe. With one process, its use is to wake `select` from a signal handler. */
export class PipeEnd extends Opened {
  readonly #pipe: { bytes: number[]; broken: boolean };

  constructor(pipe: { bytes: number[]; broken: boolean }, flags: number) {
    super(FIFO, flags);
    this.#pipe = pipe;
  }

  override get readable(): boolean {
    return this.available > 0 || this.#pipe.broken;
  }

  override get available(): number {
    return this.#pipe.bytes.length;
  }

  override fd_read(size: number): Read {
    if (!this.readable) fail(wasi.ERRNO_AGAIN);
    return { ret: 0, data: Uint8Array.from(this.#pipe.bytes.splice(0, size)) };
  }

  override fd_write(data: Uint8Array): Written {
    this.require(O_WRITE);
    if (this.#pipe.broken) fail(wasi.ERRNO_PIPE);
    for (const byte of data) this.#pipe.bytes.push(byte);
    return { ret: 0, nwritten: data.length };
  }

  override fd_close(): number {
    this.#pipe.broken = true;
    return 0;
  }
}

const FILE_TYPES: Record<number, number> = {
  [S_IFDIR]: wasi.FILETYPE_DIRECTORY,
  [S_IFREG]: wasi.FILETYPE_REGULAR_FILE,
  [S_IFLNK]: wasi.FILETYPE_SYMBOLIC_LINK,
};

/** A folder. Its names are read once for each pass, so a program may delete files as it goes. */
export class Listing extends Opened {
  readonly path: string;
  readonly #volume: Volume;
  #names: string[] = [];

  constructor(volume: Volume, path: string, flags: number) {
    super(volume.find(path, true), flags);
    this.#volume = volume;
    this.path = volume.resolve(path);
  }

  override fd_read(): Read {
    fail(wasi.ERRNO_ISDIR);
  }

  override fd_readdir_single(cookie: bigint): { ret: number; dirent: wasi.Dirent | null } {
    if (cookie === 0n) this.#names = ['.', '..', ...this.#volume.list(this.path)];
    const name = this.#names[Number(cookie)];
    if (name === undefined) return { ret: 0, dirent: null };
    try {
      const { ino = 1, mode } = this.#volume.find(`${this.path}/${name}`, false).status();
      return { ret: 0, dirent: new wasi.Dirent(cookie + 1n, BigInt(ino), name, FILE_TYPES[mode & S_IFMT] ?? 0) };
    } catch {
      // It is gone, or may not be looked at.
      return { ret: 0, dirent: new wasi.Dirent(cookie + 1n, 1n, name, wasi.FILETYPE_UNKNOWN) };
    }
  }
}
