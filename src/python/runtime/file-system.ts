// The part of Emscripten's `FS` that is used here, and the numbers that its libc gives to errors and flags.

export const EAGAIN = 6;
export const EINTR = 27;
export const ENETUNREACH = 40;
export const EPIPE = 64;

export const O_NONBLOCK = 0o4000;

export const POLLIN = 1;
export const POLLOUT = 4;

export interface Node {
  parent: Node;
  readonly mode: number;
}

export interface Stream {
  readonly fd: number;
  readonly node: Node;
  readonly isWrite: boolean;
  readonly stream_ops: object;
  flags: number;
}

export interface Device {
  open(stream: Stream): void;
  poll(): number;
  write(stream: Stream, heap: Int8Array, offset: number, length: number): number;
}

export interface FileSystem {
  readonly ErrnoError: new (errno: number) => Error;
  readonly filesystems: { NODEFS: unknown };
  readonly streams: (Stream | null)[];
  analyzePath(path: string, dontFollow?: boolean): { object: Node | null };
  lookupPath(path: string, options?: { parent: boolean }): { node: Node };
  stat(path: string): object;
  getPath(node: Node): string;
  isDir(mode: number): boolean;
  isFile(mode: number): boolean;
  mount(type: unknown, options: object, path: string): Node;
  chdir(path: string): void;
  makedev(major: number, minor: number): number;
  registerDevice(device: number, operations: Device): void;
  mkdev(path: string, device: number): void;
  mknod(path: string, mode: number, device: number): Node;
  mkdir(path: string): void;
  mkdirTree(path: string): void;
  readdir(path: string): string[];
  rmdir(path: string): void;
  open(path: string, flags: number): Stream;
  close(stream: Stream): void;
  readFile(path: string): Uint8Array;
  writeFile(path: string, contents: Uint8Array): void;
  truncate(path: string | Node, length: number): void;
  rename(from: string, to: string): void;
  unlink(path: string): void;
}
