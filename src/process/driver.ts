// Standard input, output and error on a terminal, as an operating system's terminal driver gives them.
import { now } from '../input/clock.ts';
import { byteText, textBytes } from '../terminfo/encoding.ts';
import { END_OF_FILE } from './cooked-line.ts';
import { TerminalDiscipline } from './discipline.ts';
import type { Process } from './process.ts';
import { copyModes, ICANON, ONLCR, OPOST, type Termios, VMIN, VTIME } from './termios.ts';
import { wait } from './wait.ts';

/** How much output may gather while the terminal is behind, in bytes. */
const MOST_GATHERED = 16_384;
const LINE_END = new RegExp(`[\n${END_OF_FILE}]`);

/** Where the standard streams lead, on a host where they need not all be the terminal. */
export interface Streams {
  isTerminal(fd: number): boolean;
  /** Writes to a stream that is not the terminal. */
  write(fd: 1 | 2, bytes: Uint8Array): void;
  /** Subscribes to the end of standard input. */
  onInputEnd(listener: () => void): void;
}

export class Driver {
  private readonly process: Process;
  private readonly streams?: Streams;
  private readonly discipline: TerminalDiscipline;
  private gathered = '';

  constructor(process: Process, streams?: Streams) {
    const { queue } = process;
    this.process = process;
    this.streams = streams;
    this.discipline = new TerminalDiscipline(
      process,
      (bytes) => this.show(bytes),
      () => this.sendGathered(),
    );
    process.atEnd.push(() => this.sendGathered());
    streams?.onInputEnd(() => {
      queue.ended = true;
      queue.wake();
    });
    // What was typed while the program loaded has to pass through the discipline too.
    const early = queue.typed;
    queue.typed = '';
    queue.discipline = {
      receive: (bytes) => {
        if (this.isTerminal(0)) this.discipline.receive(bytes);
        else queue.typed += byteText(bytes);
      },
      follow: (raw, suspended) => this.discipline.follow(raw, suspended),
      flush: () => this.discipline.flush(),
    };
    queue.discipline.receive(textBytes(early));
  }

  get rows(): number {
    return this.process.host.tty.rows;
  }

  get cols(): number {
    return this.process.host.tty.cols;
  }

  /** How many bytes there are to read. */
  get available(): number {
    return this.process.queue.typed.replaceAll(END_OF_FILE, '').length;
  }

  /** Whether a read would not have to wait. */
  get readable(): boolean {
    const { typed, ended } = this.process.queue;
    return typed !== '' || ended;
  }

  isTerminal(fd: number): boolean {
    return this.streams?.isTerminal(fd) ?? true;
  }

  getModes(): Termios {
    return copyModes(this.discipline.modes);
  }

  setModes(modes: Termios): void {
    this.discipline.setModes(copyModes(modes));
  }

  flushInput(): void {
    this.process.queue.flush();
  }

  write(fd: 1 | 2, bytes: Uint8Array): void {
    if (this.process.ended) return;
    if (this.isTerminal(fd)) this.show(byteText(bytes));
    else this.streams?.write(fd, bytes);
  }

  /** Up to `most` bytes, and in cooked mode at most a line. Undefined if there are none yet; empty at the end of file. */
  take(most: number): Uint8Array | undefined {
    const { queue, host } = this.process;
    if (!this.readable) {
      host.tty.outOfKeys?.();
      return undefined;
    }
    const lineEnd = this.isCooked ? queue.typed.slice(0, most).search(LINE_END) : -1;
    let length = lineEnd < 0 ? most : lineEnd + 1;
    if (lineEnd < 0 && most > 0 && queue.typed[most] === END_OF_FILE) length++;
    const taken = queue.typed.slice(0, length);
    queue.typed = queue.typed.slice(length);
    return textBytes(taken.replace(END_OF_FILE, ''));
  }

  /** Waits for input as the modes say, and takes it. Undefined if a signal came before any. */
  async read(most: number): Promise<Uint8Array | undefined> {
    const { process } = this;
    const { queue } = process;
    const { cc } = this.discipline.modes;
    const timed = this.isTerminal(0) && !this.isCooked;
    const least = timed ? Math.min(cc[VMIN], most) : Math.min(1, most);
    const pause = timed ? cc[VTIME] * 100 : 0;
    const ready = (): boolean => queue.typed.length >= Math.max(least, 1) || queue.ended;
    let outcome = 'input';
    while (outcome === 'input' && !ready()) {
      const seen = queue.typed.length;
      // With no least number, the timer runs from the start. Otherwise it times the gap after each byte.
      const limit = least === 0 || (seen > 0 && pause > 0) ? pause : Infinity;
      outcome = await wait(process, now() + limit, () => queue.typed.length !== seen || queue.ended);
    }
    return this.take(most) ?? (outcome === 'signal' ? undefined : new Uint8Array());
  }

  private get isCooked(): boolean {
    return this.isTerminal(0) && (this.discipline.modes.lflag & ICANON) !== 0;
  }

  private show(bytes: string): void {
    const { process } = this;
    const { oflag } = this.discipline.modes;
    const output = oflag & OPOST && oflag & ONLCR ? bytes.replaceAll('\n', '\r\n') : bytes;
    const [screen] = process.showing();
    if (screen) {
      screen.send(output);
      return;
    }
    // Many small writes cost a page more than one large one. What gathers goes out when the program next waits.
    const first = this.gathered === '';
    this.gathered += output;
    if (!process.host.tty.congested || this.gathered.length > MOST_GATHERED) this.sendGathered();
    else if (first) Promise.resolve().then(() => this.sendGathered());
  }

  private sendGathered(): void {
    const { gathered } = this;
    this.gathered = '';
    if (gathered) this.process.host.tty.write(textBytes(gathered));
  }
}
