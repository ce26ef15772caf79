import { Grid } from '../cells/grid.ts';

/** Memory that planning an update needs, made once for each size of screen so that an update allocates none. */
export class Workspace {
  /** What the last survey found: rows that differ, cells that differ, and rows with a cell to be blanked. */
  changedRows = 0;
  changedCells = 0;
  erasedRows = 0;
  /** For each row, the estimated bytes to paint it as it stands, and from blank; -1 until worked out. */
  readonly keepCost: Int32Array;
  readonly freshCost: Int32Array;
  /** A row of spaces in `blankStyle`, and a row to try shifts on. */
  readonly blank: Grid;
  readonly trial: Grid;
  blankStyle = 0;
  /** For finding scrolls: one strip's hash and changed cells in each row, rows by hash, and votes by distance. */
  readonly wantedHashes: Int32Array;
  readonly shownHashes: Int32Array;
  readonly weights: Int32Array;
  readonly rowsByHash: Int32Array;
  readonly votes: Int32Array;
  /** The rows that scrolled last. When they scroll again, a region for them is likely to pay. */
  scrolledTop = -1;
  scrolledBottom = -1;

  constructor(rows: number, cols: number) {
    this.keepCost = new Int32Array(rows);
    this.freshCost = new Int32Array(rows);
    this.blank = new Grid(1, cols);
    this.trial = new Grid(1, cols);
    this.wantedHashes = new Int32Array(rows);
    this.shownHashes = new Int32Array(rows);
    this.weights = new Int32Array(rows);
    this.rowsByHash = new Int32Array(4 << (32 - Math.clz32(rows)));
    this.votes = new Int32Array(rows * 2);
  }

  /** The blank row, in `style`. */
  blankIn(style: number): Grid {
    if (style !== this.blankStyle) this.blank.styles.fill(style);
    this.blankStyle = style;
    return this.blank;
  }
}
