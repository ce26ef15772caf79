// What the runtime needs of a file system. One is in memory, and one is Node's.
import { Fd, wasi } from '@bjorn3/browser_wasi_shim';

/** The flags of `open`, as the C library has them. */
export const O_APPEND = 0x1;
export const O_NONBLOCK = 0x4;
export const O_CREAT = 0x1000;
export const O_DIRECTORY = 0x2000;
export const O_EXCL = 0x4000;
export const O_TRUNC = 0x8000;
export const O_NOFOLLOW = 0x1000000;
export const O_READ = 0x4000000;
export const O_WRITE = 0x10000000;

/** The kinds of file, as `st_mode` has them. */
export const S_IFMT = 0o170000;
export const S_IFIFO = 0o010000;
export const S_IFCHR = 0o020000;
export const S_IFDIR = 0o040000;
export const S_IFREG = 0o100000;
export const S_IFLNK = 0o120000;

/** A call that fails with `errno`, as WASI numbers it. */
export class FileError extends Error {
  readonly errno: number;

  constructor(errno: number) {
    super(`errno ${errno}`);
    this.errno = errno;
  }
}

export function fail(errno: number): never {
  throw new FileError(errno);
}

/** The members are named as Node names them. Only `mode` is needed. */
export type Status = { mode: number } & Partial<
  Record<'dev' | 'ino' | 'nlink' | 'uid' | 'gid' | 'size' | 'atimeMs' | 'mtimeMs' | 'ctimeMs', number>
>;

/** A file, folder or device, whether it was reached by a path or by a descriptor. */
export interface Entry {
  status(): Status;
  setMode(mode: number): void;
  setTimes(accessed: number, modified: number): void;
}

/** What a descriptor refers to. Descriptors that were duplicated share one. */
export abstract class Opened extends Fd {
  readonly entry: Entry;
  flags: number;

  constructor(entry: Entry, flags: number) {
    super();
    this.entry = entry;
    this.flags = flags;
  }

  /** Whether a read would not wait. */
  get readable(): boolean {
    return true;
  }

  /** How many bytes are there to be read. */
  get available(): number {
    return Math.max(0, (this.entry.status().size ?? 0) - Number(this.fd_tell().offset));
  }

  /** Fails unless it was opened with `access`. */
  require(access: number): void {
    if (!(this.flags & access)) fail(wasi.ERRNO_BADF);
  }

  /** Lets go of it after a crash, when what was written may be half of a file. */
  abandon(): void {}

  override fd_seek(_offset: bigint, _whence: number): { ret: number; offset: bigint } {
    return { ret: wasi.ERRNO_SPIPE, offset: 0n };
  }

  override fd_tell(): { ret: number; offset: bigint } {
    return this.fd_seek(0n, wasi.WHENCE_CUR);
  }
}

/** Paths are absolute, and may hold `.` and `..`. A call that cannot be done throws a {@link FileError}. */
export interface Volume {
  /** The working folder at the start. */
  readonly start: string;
  /** Opens what is not a folder. */
  open(path: string, flags: number, mode: number): Opened;
  find(path: string, followLink: boolean): Entry;
  /** `wanted` is a sum of 4 to read, 2 to write and 1 to run. */
  access(path: string, wanted: number): void;
  /** The path with no `.`, `..` or link in it. */
  resolve(path: string): string;
  list(path: string): string[];
  makeFolder(path: string, mode: number): void;
  removeFolder(path: string): void;
  unlink(path: string): void;
  rename(from: string, to: string): void;
  link(from: string, to: string): void;
  symlink(target: string, path: string): void;
  readLink(path: string): string;
  /** Gives the mask that was set before. */
  umask(mask: number): number;
}
