// A process's signals: what each does, which are blocked, and which wait for their handlers. They have Linux's numbers.

export const SIGHUP = 1;
export const SIGINT = 2;
export const SIGQUIT = 3;
export const SIGKILL = 9;
export const SIGUSR1 = 10;
export const SIGUSR2 = 12;
export const SIGALRM = 14;
export const SIGTERM = 15;
export const SIGCHLD = 17;
export const SIGCONT = 18;
export const SIGSTOP = 19;
export const SIGTSTP = 20;
export const SIGTTIN = 21;
export const SIGTTOU = 22;
export const SIGURG = 23;
export const SIGWINCH = 28;

/** The signals that can come from outside a program. */
export const OUTSIDE_SIGNALS = {
  SIGHUP,
  SIGINT,
  SIGQUIT,
  SIGUSR1,
  SIGUSR2,
  SIGALRM,
  SIGTERM,
  SIGCONT,
  SIGTSTP,
  SIGWINCH,
};

export type SignalName = keyof typeof OUTSIDE_SIGNALS;
export type Action = 'default' | 'ignore' | 'catch';

const IGNORED_BY_DEFAULT = [SIGCHLD, SIGCONT, SIGURG, SIGWINCH];
const STOPPING = [SIGSTOP, SIGTSTP, SIGTTIN, SIGTTOU];

const bit = (signal: number): bigint => 1n << BigInt(signal - 1);
const isFixed = (signal: number): boolean => signal === SIGKILL || signal === SIGSTOP;
const lowest = (set: bigint): number => (set & -set).toString(2).length;

/** What signals do to their process. */
export interface Effects {
  end(signal: number): void;
  stop(): void;
  /** A signal has become ready to {@link Signals.take}. */
  due(): void;
  /** A signal has gained or lost an action other than its default. */
  handled(signal: number, handled: boolean): void;
}

export class Signals {
  /** The signals that have been raised and not yet taken, as bit `signal - 1`. */
  pending = 0n;
  /** Raises what has come due without the event loop's having turned. */
  poll?: () => void;
  private mask = 0n;
  private readonly actions = new Map<number, Action>();
  private readonly effects: Effects;

  constructor(effects: Effects) {
    this.effects = effects;
  }

  get blocked(): bigint {
    return this.mask;
  }

  set blocked(mask: bigint) {
    const freed = this.pending & this.mask & ~mask;
    this.mask = mask & ~(bit(SIGKILL) | bit(SIGSTOP));
    this.pending &= ~freed;
    for (let rest = freed; rest; rest &= rest - 1n) this.raise(lowest(rest));
  }

  /** Whether a handler has to run. */
  get due(): boolean {
    this.poll?.();
    return this.pending !== 0n && (this.pending & ~this.mask) !== 0n;
  }

  isHandled(signal: number): boolean {
    return this.actions.has(signal);
  }

  setAction(signal: number, action: Action): void {
    if (isFixed(signal)) return;
    const wasHandled = this.isHandled(signal);
    if (action === 'default') this.actions.delete(signal);
    else this.actions.set(signal, action);
    if (wasHandled !== this.isHandled(signal)) this.effects.handled(signal, !wasHandled);
    if (action === 'catch' || !(this.pending & bit(signal))) return;
    this.pending &= ~bit(signal);
    if (action === 'default') this.raise(signal);
  }

  raise(signal: number): void {
    const action = this.actions.get(signal);
    if (this.mask & bit(signal) || action === 'catch') {
      this.pending |= bit(signal);
      if (!(this.mask & bit(signal))) this.effects.due();
    } else if (!action && STOPPING.includes(signal)) {
      this.effects.stop();
    } else if (!action && !IGNORED_BY_DEFAULT.includes(signal)) {
      this.effects.end(signal);
    }
  }

  /** The lowest signal whose handler has to run, or 0. Running it is left to the caller. */
  take(): number {
    if (!this.due) return 0;
    const signal = lowest(this.pending & ~this.mask);
    this.pending &= ~bit(signal);
    return signal;
  }
}
