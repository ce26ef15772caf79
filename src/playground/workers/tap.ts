// Sits on a program's terminal, in any language, and tells the page what the bytes cannot show.
import { getsyx } from '../../curses/screens/cursor.ts';
import type { Language } from '../../process/system.ts';
import { host, type Tty } from '../../screen/tty.ts';
import { runLanguage } from '../../worker/language.ts';
import type { Cause, Note, TapOptions, ToTap } from './notes.ts';

/** How often to look whether the program is waiting for a key, in milliseconds. */
const INTERVAL = 15;

export const tell = (note: Note): void => postMessage(note);

export const moduleAt = (text: BlobPart): string => URL.createObjectURL(new Blob([text], { type: 'text/javascript' }));

export class Tap {
  private readonly options: TapOptions;
  private readonly heldUp: (() => void)[] = [];
  private tty?: Tty;
  private staged?: Cause['cursor'];
  private wantsKey = false;
  private unshown = 0;

  constructor(options: TapOptions) {
    this.options = options;
    addEventListener('message', ({ data }: MessageEvent<(ToTap & { curses?: string }) | null>) => {
      if (data?.curses === 'input') this.wantsKey = false;
      if (data?.tap === 'waiting?') this.answerWhenWaiting();
      if (data?.tap === 'shown' && --this.unshown === 0) for (const resume of this.heldUp.splice(0)) resume();
    });
  }

  /** Call this once the process has its terminal, before the program starts. */
  attach(causeNow: () => Cause = () => ({})): void {
    const tty = host?.tty as Tty;
    const { write } = tty;
    this.tty = Object.assign(tty, {
      heldOff: this.options.heldOff,
      onStage: (y, x) => {
        this.staged = { y, x };
      },
      outOfKeys: () => {
        this.wantsKey = true;
      },
      write: (bytes) => {
        tell({ tap: 'write', cause: { ...causeNow(), cursor: this.cursor() } });
        this.unshown++;
        write(bytes);
      },
    } satisfies Partial<Tty>);
  }

  /** For the end of each pause. See `inStep`. */
  readonly catchUp = (): Promise<void> | undefined =>
    this.options.inStep && this.unshown > 0 ? new Promise((resolve) => this.heldUp.push(resolve)) : undefined;

  /** Curses knows where the window's cursor is on the screen, except under leaveok. */
  private cursor(): Cause['cursor'] {
    const [y, x] = getsyx() ?? [-1, -1];
    return y >= 0 ? { y, x } : this.staged;
  }

  private answerWhenWaiting(): void {
    if (this.wantsKey && !this.tty?.congested) tell({ tap: 'waiting' });
    else setTimeout(() => this.answerWhenWaiting(), INTERVAL);
  }
}

/** Runs a C or Python program under a tap. Its `download` gives `file`, and its terminal hears nothing of loading. */
export function runTapped(name: string, language: Language, file: Uint8Array, options: TapOptions): void {
  const tap = new Tap(options);
  runLanguage(name, (system) => {
    const { wait } = system;
    tap.attach();
    return language(
      Object.assign(system, {
        download: async () => file,
        progress() {},
        wait: (milliseconds: number, forInput: boolean) =>
          milliseconds > 0 ? wait(milliseconds, forInput).finally(tap.catchUp) : wait(milliseconds, forInput),
      }),
    );
  });
}
