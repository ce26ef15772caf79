// Capabilities that take numbers, each with its price in bytes. One whose string is a plain ECMA-48 control sequence
// is written directly, and if `terse` with its defaults left out; any other is expanded by the terminfo rules.
import { compile, withoutPadding } from '../terminfo/expand.ts';
import { digits, type Output } from './output.ts';

/** The price of what a terminal cannot do. */
export const NEVER = 1_000_000;
export const CSI = '\x1b[';

/** The final byte of `capability`, if it is `CSI`, then `parameters`, then that byte; otherwise 0. */
function finalByte(capability: string, parameters: string): number {
  const text = withoutPadding(capability);
  return text.slice(0, -1) === CSI + parameters ? text.charCodeAt(text.length - 1) : 0;
}

/** An action done `n` times, as `cuf` is with its single form `cuf1`; or, with `origin` 1, a move to place `n`. */
export class Counted {
  readonly exists: boolean;
  private readonly terse: boolean;
  private readonly once: string;
  private readonly final: number;
  private readonly expand: ((n: number) => string) | undefined;
  private readonly expanded: string[] = [];
  /** The prices of the usual counts; 0 until one is asked for. */
  private readonly prices = new Int32Array(256);

  constructor(terse: boolean, many = '', once = '', origin = 0) {
    const expand = compile(many);
    this.terse = terse;
    this.exists = !!(many || once);
    this.once = withoutPadding(once);
    this.final = finalByte(many, origin ? '%i%p1%d' : '%p1%d');
    this.expand = many ? (n) => (this.expanded[n] ??= withoutPadding(expand(n - origin))) : undefined;
  }

  price(n: number): number {
    return this.prices[n] || this.findPrice(n);
  }

  private findPrice(n: number): number {
    const price = Math.min(this.countedCost(n), this.repeatedCost(n));
    if (n < this.prices.length) this.prices[n] = price;
    return price;
  }

  private countedCost(n: number): number {
    if (this.final) return n === 1 && this.terse ? 3 : 3 + digits(n);
    return this.expand ? this.expand(n).length : NEVER;
  }

  private repeatedCost(n: number): number {
    return this.once ? this.once.length * n : NEVER;
  }

  send(out: Output, n: number): void {
    if (this.repeatedCost(n) === this.price(n)) {
      for (let i = 0; i < n; i++) out.raw(this.once);
    } else if (this.final) {
      out.control();
      if (n > 1 || !this.terse) out.number(n);
      out.byte(this.final);
    } else if (this.expand) {
      out.raw(this.expand(n));
    }
  }
}

/** A capability of two places counted from 0, as `cup` and `csr` are. */
export class Placed {
  readonly exists: boolean;
  private readonly terse: boolean;
  private readonly final: number;
  private readonly expand: ((first: number, second: number) => string) | undefined;

  constructor(terse: boolean, capability = '') {
    const expand = compile(capability);
    this.exists = capability !== '';
    this.final = finalByte(capability, '%i%p1%d;%p2%d');
    this.terse = terse;
    this.expand = capability ? (first, second) => withoutPadding(expand(first, second)) : undefined;
  }

  /** `usual` is the value that the second place has when it is left out. */
  price(first: number, second: number, usual: number): number {
    if (!this.final) return this.expand ? this.expand(first, second).length : NEVER;
    const { terse } = this;
    return 3 + (terse && !first ? 0 : digits(first + 1)) + (terse && second === usual ? 0 : 1 + digits(second + 1));
  }

  send(out: Output, first: number, second: number, usual: number): void {
    if (this.final) {
      out.control();
      if (first || !this.terse) out.number(first + 1);
      if (second !== usual || !this.terse) {
        out.byte(0x3b);
        out.number(second + 1);
      }
      out.byte(this.final);
    } else if (this.expand) {
      out.raw(this.expand(first, second));
    }
  }
}
