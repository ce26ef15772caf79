const NO_SCROLLING = 1;
const NO_SHIFTING = 2;

/**
 * What `idlok` and `idcok` allow in the coming update, row by row. A row may scroll if it lies among the windows with
 * `idlok` in the update, and no window without it has a change there. Shifting needs only that no window objects.
 */
export class Permits {
  /** The span of the windows with `idlok`; empty when there is none. */
  top = 0;
  bottom = -1;
  private readonly objections: Uint8Array;

  constructor(rows: number) {
    this.objections = new Uint8Array(rows);
  }

  allowScrolling(top: number, bottom: number): void {
    const first = this.bottom < 0;
    if (first || top < this.top) this.top = top;
    if (first || bottom > this.bottom) this.bottom = bottom;
  }

  /** Notes a window's change to row `y`. It is `alone` if it hides every earlier change to the row. */
  note(y: number, scrolling: boolean, shifting: boolean, alone: boolean): void {
    const own = (scrolling ? 0 : NO_SCROLLING) | (shifting ? 0 : NO_SHIFTING);
    this.objections[y] = alone ? own : own | this.objections[y];
  }

  mayScroll(y: number): boolean {
    return y >= this.top && y <= this.bottom && !(this.objections[y] & NO_SCROLLING);
  }

  mayShift(y: number): boolean {
    return !(this.objections[y] & NO_SHIFTING);
  }

  /** Starts afresh after an update that changed the rows from `top` to `bottom`. */
  clear(top: number, bottom: number): void {
    for (let y = top; y <= bottom; y++) this.objections[y] = 0;
    this.bottom = -1;
  }
}
