/** The number of decimal digits of a count, a coordinate or a colour's component. */
export const digits = (n: number): number => (n < 10 ? 1 : n < 100 ? 2 : n < 1000 ? 3 : n < 10000 ? 4 : 5);

/** The number of bytes that UTF-8 takes for a code point. */
export const utf8Length = (code: number): number => (code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4);

/** The bytes of one update. Setting `length` lower takes bytes back. */
export class Output {
  length = 0;
  private bytes = new Uint8Array(4096);

  byte(value: number): void {
    if (this.length === this.bytes.length) this.grow();
    this.bytes[this.length++] = value;
  }

  /** Adds a string that holds one byte in each character. */
  raw(text: string): void {
    for (let i = 0; i < text.length; i++) this.byte(text.charCodeAt(i));
  }

  /** Starts a control sequence: `ESC [`. */
  control(): void {
    this.byte(0x1b);
    this.byte(0x5b);
  }

  number(n: number): void {
    const tens = (n / 10) | 0;
    // Most numbers have one or two digits, and are written faster without a further call.
    if (tens > 9) this.number(tens);
    else if (tens > 0) this.byte(0x30 + tens);
    this.byte(0x30 + n - tens * 10);
  }

  codePoint(code: number): void {
    let trailing = utf8Length(code) - 1;
    this.byte(trailing ? ((0xff80 >> trailing) & 0xff) | (code >> (6 * trailing)) : code);
    while (trailing-- > 0) this.byte(0x80 | ((code >> (6 * trailing)) & 0x3f));
  }

  text(text: string): void {
    for (const char of text) this.codePoint(char.codePointAt(0) as number);
  }

  /** Hands over a copy of the bytes, and starts again. */
  take(): Uint8Array {
    const bytes = this.bytes.slice(0, this.length);
    this.length = 0;
    return bytes;
  }

  private grow(): void {
    const bytes = new Uint8Array(this.length * 2);
    bytes.set(this.bytes);
    this.bytes = bytes;
  }
}
