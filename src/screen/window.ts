import { Changes } from '../cells/changes.ts';
import { SPACE } from '../cells/glyph.ts';
import { Grid } from '../cells/grid.ts';
import { layer } from '../cells/style.ts';
import { Chain, type Link } from './chain.ts';
import type { Screen } from './screen.ts';
import { isBetween } from './status.ts';

declare const opaque: unique symbol;

/** A window or a pad. It has no members of its own: everything is done through calls. */
export interface WINDOW {
  readonly [opaque]: 'WINDOW';
}

/** The most rows or columns that a window can have. */
export const LONGEST_SIDE = 0x7fff;
const MOST_CELLS = 1 << 25;

export const isWindowSize = (rows: number, cols: number): boolean =>
  isBetween(rows, 1, LONGEST_SIDE) && isBetween(cols, 1, LONGEST_SIDE) && rows * cols <= MOST_CELLS;

export const isLive = (win: WINDOW | null | undefined): win is Window => (win as Window | null)?.alive === true;

/** A rectangle of a grid, with a cursor, options and a record of what has changed. A subwindow shares its grid. */
export class Window implements WINDOW {
  declare readonly [opaque]: 'WINDOW';
  alive = true;
  readonly screen: Screen;
  grid: Grid;
  /** The index in the grid of the top left cell. */
  origin = 0;
  rows: number;
  cols: number;
  changes: Changes;
  /** The place on the screen, where row 0 is `rowsAbove` rows down, below any lines ripped off the top. */
  top = 0;
  left = 0;
  rowsAbove: number;
  parent: Window | null;
  parentY = -1;
  parentX = -1;
  readonly children = new Chain<Window>();
  isPad = false;
  /** With `top` and `left`, how a pad was last shown. */
  view: { padY: number; padX: number; bottom: number; right: number } | null = null;
  y = 0;
  x = 0;
  /** Whether the cursor last moved by running off the end of a line. */
  wrapped = false;
  /** The first bytes of a UTF-8 character that is coming through `waddch` a byte at a time, the first one lowest. */
  partial = 0;
  style = 0;
  backGlyph = SPACE;
  backStyle = 0;
  regionTop = 0;
  regionBottom: number;
  clearok = false;
  idlok = false;
  idcok = true;
  immedok = false;
  leaveok = false;
  scrollok = false;
  syncok = false;
  keypad = false;
  notimeout = false;
  /** How long input waits, in milliseconds, or -1 for ever. */
  delay = -1;
  /** Whether the cursor has been moved since the last refresh. */
  moved = false;
  private readonly amongChildren: Link<Window> | undefined;
  private readonly amongWindows: Link<Window>;

  /** Makes a window with cells of its own, or with `parent`'s once it is given a place by {@link anchor}. */
  constructor(screen: Screen, rows: number, cols: number, parent: Window | null = null) {
    this.screen = screen;
    this.parent = parent;
    this.grid = parent ? parent.grid : new Grid(rows, cols);
    this.rows = rows;
    this.cols = cols;
    this.rowsAbove = screen.rowsAbove;
    this.regionBottom = rows - 1;
    this.changes = new Changes(rows);
    this.touchRows(0, rows - 1);
    this.amongChildren = parent?.children.add(this);
    this.amongWindows = screen.windows.add(this);
  }

  /** Ends the window, and has its parent and its screen let go of it. */
  discard(): void {
    this.alive = false;
    this.amongChildren?.remove();
    this.amongWindows.remove();
  }

  /** Points a subwindow, and those inside it, at its parent's cells. */
  anchor(): void {
    if (this.parent) {
      this.grid = this.parent.grid;
      this.origin = this.parent.cellAt(this.parentY, this.parentX);
    }
    for (const child of this.children.items()) child.anchor();
  }

  cellAt(y: number, x: number): number {
    return this.origin + y * this.grid.cols + x;
  }

  /** Puts the cursor at a place that is known to be inside the window. */
  moveTo(y: number, x: number): void {
    this.y = y;
    this.x = x;
    this.wrapped = false;
    this.moved = true;
    this.partial = 0;
  }

  touchRows(top: number, bottom: number): void {
    this.changes.markRows(top, bottom, this.cols);
  }

  /** Records that columns `first` to `last` of row `y` were written, and blanks any half characters left by that. */
  wrote(y: number, first: number, last: number): void {
    const { grid } = this;
    if (!grid.complex) {
      this.changes.mark(y, first, last);
      return;
    }
    const before = grid.mend(this.cellAt(y, first)) && first > 0;
    const after = grid.mend(this.cellAt(y, last + 1)) && last < this.cols - 1;
    this.changes.mark(y, before ? first - 1 : first, after ? last + 1 : last);
  }

  /** What a character with no style of its own is stored as: a space shows the background's character. */
  overBackground(glyph: number): number {
    // The background goes first because it rarely changes, while spaces come at random and so are slow to branch on.
    return this.backGlyph !== SPACE && glyph === SPACE ? this.backGlyph : glyph;
  }

  /** Stores a character as the program gave it, in the window's style and over its background. */
  draw(index: number, glyph: number, style: number): void {
    this.grid.set(
      index,
      style === 0 ? this.overBackground(glyph) : glyph,
      layer(style, layer(this.style, this.backStyle)),
    );
  }

  /** Fills row `y` with the background, from column `x` on. */
  blank(y: number, x: number): void {
    const start = this.cellAt(y, 0);
    this.grid.fill(start + x, start + this.cols, this.backGlyph, this.backStyle);
    this.wrote(y, x, this.cols - 1);
  }

  /** Fills whole rows with the background. */
  blankRows(top: number, bottom: number): void {
    if (this.cols < this.grid.cols) {
      for (let y = top; y <= bottom; y++) this.blank(y, 0);
      return;
    }
    this.grid.fill(this.cellAt(top, 0), this.cellAt(bottom + 1, 0), this.backGlyph, this.backStyle);
    this.touchRows(top, bottom);
  }

  /** Fills the window with the background, and puts the cursor at its top left. */
  erase(): void {
    this.blankRows(0, this.rows - 1);
    this.y = this.x = 0;
    this.wrapped = false;
  }

  /** Moves rows `top` to `bottom` up by `count`, or down if it is negative. */
  scrollRows(top: number, bottom: number, count: number): void {
    const { grid, cols } = this;
    const distance = Math.min(Math.abs(count), bottom - top + 1);
    const step = Math.sign(count);
    if (cols === grid.cols) {
      grid.slide(
        this.cellAt(top, 0),
        this.cellAt(bottom + 1, 0),
        step * distance * cols,
        this.backGlyph,
        this.backStyle,
      );
      this.touchRows(top, bottom);
      return;
    }
    for (let y = count > 0 ? top : bottom; y >= top && y <= bottom; y += step) {
      const source = y + step * distance;
      if (source < top || source > bottom) {
        this.blank(y, 0);
      } else {
        grid.copy(this.cellAt(y, 0), grid, this.cellAt(source, 0), cols);
        this.wrote(y, 0, cols - 1);
      }
    }
  }

  /** Whether a read from this window should refresh it first. */
  needsRefresh(): boolean {
    return !this.isPad && (this.moved || this.changes.any());
  }
}
