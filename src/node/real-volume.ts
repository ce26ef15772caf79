// The computer's own file system, for a C program under `webcurses run`.
import fs from 'node:fs';
import { wasi } from '@bjorn3/browser_wasi_shim';
import * as files from '../c/runtime/files/volume.ts';

/** Our flags of `open`, and this system's. */
const FLAGS = [
  [files.O_APPEND, fs.constants.O_APPEND],
  [files.O_NONBLOCK, fs.constants.O_NONBLOCK],
  [files.O_CREAT, fs.constants.O_CREAT],
  [files.O_EXCL, fs.constants.O_EXCL],
  [files.O_TRUNC, fs.constants.O_TRUNC],
  [files.O_NOFOLLOW, fs.constants.O_NOFOLLOW],
];

/** Does `work`, and turns Node's error into the program's. */
function real<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    const errno = (wasi as Record<string, unknown>)[`ERRNO_${code.slice(1)}`];
    return files.fail(typeof errno === 'number' ? errno : wasi.ERRNO_INVAL);
  }
}

class RealFile extends files.Opened {
  readonly #fd: number;
  /** Node cannot seek, so the position is kept here. A pipe or a device has none. */
  #position: number | null;

  constructor(fd: number, flags: number) {
    const entry: files.Entry = {
      status: () => real(() => fs.fstatSync(fd)),
      setMode: (mode) => real(() => fs.fchmodSync(fd, mode)),
      setTimes: (accessed, modified) => real(() => fs.futimesSync(fd, accessed / 1000, modified / 1000)),
    };
    super(entry, flags);
    this.#fd = fd;
    this.#position = fs.fstatSync(fd).isFile() ? 0 : null;
  }

  #size(): number {
    return this.entry.status().size ?? 0;
  }

  override fd_pread(size: number, offset: bigint | number | null): { ret: number; data: Uint8Array } {
    const data = real(() => Buffer.allocUnsafe(size));
    return {
      ret: 0,
      data: data.subarray(
        0,
        real(() => fs.readSync(this.#fd, data, 0, size, offset)),
      ),
    };
  }

  override fd_read(size: number): { ret: number; data: Uint8Array } {
    const read = this.fd_pread(size, this.#position);
    if (this.#position !== null) this.#position += read.data.length;
    return read;
  }

  override fd_pwrite(data: Uint8Array, offset: bigint | number | null): { ret: number; nwritten: number } {
    const position = offset === null ? null : Number(offset);
    return { ret: 0, nwritten: real(() => fs.writeSync(this.#fd, data, 0, data.length, position)) };
  }

  override fd_write(data: Uint8Array): { ret: number; nwritten: number } {
    if (this.flags & files.O_APPEND) this.fd_seek(0n, wasi.WHENCE_END);
    const written = this.fd_pwrite(data, this.#position);
    if (this.#position !== null) this.#position += written.nwritten;
    return written;
  }

  override fd_seek(offset: bigint, whence: number): { ret: number; offset: bigint } {
    if (this.#position === null) return super.fd_seek(offset, whence);
    const position = [0, this.#position, whence === wasi.WHENCE_END ? this.#size() : 0][whence] + Number(offset);
    if (!(position >= 0)) files.fail(wasi.ERRNO_INVAL);
    this.#position = position;
    return { ret: 0, offset: BigInt(position) };
  }

  override fd_filestat_set_size(size: bigint): number {
    real(() => fs.ftruncateSync(this.#fd, Number(size)));
    return 0;
  }

  override fd_allocate(offset: bigint, length: bigint): number {
    return offset + length > this.#size() ? this.fd_filestat_set_size(offset + length) : 0;
  }

  override fd_sync(): number {
    real(() => fs.fsyncSync(this.#fd));
    return 0;
  }

  override fd_close(): number {
    real(() => fs.closeSync(this.#fd));
    return 0;
  }

  override abandon(): void {
    fs.closeSync(this.#fd);
  }
}

function open(path: string, flags: number, mode: number): files.Opened {
  const { O_RDONLY, O_WRONLY, O_RDWR } = fs.constants;
  const access = flags & files.O_WRITE ? (flags & files.O_READ ? O_RDWR : O_WRONLY) : O_RDONLY;
  const all = FLAGS.reduce((sum, [ours, theirs]) => (flags & ours ? sum | theirs : sum), access);
  return new RealFile(
    real(() => fs.openSync(path, all, mode & 0o7777)),
    flags,
  );
}

function find(path: string, followLink: boolean): files.Entry {
  const status = (): files.Status => real(() => (followLink ? fs.statSync(path) : fs.lstatSync(path)));
  status();
  return {
    status,
    setMode: (mode) => real(() => fs.chmodSync(path, mode)),
    setTimes: (accessed, modified) => real(() => fs.utimesSync(path, accessed / 1000, modified / 1000)),
  };
}

/** `start` is the working folder. */
export const realVolume = (start: string): files.Volume => ({
  start,
  open,
  find,
  access: (path, wanted) => real(() => fs.accessSync(path, wanted)),
  resolve: (path) => real(() => fs.realpathSync.native(path)),
  list: (path) => real(() => fs.readdirSync(path)),
  makeFolder: (path, mode) => real(() => fs.mkdirSync(path, mode & 0o7777)),
  removeFolder: (path) => real(() => fs.rmdirSync(path)),
  unlink: (path) => real(() => fs.unlinkSync(path)),
  rename: (from, to) => real(() => fs.renameSync(from, to)),
  link: (from, to) => real(() => fs.linkSync(from, to)),
  symlink: (target, path) => real(() => fs.symlinkSync(target, path)),
  readLink: (path) => real(() => fs.readlinkSync(path)),
  umask: (mask) => process.umask(mask),
});
