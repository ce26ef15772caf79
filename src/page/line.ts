import { byteTime } from '../worker/messages.ts';

/** How often a paced line delivers, in milliseconds. */
const TICK = 12;

/** Carries writes to the terminal in order: at once, or at the pace of a serial line. */
export class Line {
  private readonly queue: Uint8Array[] = [];
  // xterm.js loses characters when it decodes bytes that are split in certain places.
  private readonly decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  private readonly deliver: (text: string, completes?: Uint8Array) => void;
  private byteTime: number;
  /** How much of the first write has gone, and when that write began. */
  private delivered = 0;
  private began = 0;
  private timer?: ReturnType<typeof setTimeout>;
  private onIdle?: () => void;

  /** `deliver` gets each piece of text, and with a write's last piece the whole write. */
  constructor(baud: number | undefined, deliver: (text: string, completes?: Uint8Array) => void) {
    this.byteTime = byteTime(baud);
    this.deliver = deliver;
  }

  get busy(): boolean {
    return this.queue.length > 0;
  }

  write(bytes: Uint8Array): void {
    if (!this.busy) this.began = performance.now();
    this.queue.push(bytes);
    this.advance();
  }

  /** Calls back once, when all that was written has been delivered. */
  whenIdle(callback: () => void): void {
    this.onIdle = callback;
    this.advance();
  }

  /** Gives up the pace, and delivers everything now. */
  hurry(): void {
    this.byteTime = 0;
    this.advance();
  }

  /** Drops whatever has not been delivered. */
  close(): void {
    clearTimeout(this.timer);
    this.queue.length = 0;
    this.onIdle = undefined;
  }

  /** Delivers what is due by the clock, so that late timers do not slow the line. */
  private advance(): void {
    clearTimeout(this.timer);
    while (this.busy) {
      const [bytes] = this.queue;
      const due = this.byteTime ? Math.floor((performance.now() - this.began) / this.byteTime) : bytes.length;
      const text = this.decoder.decode(bytes.subarray(this.delivered, due), { stream: true });
      if (due < bytes.length) {
        this.delivered = Math.max(due, this.delivered);
        this.timer = setTimeout(() => this.advance(), TICK);
        if (text) this.deliver(text);
        return;
      }
      this.queue.shift();
      this.delivered = 0;
      this.began += bytes.length * this.byteTime;
      this.deliver(text, bytes);
    }
    const { onIdle } = this;
    this.onIdle = undefined;
    onIdle?.();
  }
}
