// The standard streams and /dev/tty, on the process's terminal driver.
import type { Driver } from '../../process/driver.ts';
import { type Device, EAGAIN, EINTR, O_NONBLOCK, POLLIN, POLLOUT, type Stream } from '../runtime/file-system.ts';
import type { Stack } from '../runtime/jspi.ts';
import { fs, type Imports, markAsTerminal, memory } from '../runtime/pyodide.ts';

const [O_RDONLY, O_WRONLY] = [0, 1];
const F_SETFL = 4;
const [TCGETS, TCSETS, TCSETSW, TCSETSF, TCFLSH] = [0x5401, 0x5402, 0x5403, 0x5404, 0x540b];
const [TIOCGWINSZ, FIONREAD, FIONBIO] = [0x5413, 0x541b, 0x5421];
const TCOFLUSH = 1;
/** Where a `struct termios` has its control characters, and how many. */
const [CONTROLS, CONTROL_COUNT] = [17, 32];

const STANDARD = ['stdin', 'stdout', 'stderr'];
const [TTY_MAJOR, STANDARD_MAJOR] = [5, 136];

/** For each of our devices, the standard stream that it is. */
const devices = new WeakMap<object, number>();

const standardOf = (stream: Stream | null | undefined): number | undefined => devices.get(stream?.stream_ops ?? {});

/** Whether a descriptor reads from the terminal, or whatever else standard input is. */
export const isInput = (fd: number): boolean => standardOf(fs.streams[fd]) === 0;

function device(terminal: Driver, standard: number, onWrite?: (bytes: Uint8Array) => void): Device {
  const operations: Device = {
    open: (stream) => terminal.isTerminal(standard) && markAsTerminal(Object.assign(stream, { seekable: false })),
    poll: () => POLLOUT | (standard === 0 && terminal.readable ? POLLIN : 0),
    write(_stream, heap, offset, length) {
      const bytes = new Uint8Array(heap.subarray(offset, offset + length));
      terminal.write(standard === 2 ? 2 : 1, bytes);
      onWrite?.(bytes);
      return length;
    },
  };
  devices.set(operations, standard);
  return operations;
}

/** `onError` is told what is written to standard error. */
export function openStandardStreams(terminal: Driver, onError: (bytes: Uint8Array) => void): void {
  fs.registerDevice(fs.makedev(TTY_MAJOR, 0), device(terminal, 0));
  for (const [fd, name] of STANDARD.entries()) {
    const id = fs.makedev(STANDARD_MAJOR, fd);
    fs.registerDevice(id, device(terminal, fd, fd === 2 ? onError : undefined));
    fs.mkdev(`/dev/${name}`, id);
    fs.open(`/dev/${name}`, fd === 0 ? O_RDONLY : O_WRONLY);
  }
}

/** Reads into the first of C's buffers that has room, which a terminal's short read allows. Gives an error number. */
function read(
  terminal: Driver,
  stream: Stream,
  buffers: number,
  count: number,
  total: number,
): number | Promise<number> {
  const pairs = memory.words().subarray(buffers >>> 2, (buffers >>> 2) + 2 * count);
  const at = pairs.findIndex((length, index) => index % 2 === 1 && length > 0);
  const [start, room] = at < 0 ? [0, 0] : [pairs[at - 1] >>> 0, pairs[at]];
  const store = (bytes: Uint8Array | undefined, otherwise: number): number => {
    if (!bytes) return otherwise;
    memory.bytes().set(bytes, start);
    memory.words()[total >>> 2] = bytes.length;
    return 0;
  };
  if (stream.flags & O_NONBLOCK) return store(terminal.take(room), EAGAIN);
  return terminal.read(room).then((bytes) => store(bytes, EINTR));
}

/** Carries out a request if it is one for a terminal, and says whether it was. */
function control(terminal: Driver, request: number, argument: number): boolean {
  const [bytes, words, word] = [memory.bytes(), memory.words(), argument >>> 2];
  const controls = bytes.subarray(argument + CONTROLS, argument + CONTROLS + CONTROL_COUNT);
  if (request === TCGETS) {
    const { iflag, oflag, cflag, lflag, cc } = terminal.getModes();
    words.set([iflag, oflag, cflag, lflag], word);
    controls.fill(0).set(cc);
  } else if ([TCSETS, TCSETSW, TCSETSF].includes(request)) {
    const [iflag, oflag, cflag, lflag] = words.subarray(word, word + 4);
    if (request === TCSETSF) terminal.flushInput();
    terminal.setModes({ iflag, oflag, cflag, lflag, cc: [...controls] });
  } else if (request === TCFLSH) {
    if (argument !== TCOFLUSH) terminal.flushInput();
  } else if (request === TIOCGWINSZ) {
    const { rows, cols } = terminal;
    // The size in pixels is left alone. Many programs give room for these 4 bytes only, which Python now checks.
    bytes.set([rows, rows >> 8, cols, cols >> 8], argument);
  } else if (request === FIONREAD) {
    new DataView(bytes.buffer).setInt32(argument, terminal.available, true);
  } else {
    return false;
  }
  return true;
}

/** Emscripten can make a stream non-blocking, and not the reverse. */
function setBlocking(fd: number, blocking: boolean): boolean {
  const stream = fs.streams[fd];
  if (stream) stream.flags = blocking ? stream.flags & ~O_NONBLOCK : stream.flags | O_NONBLOCK;
  return Boolean(stream);
}

const wordAt = (address: number): number => memory.words()[address >>> 2] >>> 0;

export function terminalImports(terminal: Driver, stack: Stack, original: Imports): Partial<Imports> {
  return {
    read: stack.blocking(4, (fd, ...rest) => {
      const [buffers, count, total] = rest;
      return isInput(fd) ? read(terminal, fs.streams[fd] as Stream, buffers, count, total) : original.read(fd, ...rest);
    }),
    ioctl(fd, request, rest) {
      if (request === FIONBIO && setBlocking(fd, wordAt(wordAt(rest)) === 0)) return 0;
      const standard = standardOf(fs.streams[fd]);
      const isOurs = standard !== undefined && terminal.isTerminal(standard);
      return isOurs && control(terminal, request, wordAt(rest)) ? 0 : original.ioctl(fd, request, rest);
    },
    fcntl(fd, command, rest) {
      if (command === F_SETFL) setBlocking(fd, true);
      return original.fcntl(fd, command, rest);
    },
  };
}
