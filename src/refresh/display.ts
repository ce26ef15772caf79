import { Changes } from '../cells/changes.ts';
import type { Grid } from '../cells/grid.ts';
import type { Abilities } from './abilities.ts';
import { pictureFor } from './line-drawing.ts';
import { Output } from './output.ts';
import { Palette } from './palette.ts';
import { Pen } from './pen.ts';
import { Permits } from './permits.ts';
import type { Recoloring } from './recoloring.ts';
import { Workspace } from './workspace.ts';

/** The cursor's row or column, when it is not known. */
export const LOST = -1;

/**
 * All that the engine knows about one terminal. Between updates the terminal looks like `shown`, and `wanted` differs
 * from `shown` only inside `changes`.
 */
export class Display {
  readonly can: Abilities;
  readonly out = new Output();
  readonly palette = new Palette();
  readonly pen: Pen;
  /** Sends the scrolls that pay. `idlok` sets it, so that a program without that call does not load it. */
  scroll: ((display: Display) => void) | undefined = undefined;
  /** There once a program has colours. */
  recoloring: Recoloring | undefined = undefined;
  /** What a line-drawing name is shown as, where the terminal's own set is not used. */
  pictureFor = pictureFor;
  rows = 0;
  cols = 0;
  wanted!: Grid;
  shown!: Grid;
  changes!: Changes;
  /** Cells to send again even if they seem right. */
  damage!: Changes;
  permits!: Permits;
  work!: Workspace;
  /** The terminal's cursor. The column is lost after a character in the last one. */
  y = LOST;
  x = LOST;
  /** The terminal's scrolling region, which is left set for as long as it is of use. */
  regionTop = 0;
  regionBottom = -1;
  /**
   * Whether the terminal's rows may be longer than it is wide. When xterm.js narrows it keeps their length, and then a
   * deletion brings back the cells that an insertion pushed off the edge.
   */
  mayHideCells: boolean;

  constructor(can: Abilities) {
    this.can = can;
    // Without a screen of its own, a program draws on rows that are older than it is.
    this.mayHideCells = can.deleteCells.exists && !can.plain('smcup');
    this.pen = new Pen(can, this.palette, this.out);
  }

  /** Takes up new grids, and with them a new size. The terminal has to be cleared next. */
  adopt(wanted: Grid, shown: Grid, changes: Changes): void {
    const { rows, cols } = wanted;
    // Terminals differ in what a change of size does to a region, so one that was set is made to differ from any.
    this.regionBottom = this.regionTop === 0 && this.regionBottom === this.rows - 1 ? rows - 1 : LOST;
    if (cols < this.cols) this.mayHideCells = true;
    this.rows = rows;
    this.cols = cols;
    this.wanted = wanted;
    this.shown = shown;
    this.changes = changes;
    this.damage = new Changes(rows);
    this.permits = new Permits(rows);
    this.work = new Workspace(rows, cols);
    this.y = this.x = LOST;
  }

  /** Whether the cell at `index` of the wanted picture looks like the cell of `grid` at `other`. */
  matches(index: number, grid: Grid, other: number): boolean {
    const { wanted } = this;
    const glyph = wanted.glyphAt(index);
    if (glyph !== grid.glyphAt(other)) return false;
    const style = wanted.styleAt(index);
    return style === grid.styleAt(other) || this.pen.alike(glyph, style, grid.styleAt(other));
  }
}
