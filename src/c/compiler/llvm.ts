// Runs one of LLVM's tools. They are all in one WASI program, which is told by its first argument which to be.
import { ConsoleStdout, Fd, File, type Inode, OpenFile, WASI, wasi } from '@bjorn3/browser_wasi_shim';
import { concat, encode } from './bytes.ts';
import type { Files } from './files.ts';

export interface Job {
  /** The tool's name, then its arguments. */
  args: string[];
  files: Files;
  stdin?: Uint8Array;
}

export interface Outcome {
  code: number;
  stdout: Uint8Array;
  stderr: Uint8Array;
  /** By absolute path. The tool changes nothing itself. */
  written: Map<string, Uint8Array>;
}

/** The root folder: reads fall through to `files`, and writes stay in memory. */
class Root extends Fd {
  readonly written = new Map<string, File>();
  readonly #files: Files;
  readonly #opened = new Map<string, File>();

  constructor(files: Files) {
    super();
    this.#files = files;
  }

  #find(path: string): File | undefined {
    const written = this.written.get(`/${path}`);
    if (written) return written;
    const entry = this.#files(`/${path}`);
    if (!entry) return undefined;
    // Clang tells files apart by their inodes.
    const file = this.#opened.get(entry.realPath) ?? (entry.bytes ? new SharedFile(entry.bytes) : new Folder([]));
    this.#opened.set(entry.realPath, file);
    return file;
  }

  override fd_prestat_get() {
    return { ret: 0, prestat: wasi.Prestat.dir('/') };
  }

  override fd_fdstat_get() {
    return { ret: 0, fdstat: new wasi.Fdstat(wasi.FILETYPE_DIRECTORY, 0) };
  }

  override path_filestat_get(_flags: number, path: string) {
    const file = this.#find(path);
    return { ret: file ? 0 : wasi.ERRNO_NOENT, filestat: file?.stat() ?? null };
  }

  override path_open(_flags: number, path: string, how: number) {
    if (how & wasi.OFLAGS_CREAT) this.written.set(`/${path}`, new File([]));
    const file = this.#find(path);
    if (!file) return { ret: wasi.ERRNO_NOENT, fd_obj: null };
    return file instanceof Folder ? { ret: wasi.ERRNO_ISDIR, fd_obj: null } : { ret: 0, fd_obj: new OpenFile(file) };
  }

  override path_readlink() {
    return { ret: wasi.ERRNO_INVAL, data: null };
  }

  override path_unlink(path: string) {
    const file = this.written.get(`/${path}`) ?? null;
    return { ret: this.path_unlink_file(path), inode_obj: file };
  }

  override path_unlink_file(path: string) {
    return this.written.delete(`/${path}`) ? 0 : wasi.ERRNO_NOENT;
  }

  override path_link(path: string, file: Inode) {
    this.written.set(`/${path}`, file as File);
    return 0;
  }
}

/** A file on the caller's bytes, where `File` would copy them. */
class SharedFile extends File {
  constructor(bytes: Uint8Array) {
    super([]);
    this.data = bytes;
  }
}

class Folder extends File {
  override stat() {
    return new wasi.Filestat(this.ino, wasi.FILETYPE_DIRECTORY, 0n);
  }
}

export async function runLlvm(
  llvm: WebAssembly.Module,
  { args, files, stdin = new Uint8Array() }: Job,
): Promise<Outcome> {
  const root = new Root(files);
  const printed: Uint8Array[][] = [[], []];
  const streams = printed.map((parts) => new ConsoleStdout((bytes) => parts.push(bytes)));
  const argv = ['llvm', ...args];
  const system = new WASI(argv, [], [new OpenFile(new SharedFile(stdin)), ...streams, root], { debug: false });
  // The library's own counts UTF-16 units, and so leaves too little room for a name such as "größe.c".
  system.wasiImport.args_sizes_get = (count: number, size: number) => {
    const memory = new DataView(system.inst.exports.memory.buffer);
    memory.setUint32(count, argv.length, true);
    memory.setUint32(size, encode(argv.join(' ')).length + 1, true);
    return 0;
  };
  const imports = { wasi_snapshot_preview1: system.wasiImport };
  const instance = await WebAssembly.instantiate(llvm, imports);
  const code = system.start(instance as unknown as Parameters<WASI['start']>[0]);
  const written = new Map([...root.written].map(([path, file]) => [path, file.data]));
  return { code, stdout: concat(printed[0]), stderr: concat(printed[1]), written };
}
