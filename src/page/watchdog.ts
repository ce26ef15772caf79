// Ends a program that does not answer Ctrl-C. One that hears it decides for itself; one that is stuck never hears it.

/** How long a program has to answer, in milliseconds: usually, and if it has a handler and may only be busy. */
const GRACE = 500;
const HANDLER_GRACE = 5000;

export class Watchdog {
  private raw = false;
  private handled = false;
  private unanswered = 0;
  private timer?: ReturnType<typeof setTimeout>;
  private readonly end: () => void;

  constructor(end: () => void) {
    this.end = end;
  }

  /** Takes a Ctrl-C. A second one that finds the first unanswered cuts a handler's grace short. */
  press(): void {
    if (!this.raw && ++this.unanswered <= (this.handled ? 2 : 1)) this.arm();
  }

  setRaw(raw: boolean): void {
    this.raw = raw;
    if (raw) this.dismiss();
  }

  setHandled(handled: boolean): void {
    this.handled = handled;
    if (this.unanswered === 1) this.arm();
  }

  dismiss(): void {
    clearTimeout(this.timer);
    this.unanswered = 0;
  }

  private arm(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(this.end, this.handled && this.unanswered === 1 ? HANDLER_GRACE : GRACE);
  }
}
