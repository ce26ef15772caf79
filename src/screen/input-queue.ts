// What has been typed on a terminal and not yet read. Every screen on the terminal reads from the same queue, and so
// does a program's standard input.
import type { Tty } from './tty.ts';

export const CTRL_C = 3;

/** What stands between a terminal's keys and its queue, as a terminal driver's line discipline does. */
export interface Discipline {
  receive(bytes: Uint8Array): void;
  /** Told whether curses wants signal keys as ordinary keys, and whether it has set its modes aside. */
  follow(raw: boolean, suspended: boolean): void;
  /** Drops what it has not yet passed on. */
  flush?(): void;
}

export class InputQueue {
  /** One byte in each character. They are decoded on reading, as `keypad` belongs to the reader. */
  typed = '';
  /** Whether nothing more will be typed. */
  ended = false;
  /** Whether reads are to give up at once, because a signal has to be handled. */
  interrupted: () => boolean = () => false;
  discipline!: Discipline;
  /** Whoever last set the discipline's modes. */
  reader?: object;
  /** Reads that wait for something to happen. */
  readonly waiting = new Set<() => void>();
  readonly tty: Tty;
  private users = 0;
  private unsubscribe?: () => void;

  constructor(tty: Tty) {
    this.tty = tty;
    this.passKeys((byte) => {
      if (byte === CTRL_C) tty.interrupt?.();
      return byte === CTRL_C && !!tty.interrupt;
    });
  }

  /** Has bytes queued as they come. Outside raw mode, `takeSignal` may claim one first. */
  passKeys(takeSignal: (byte: number) => boolean): void {
    let isRaw = false;
    this.discipline = {
      receive: (bytes) => {
        for (const byte of bytes) if (isRaw || !takeSignal(byte)) this.typed += String.fromCharCode(byte);
      },
      follow: (raw) => {
        isRaw = raw;
        this.tty.setRaw?.(raw);
      },
    };
  }

  /** Listens to the terminal until as many calls of {@link release}. */
  hold(): void {
    if (this.users++ > 0) return;
    this.unsubscribe = this.tty.onInput((bytes) => {
      this.discipline.receive(bytes);
      this.wake();
    });
  }

  release(): void {
    if (--this.users > 0) return;
    this.unsubscribe?.();
    queues.delete(this.tty);
  }

  /** Lets waiting reads look again. */
  wake(): void {
    for (const wake of this.waiting) wake();
  }

  /** Drops all that has been typed so far, even what has yet to arrive. */
  flush(): void {
    this.tty.dropTyped?.();
    this.discipline.flush?.();
    this.typed = '';
  }
}

const queues = /* @__PURE__ */ new WeakMap<Tty, InputQueue>();

export function queueOf(tty: Tty): InputQueue {
  const queue = queues.get(tty) ?? new InputQueue(tty);
  queues.set(tty, queue);
  return queue;
}
