const NONE = 0x7fff;

/** The columns of each row that have changed, and the span of rows that holds them, so that a scan costs no more. */
export class Changes {
  /** No row outside `top` to `bottom` has a change; rows inside may have none. */
  top = NONE;
  bottom = -1;
  /** For each row its first and its last changed column; the last is -1 when there is none. */
  private readonly spans: Int16Array;
  /** Rows that are known to have changed from end to end, so that marking a tall pad again and again costs little. */
  private wholeTop = 0;
  private wholeBottom = -1;

  constructor(rows: number) {
    this.spans = new Int16Array(rows * 2);
    for (let y = 0; y < rows; y++) this.clearRow(y);
  }

  first(y: number): number {
    return this.spans[y * 2];
  }

  last(y: number): number {
    return this.spans[y * 2 + 1];
  }

  has(y: number): boolean {
    return this.spans[y * 2 + 1] >= 0;
  }

  any(): boolean {
    for (let y = this.top; y <= this.bottom; y++) if (this.has(y)) return true;
    return false;
  }

  mark(y: number, first: number, last: number): void {
    const { spans } = this;
    if (first < spans[y * 2]) spans[y * 2] = first;
    if (last > spans[y * 2 + 1]) spans[y * 2 + 1] = last;
    if (y < this.top) this.top = y;
    if (y > this.bottom) this.bottom = y;
  }

  markRows(top: number, bottom: number, cols: number): void {
    const { wholeTop, wholeBottom } = this;
    for (let y = top; y <= bottom; y++) {
      if (y >= wholeTop && y <= wholeBottom) y = wholeBottom;
      else this.mark(y, 0, cols - 1);
    }
    if (bottom - top <= wholeBottom - wholeTop) return;
    this.wholeTop = top;
    this.wholeBottom = bottom;
  }

  clearRow(y: number): void {
    this.spans[y * 2] = NONE;
    this.spans[y * 2 + 1] = -1;
    if (y < this.wholeTop || y > this.wholeBottom) return;
    if (y - this.wholeTop < this.wholeBottom - y) this.wholeTop = y + 1;
    else this.wholeBottom = y - 1;
  }

  clear(): void {
    this.wholeBottom = -1;
    for (let y = this.top; y <= this.bottom; y++) this.clearRow(y);
    this.top = NONE;
    this.bottom = -1;
  }
}
