// Where items stand: in the grid of rows and columns, and in the window's cells.
//
// Items fill the grid by rows under O_ROWMAJOR and by columns otherwise, so the last row or column may be short. All of
// it is arithmetic on an item's index: nothing is stored that a change of settings could leave stale.
import { textWidth } from '../cells/width.ts';
import { O_NONCYCLIC, O_ROWMAJOR, O_SHOWDESC } from './constants.ts';
import type { Menu } from './model.ts';

export class Layout {
  /** The size of the whole grid, and how many of its rows are in view, in items. */
  readonly rows: number;
  readonly cols: number;
  readonly shownRows: number;
  /** The rest are in cells. */
  readonly markWidth: number;
  /** 0 when no descriptions are shown. */
  readonly descriptionWidth: number;
  readonly itemWidth: number;
  readonly height: number;
  readonly width: number;
  readonly #menu: Menu;
  readonly #byRows: boolean;
  readonly #wraps: boolean;
  readonly #last: number;

  constructor(menu: Menu) {
    const count = menu.items.length;
    const [mostRows, mostCols] = menu.format;
    const [descriptionGap, rowStep, columnGap] = menu.spacing;
    this.#menu = menu;
    this.#byRows = (menu.options & O_ROWMAJOR) !== 0;
    this.#wraps = !(menu.options & O_NONCYCLIC);
    this.#last = count - 1;
    this.rows = Math.ceil(count / mostCols);
    this.cols = this.#byRows ? Math.min(count, mostCols) : Math.ceil(count / this.rows);
    this.shownRows = Math.min(this.rows, mostRows);
    this.markWidth = textWidth(menu.mark);
    this.descriptionWidth = menu.options & O_SHOWDESC ? menu.descriptionWidth : 0;
    this.itemWidth =
      this.markWidth + menu.nameWidth + (this.descriptionWidth && descriptionGap + this.descriptionWidth);
    this.height = (this.shownRows - 1) * rowStep + 1;
    this.width = this.cols * (this.itemWidth + columnGap) - columnGap;
  }

  get lastTopRow(): number {
    return this.rows - this.shownRows;
  }

  rowOf(index: number): number {
    return this.#byRows ? Math.floor(index / this.cols) : index % this.rows;
  }

  /** The index of the item at a place in the grid; past the list's end where the grid has a gap. */
  indexAt(row: number, col: number): number {
    return this.#byRows ? row * this.cols + col : col * this.rows + row;
  }

  /** The cell of the window at which an item's mark begins. */
  cellOf(index: number): [y: number, x: number] {
    const [, rowStep, columnGap] = this.#menu.spacing;
    return [(this.rowOf(index) - this.#menu.topRow) * rowStep, this.#colOf(index) * (this.itemWidth + columnGap)];
  }

  /** The indexes of the items in view. */
  shown(): number[] {
    const { topRow } = this.#menu;
    return Array.from({ length: this.shownRows * this.cols }, (_, place) =>
      this.indexAt(topRow + Math.floor(place / this.cols), place % this.cols),
    ).filter((index) => index <= this.#last);
  }

  /** The index of the item to the right (1) or left (-1) of `index`, or -1 at an edge that does not wrap. */
  beside(index: number, step: number): number {
    const row = this.rowOf(index);
    const col = this.#colOf(index) + step;
    let length = this.cols;
    while (this.indexAt(row, length - 1) > this.#last) length--;
    if (!this.#wraps && (col < 0 || col === length)) return -1;
    return this.indexAt(row, (col + length) % length);
  }

  /** The index of the item below (1) or above (-1) `index`, or -1 at an edge that does not wrap. */
  below(index: number, step: number): number {
    const row = this.rowOf(index) + step;
    const col = this.#colOf(index);
    const next = this.indexAt((row + this.rows) % this.rows, col);
    const isInGrid = row >= 0 && row < this.rows;
    if (isInGrid && next <= this.#last) return next;
    // Down from the foot of a short column is the next row of the column before.
    if (isInGrid && !this.#byRows) return this.indexAt(row, col - 1);
    return this.#wraps ? Math.min(next, this.#last) : -1;
  }

  #colOf(index: number): number {
    return this.#byRows ? index % this.cols : Math.floor(index / this.rows);
  }
}
