import { Grid } from '../cells/grid.ts';

/** Memory that planning an update needs, made once for each size of screen so that an update allocates none. */
export class Workspace {
  /** For each row, the estimated bytes to paint it as it stands, and from blank; -1 if the row has changed since. */
  readonly keepCost: Int32Array;
  readonly freshCost: Int32Array;
  /** A row of spaces, and a row to try shifts on. */
  readonly blank: Grid;
  readonly trial: Grid;
  /** For finding scrolls: votes by distance, and for each row a distance that puts it exactly right. */
  readonly votes: Int32Array;
  readonly exactAt: Int32Array;
  /** The rows that scrolled last, and how far. When they scroll again, a region for them is likely to pay. */
  scrolledTop = -1;
  scrolledBottom = -1;
  scrolledBy = 0;

  constructor(rows: number, cols: number) {
    this.keepCost = new Int32Array(rows);
    this.freshCost = new Int32Array(rows);
    this.blank = new Grid(1, cols);
    this.trial = new Grid(1, cols);
    this.exactAt = new Int32Array(rows);
    this.votes = new Int32Array(rows * 2);
  }
}
