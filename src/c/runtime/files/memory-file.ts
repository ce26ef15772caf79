// A file or folder in memory: the shim's, with the modes, times and flags that it lacks.
import { Directory, File, type Inode, OpenFile, wasi } from '@bjorn3/browser_wasi_shim';
import { type Entry, fail, O_APPEND, O_READ, O_WRITE, Opened, S_IFDIR, S_IFREG, type Status } from './volume.ts';

const LARGEST_FILE = 256 * 2 ** 20;

export class MemoryEntry implements Entry {
  readonly inode: Inode;
  /** A file's contents when it was last closed, which is what may be saved. A new file has none. */
  whole?: Uint8Array;
  readonly #status: Status;

  constructor(inode: Inode, mode: number, { uid, gid }: { uid: number; gid: number }) {
    this.inode = inode;
    this.#status = { mode, uid, gid, dev: 1, ino: Number(inode.ino), nlink: 1 };
    this.touch();
  }

  status(): Status {
    const { inode } = this;
    const kind = inode instanceof Directory ? S_IFDIR : S_IFREG;
    return { ...this.#status, mode: kind | this.#status.mode, size: inode instanceof File ? inode.data.length : 0 };
  }

  setMode(mode: number): void {
    this.#status.mode = mode;
  }

  setTimes(accessed: number, modified: number): void {
    Object.assign(this.#status, { atimeMs: accessed, mtimeMs: modified, ctimeMs: Date.now() });
  }

  touch(): void {
    this.setTimes(Date.now(), Date.now());
  }
}

export class MemoryFile extends Opened {
  declare readonly entry: MemoryEntry;
  readonly #open: OpenFile;
  readonly #save: () => void;
  #changed: boolean;

  /** `changed` says that opening it has made or emptied it. `save` is called when its changes are whole. */
  constructor(entry: MemoryEntry, flags: number, changed: boolean, save: () => void) {
    super(entry, flags);
    this.#open = new OpenFile(entry.inode as File);
    this.#changed = changed;
    this.#save = save;
  }

  /** Sets the length. The shim would copy the whole file for each write that adds to it, so room is kept spare. */
  #resize(length: number): void {
    if (length > LARGEST_FILE) fail(wasi.ERRNO_FBIG);
    const { file } = this.#open;
    const old = file.data;
    const fits = length <= old.buffer.byteLength;
    file.data = new Uint8Array(fits ? old.buffer : new ArrayBuffer(Math.min(2 * length, LARGEST_FILE)), 0, length);
    if (fits) file.data.fill(0, old.length);
    else file.data.set(old);
    this.#changed = true;
    this.entry.touch();
  }

  override fd_filestat_set_size(size: bigint): number {
    if (!(this.flags & O_WRITE)) return wasi.ERRNO_INVAL;
    this.#resize(Number(size));
    return 0;
  }

  override fd_allocate(offset: bigint, length: bigint): number {
    return offset + length > this.#open.file.size ? this.fd_filestat_set_size(offset + length) : 0;
  }

  override fd_read(size: number): { ret: number; data: Uint8Array } {
    return this.#open.fd_read(size);
  }

  override fd_pread(size: number, offset: bigint): { ret: number; data: Uint8Array } {
    this.require(O_READ);
    return this.#open.fd_pread(size, offset);
  }

  override fd_write(data: Uint8Array): { ret: number; nwritten: number } {
    if (this.flags & O_APPEND) this.fd_seek(0n, wasi.WHENCE_END);
    const written = this.fd_pwrite(data, this.#open.file_pos);
    this.#open.file_pos += BigInt(written.nwritten);
    return written;
  }

  override fd_pwrite(data: Uint8Array, offset: bigint): { ret: number; nwritten: number } {
    this.require(O_WRITE);
    if (data.length === 0) return { ret: 0, nwritten: 0 };
    this.#resize(Math.max(this.#open.file.data.length, Number(offset) + data.length));
    return this.#open.fd_pwrite(data, offset);
  }

  override fd_seek(offset: bigint, whence: number): { ret: number; offset: bigint } {
    return this.#open.fd_seek(offset, whence);
  }

  override fd_sync(): number {
    if (this.#changed) {
      this.#changed = false;
      this.entry.whole = this.#open.file.data.slice();
      this.#save();
    }
    return 0;
  }

  override fd_close(): number {
    return this.fd_sync();
  }
}
