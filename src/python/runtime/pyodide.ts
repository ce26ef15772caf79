// Every use of what is private to Pyodide, and to the Emscripten runtime inside it. It holds for one version only.
//
// Pyodide is started as a plain CPython for Emscripten, without `loadPyodide`. That leaves out its bridge to
// JavaScript, which imports 150 modules and replaces asyncio's event loop, and lets Python run the program's file
// itself. The rest of src/python uses CPython's C API, libc, and Emscripten's documented `FS`.
import type { Exports } from './exports.ts';
import type { FileSystem, Node, Stream } from './file-system.ts';

export const PYODIDE_VERSION = '314.0.8';
export const PYTHON_VERSION = '3.14';

/** A function that the interpreter imports or exports. Its arguments are numbers and addresses. */
export type Call = (...args: number[]) => number;

/** The imports that we replace, by our names and by theirs. */
const IMPORTS = {
  read: 'fd_read',
  sync: 'fd_sync',
  syncData: '__syscall_fdatasync',
  poll: '__syscall_poll',
  ioctl: '__syscall_ioctl',
  fcntl: '__syscall_fcntl64',
  exit: 'exit',
  exitAtOnce: 'proc_exit',
  userId: '__syscall_getuid32_js',
  /** Called at every 50th jump or call of Python code. It gives the number of a signal that has come, or 0. */
  tick: '_Py_CheckEmscriptenSignals_Helper',
  /** How `ctypes` calls C. */
  foreignCall: 'ffi_call_js',
} as const;

export type Imports = Record<keyof typeof IMPORTS, Call>;

/** What a socket does. `receive` gives null at the end of its input. */
export interface Connection {
  poll(): number;
  send(bytes: Uint8Array): void;
  receive(most: number): Uint8Array | null;
  close(): void;
}

interface Module {
  API: { version?: string; config: object; runtimeEnv: object };
  FS: FileSystem & {
    root: Node | null;
    hashAddNode(node: Node): void;
    hashRemoveNode(node: Node): void;
  };
  ENV: Record<string, string | undefined>;
  SOCKFS: { websocket_sock_ops: object; getSocket(fd: number): { sock_ops: object; stream: Stream } };
  HEAPU8: Uint8Array;
  HEAP32: Int32Array;
  UTF8ToString(address: number): string;
  stringToNewUTF8(text: string): number;
  addFunction(call: unknown, signature?: string): number;
  _Py_EMSCRIPTEN_SIGNAL_HANDLING: number;
}

/** The default export of `pyodide.asm.mjs`. */
export type Factory = (settings: object) => Promise<unknown>;

let module: Module;
/** Views of the memory, which become empty when it grows. */
let bytes: Uint8Array;
let words: Int32Array;

/** The running interpreter's C functions. Like the screen, there is one interpreter at a time. */
export let c: Exports;
/** Objects of the running interpreter that calls often need. */
export const known = { None: 0, int: 0 };
/** The running interpreter's files. */
export let fs: FileSystem;

/** The interpreter's memory. A view is good only until the next call into it, which may grow the memory. */
export const memory = {
  bytes(): Uint8Array {
    if (bytes.length === 0) bytes = module.HEAPU8;
    return bytes;
  },
  words(): Int32Array {
    if (words.length === 0) words = module.HEAP32;
    return words;
  },
};

export const readCString = (address: number): string => module.UTF8ToString(address);
export const newCString = (text: string): number => module.stringToNewUTF8(text);

/** A C pointer to a function, which needs an Emscripten signature unless it is WebAssembly's own. */
export const functionPointer = (call: unknown, signature?: string): number => module.addFunction(call, signature);

/** Makes an interpreter, as yet not started, and makes it the running one. */
export async function instantiate(
  factory: Factory,
  code: WebAssembly.Module,
  env: Readonly<Record<string, string | undefined>>,
  replace: (original: Imports) => Partial<Imports>,
): Promise<void> {
  const names = Object.keys(IMPORTS) as (keyof Imports)[];
  const created = await new Promise((resolve, reject) => {
    const settings = {
      API: { config: {}, runtimeEnv: {} },
      noInitialRun: true,
      noFSInit: true,
      preRun: [({ ENV }: Module) => Object.assign(ENV, { _: undefined }, env)],
      instantiateWasm(imports: { env: Record<string, unknown> }, done: (...made: unknown[]) => void) {
        const replaced = replace(
          Object.fromEntries(names.map((name) => [name, imports.env[IMPORTS[name]]])) as Imports,
        );
        for (const name of names) imports.env[IMPORTS[name]] = replaced[name] ?? imports.env[IMPORTS[name]];
        // These two belong to the bridge, and have only to be there.
        imports.env.Jsv_GetError_import = imports.env.JsvError_Check = () => 0;
        WebAssembly.instantiate(code, imports as WebAssembly.Imports)
          .then((instance) => {
            c = instance.exports as unknown as Exports;
            done(instance, code);
          })
          .catch(reject);
      },
    };
    factory(settings).then(resolve, reject);
  });
  module = created as Module;
  if (module.API.version !== PYODIDE_VERSION) {
    throw new Error(`Pyodide ${module.API.version} was found, and webcurses needs ${PYODIDE_VERSION}`);
  }
  ({ FS: fs, HEAPU8: bytes, HEAP32: words } = module);
  Object.assign(known, { None: c._Py_NoneStruct.value, int: c.PyLong_Type.value });
  words[module._Py_EMSCRIPTEN_SIGNAL_HANDLING >> 2] = 1;
}

/** Makes a file whose bytes are worked out when they are first read. */
export function createLazyFile(path: string, size: number, load: () => Uint8Array): void {
  const node = Object.assign(fs.mknod(path, 0o100444, 0), { usedBytes: size });
  let contents: Uint8Array | undefined;
  Object.defineProperty(node, 'contents', { get: () => (contents ??= load()) });
}

/** Under Node, makes the real files the root, but for the folders `kept`, which stay in memory. */
export function mountRealRoot(kept: string[]): void {
  const { FS } = module;
  const nodes = kept.map((path) => FS.lookupPath(path).node);
  FS.root = null;
  const root = FS.mount(FS.filesystems.NODEFS, { root: '/' }, '/');
  for (const node of nodes) {
    FS.hashRemoveNode(node);
    node.parent = root;
    FS.hashAddNode(node);
  }
}

/** Makes `isatty` true of a stream. */
export const markAsTerminal = (stream: Stream): void => void Object.assign(stream, { tty: { ops: {} } });

/** Emscripten's sockets are WebSockets. This makes whatever would reach the network call `refuse`. */
export function disconnectSockets(refuse: () => never): void {
  const refused = ['connect', 'bind', 'listen', 'accept', 'sendmsg', 'recvmsg', 'ioctl'].map((name) => [name, refuse]);
  module.SOCKFS.websocket_sock_ops = { ...Object.fromEntries(refused), poll: () => 0, close: () => 0 };
}

export function connectSocket(fd: number, connection: Connection): void {
  const socket = module.SOCKFS.getSocket(fd);
  const { node } = socket.stream;
  // `signal.set_wakeup_fd` calls `fstat`, which Emscripten's sockets lack.
  Object.assign(node, { node_ops: { getattr: () => ({ ...fs.stat('/dev/null'), mode: node.mode }) } });
  socket.sock_ops = {
    ...module.SOCKFS.websocket_sock_ops,
    poll: connection.poll,
    close: connection.close,
    sendmsg(_socket: unknown, heap: Int8Array, offset: number, length: number) {
      connection.send(new Uint8Array(heap.subarray(offset, offset + length)));
      return length;
    },
    recvmsg(_socket: unknown, most: number) {
      const buffer = connection.receive(most);
      return buffer && { buffer, addr: '127.0.0.1', port: 0 };
    },
  };
}
