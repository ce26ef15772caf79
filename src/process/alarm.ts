// The timer behind `alarm` and `setitimer`.
import { now, sleepUntil } from '../input/clock.ts';
import { SIGALRM, type Signals } from './signals.ts';

/** The milliseconds until the next `SIGALRM`, or 0 if none will come, and between later ones. */
type Setting = [left: number, interval: number];

export class Alarm {
  private deadline = Infinity;
  private interval = 0;
  private running = false;
  private readonly sleepers = new Set<() => void>();
  private readonly signals: Signals;

  constructor(signals: Signals) {
    this.signals = signals;
    signals.poll = () => this.check();
  }

  get(): Setting {
    this.check();
    return this.deadline === Infinity ? [0, 0] : [Math.max(this.deadline - now(), 0.001), this.interval];
  }

  /** Raises `SIGALRM` after `milliseconds`, and then at each `interval`; 0 means never. Gives the earlier setting. */
  set(milliseconds: number, interval: number): Setting {
    const before = this.get();
    this.deadline = milliseconds > 0 ? now() + milliseconds : Infinity;
    this.interval = interval;
    for (const wake of this.sleepers) wake();
    if (!this.running) this.run();
    return before;
  }

  private check(): void {
    const { deadline, interval } = this;
    if (deadline === Infinity || now() < deadline) return;
    // Ticks that were missed count as one, and the next keeps the beat.
    this.deadline += interval > 0 ? (Math.floor((now() - deadline) / interval) + 1) * interval : Infinity;
    this.signals.raise(SIGALRM);
  }

  private async run(): Promise<void> {
    this.running = true;
    while (this.deadline < Infinity) {
      await sleepUntil(this.deadline, this.sleepers);
      this.check();
    }
    this.running = false;
  }
}
