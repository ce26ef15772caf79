// What a terminal driver does to typed bytes under its modes: signals, translation, echo and cooked lines.
import type { Discipline } from '../screen/input-queue.ts';
import { NEWLINE, RETURN } from '../screen/typewriter.ts';
import { CookedLine, END_OF_FILE, echoOf } from './cooked-line.ts';
import type { Process } from './process.ts';
import { SIGINT, SIGQUIT, SIGTSTP } from './signals.ts';
import {
  COOKED,
  copyModes,
  forCurses,
  ICANON,
  ICRNL,
  IGNCR,
  INLCR,
  ISIG,
  ISTRIP,
  NOFLSH,
  type Termios,
  VINTR,
  VQUIT,
  VSUSP,
  withRaw,
} from './termios.ts';

const SIGNAL_KEYS = [
  [VINTR, SIGINT],
  [VQUIT, SIGQUIT],
  [VSUSP, SIGTSTP],
];

export class TerminalDiscipline implements Discipline {
  modes = copyModes(COOKED);
  /** Whether the modes are those of curses, and the ones that it has set aside: the shell's, or else its own. */
  private inCurses = false;
  private otherModes?: Termios;
  private raw = false;
  private echoed = '';
  private readonly line = new CookedLine((bytes) => {
    this.echoed += bytes;
  });
  private readonly process: Process;
  private readonly show: (bytes: string) => void;
  private readonly beforeCurses: () => void;

  /** `show` writes the echo. `beforeCurses` is called when curses is about to take the terminal. */
  constructor(process: Process, show: (bytes: string) => void, beforeCurses: () => void) {
    this.process = process;
    this.show = show;
    this.beforeCurses = beforeCurses;
  }

  setModes(modes: Termios): void {
    const { queue } = this.process;
    const { lflag, cc } = modes;
    if (this.modes.lflag & ICANON && !(lflag & ICANON)) {
      queue.typed = queue.typed.replaceAll(END_OF_FILE, '') + this.line.take();
    }
    this.modes = modes;
    // The host watches for the usual keys too, so that they can end a program that is stuck.
    queue.tty.setRaw?.(!(lflag & ISIG) || cc[VINTR] !== COOKED.cc[VINTR] || cc[VQUIT] !== COOKED.cc[VQUIT]);
  }

  follow(raw: boolean, suspended: boolean): void {
    if (suspended === this.inCurses) {
      if (!suspended) this.beforeCurses();
      const next = this.otherModes ?? forCurses(this.modes);
      this.otherModes = this.modes;
      this.inCurses = !suspended;
      this.setModes(next);
    }
    if (suspended || raw === this.raw) return;
    this.raw = raw;
    this.setModes(withRaw(this.modes, raw));
  }

  receive(bytes: Uint8Array): void {
    for (const byte of bytes) this.type(this.modes.iflag & ISTRIP ? byte & 0x7f : byte);
    this.showEcho();
  }

  flush(): void {
    this.line.take();
  }

  private showEcho(): void {
    if (this.echoed) this.show(this.echoed);
    this.echoed = '';
  }

  private type(typed: number): void {
    const { modes, line, process } = this;
    const { iflag, lflag } = modes;
    let byte = typed;
    if (!line.quoting) {
      if (lflag & ISIG && this.takeSignal(typed)) return;
      if (typed === RETURN && iflag & IGNCR) return;
      if (typed === RETURN && iflag & ICRNL) byte = NEWLINE;
      if (typed === NEWLINE && iflag & INLCR) byte = RETURN;
    }
    if (!(lflag & ICANON)) this.echoed += echoOf(byte, modes);
    process.queue.typed += lflag & ICANON ? line.type(byte, modes) : String.fromCharCode(byte);
  }

  /** A signal key abandons the line that is being typed. Keys that are ready to be read stay. */
  private takeSignal(byte: number): boolean {
    const { modes } = this;
    const [, signal] = SIGNAL_KEYS.find(([key]) => byte !== 0 && modes.cc[key] === byte) ?? [];
    if (!signal) return false;
    if (!(modes.lflag & NOFLSH)) this.flush();
    this.echoed += echoOf(byte, modes);
    this.showEcho();
    this.process.signals.raise(signal);
    return true;
  }
}
