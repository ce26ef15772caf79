// A copy of what a terminal shows, and the difference between two such copies.
import type { IBufferCell, Terminal } from '@xterm/xterm';
import type { Screen } from '../exercise.ts';

export const [BOLD, DIM, ITALIC, UNDERLINE, REVERSE, INVISIBLE, BLINK] = [1, 2, 4, 8, 16, 32, 64];
export const DEFAULT_COLOUR = -1;
/** Marks a colour as 0xRRGGBB rather than a place in the palette. */
export const DIRECT_COLOUR = 1 << 24;

export interface Cell {
  /** Empty for the right half of a wide character. */
  readonly text: string;
  readonly ink: number;
  readonly paper: number;
  readonly attributes: number;
}

export interface Place {
  readonly y: number;
  readonly x: number;
}

/** Cells side by side. */
export interface Span extends Place {
  readonly length: number;
}

const BLANK: Cell = { text: ' ', ink: DEFAULT_COLOUR, paper: DEFAULT_COLOUR, attributes: 0 };

export const sameStyle = (a: Cell, b: Cell): boolean =>
  a.ink === b.ink && a.paper === b.paper && a.attributes === b.attributes;
const sameCell = (a: Cell, b: Cell): boolean => a.text === b.text && sameStyle(a, b);

function readCell(cell: IBufferCell): Cell {
  if (cell.isAttributeDefault() && cell.getWidth() === 1 && cell.getCode() <= 32) return BLANK;
  const attributes =
    (cell.isBold() && BOLD) |
    (cell.isDim() && DIM) |
    (cell.isItalic() && ITALIC) |
    (cell.isUnderline() && UNDERLINE) |
    (cell.isInverse() && REVERSE) |
    (cell.isInvisible() && INVISIBLE) |
    (cell.isBlink() && BLINK);
  const text = cell.getWidth() === 0 ? '' : cell.getChars() || ' ';
  const ink = cell.getFgColor() | (cell.isFgRGB() ? DIRECT_COLOUR : 0);
  // The ink of a plain blank cannot be seen, so it is no part of the picture.
  const isBlank = text === ' ' && !(attributes & (UNDERLINE | REVERSE));
  return {
    text,
    ink: isBlank ? DEFAULT_COLOUR : ink,
    paper: cell.getBgColor() | (cell.isBgRGB() ? DIRECT_COLOUR : 0),
    attributes: isBlank ? 0 : attributes,
  };
}

function colourName(colour: number): number | string {
  if (colour === DEFAULT_COLOUR) return 'default';
  return colour < DIRECT_COLOUR ? colour : `#${colour.toString(16).slice(1)}`;
}

export class Picture implements Screen {
  readonly cells: readonly (readonly Cell[])[];
  readonly rows: number;
  readonly cols: number;
  readonly cursor: Place & { readonly visible: boolean };

  /** Copies the screen of `terminal`, sharing with the picture `before` each cell and row that is the same. */
  constructor(terminal: Pick<Terminal, 'buffer' | 'rows' | 'cols'>, cursorVisible: boolean, before?: Picture) {
    const buffer = terminal.buffer.active;
    const scratch = buffer.getNullCell();
    this.rows = terminal.rows;
    this.cols = terminal.cols;
    this.cursor = { y: buffer.cursorY, x: Math.min(buffer.cursorX, this.cols - 1), visible: cursorVisible };
    this.cells = Array.from({ length: terminal.rows }, (_, y) => {
      const line = buffer.getLine(buffer.baseY + y);
      const old = before?.cells[y];
      const row = Array.from({ length: this.cols }, (_, x) => {
        const cell = readCell(line?.getCell(x, scratch) ?? buffer.getNullCell());
        const oldCell = old?.[x] ?? BLANK;
        return sameCell(cell, oldCell) ? oldCell : cell;
      });
      return old?.length === row.length && row.every((cell, x) => cell === old[x]) ? old : row;
    });
  }

  line(y: number): string {
    return this.cells[y]
      .map(({ text }) => text)
      .join('')
      .trimEnd();
  }

  text(): string {
    return this.cells.map((_, y) => this.line(y)).join('\n');
  }

  find(text: string): Place | undefined {
    for (const [y, row] of this.cells.entries()) {
      const texts = row.map((cell) => cell.text);
      const index = texts.join('').indexOf(text);
      for (let x = 0, passed = 0; index >= 0 && x < texts.length; passed += texts[x++].length) {
        if (passed + texts[x].length > index) return { y, x };
      }
    }
  }

  cell(y: number, x: number): ReturnType<Screen['cell']> {
    const found = this.cells[y]?.[x];
    if (!found)
      throw new RangeError(`A screen of ${this.rows} rows and ${this.cols} columns has no cell at ${y}, ${x}.`);
    const has = (attribute: number): boolean => (found.attributes & attribute) !== 0;
    return {
      ...{ text: found.text, fg: colourName(found.ink), bg: colourName(found.paper) },
      ...{ bold: has(BOLD), dim: has(DIM), italic: has(ITALIC), underline: has(UNDERLINE) },
      ...{ blink: has(BLINK), reverse: has(REVERSE), invisible: has(INVISIBLE) },
    };
  }

  /** The cells that differ from the picture `before`, or without one from an empty screen. */
  changesSince(before?: Picture): Span[] {
    const spans: Span[] = [];
    for (const [y, row] of this.cells.entries()) {
      if (row === before?.cells[y]) continue;
      let changed = false;
      for (const [x, cell] of row.entries()) {
        const continues = changed;
        changed = (cell.text === '' && changed) || !sameCell(cell, before?.cells[y]?.[x] ?? BLANK);
        if (!changed) continue;
        const start = continues ? (spans.pop() as Span).x : x;
        spans.push({ y, x: start, length: x - start + 1 });
      }
    }
    return spans;
  }
}
