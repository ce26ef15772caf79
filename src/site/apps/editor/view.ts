// Draws the editor: a title, the text in a scrolling region, and a status line.
import * as c from 'webcurses';
import { characters, matches, type Place, type TextBuffer } from './buffer.ts';

const BAR = c.A_REVERSE | c.COLOR_PAIR(1);
const MATCH = c.A_REVERSE | c.COLOR_PAIR(2);
const HEADING = c.A_BOLD | c.COLOR_PAIR(1);

function drawBar(y: number, attrs: number, left: string, right: string): void {
  c.attrset(attrs);
  c.mvhline(y, 0, 32 | attrs, c.COLS);
  if (c.wcswidth(left) + right.length < c.COLS) c.mvaddstr(y, c.COLS - right.length, right);
  c.mvaddstr(y, 0, tail(left, c.COLS));
}

/** As much of the end of `text` as fits in `width` cells. */
function tail(text: string, width: number): string {
  let excess = c.wcswidth(text) - width;
  for (const { segment, index } of characters(text)) {
    if (excess <= 0) return text.slice(index);
    excess -= c.wcswidth(segment);
  }
  return '';
}

export class View {
  /** The first line and the first column in sight. */
  private top = 0;
  private left = 0;
  /** What each row of the region was drawn from. A row that would be drawn from the same again is skipped. */
  private drawn: (string | undefined)[] = [];
  private readonly buffer: TextBuffer;

  constructor(buffer: TextBuffer) {
    this.buffer = buffer;
    c.start_color();
    c.use_default_colors();
    c.init_pair(1, c.COLOR_YELLOW, -1);
    c.init_pair(2, c.COLOR_CYAN, -1);
    // The terminal may move lines when the text scrolls, and characters when a line is typed into.
    c.idlok(c.stdscr, true);
    c.idcok(c.stdscr, true);
    this.layOut();
  }

  get height(): number {
    return Math.max(1, c.LINES - 2);
  }

  private get gutter(): number {
    return Math.max(3, String(this.buffer.lines.length).length) + 1;
  }

  /** Fits the scrolling region between the two bars. */
  layOut(): void {
    c.setscrreg(1, this.height);
    this.drawn = new Array(this.height).fill(undefined);
  }

  /** The place in the text that shows at a cell of the screen. */
  placeAt(y: number, x: number): Place {
    return this.buffer.placeAt(this.top + y - 1, this.left + x - this.gutter);
  }

  /** Scrolls by some lines, and takes the cursor along if it would go out of sight. */
  scrollBy(lines: number): void {
    const { buffer } = this;
    this.scrollTo(Math.max(0, Math.min(this.top + lines, buffer.lines.length - this.height)));
    const line = Math.max(this.top, Math.min(buffer.cursor.line, this.top + this.height - 1));
    if (line !== buffer.cursor.line) buffer.cursor = buffer.placeAt(line, buffer.column);
  }

  /** Brings the screen up to date, with `query` marked wherever it occurs. */
  draw(title: string, status: string, query = ''): void {
    const { cursor, column } = this.buffer;
    const width = c.COLS - this.gutter;
    this.scrollTo(Math.max(cursor.line - this.height + 1, Math.min(this.top, cursor.line)));
    if (column < this.left || column > this.left + width - 2) {
      this.left = column <= width - 2 ? 0 : column - (width >> 1);
    }

    for (let row = 0; row < this.height; row++) {
      const line = this.top + row;
      const from = JSON.stringify([line, this.buffer.lines[line], this.left, width, query]);
      if (this.drawn[row] !== from) this.drawLine(row + 1, line, query);
      this.drawn[row] = from;
    }
    drawBar(0, BAR, ` ${title}`, `${cursor.line + 1}:${column + 1} `);
    drawBar(c.LINES - 1, c.A_REVERSE, ` ${status}`, '');
    c.move(cursor.line - this.top + 1, this.gutter + column - this.left);
    c.refresh();
  }

  /** Moves the rows that stay in sight with `scrl`, which leaves only the new ones to draw. */
  private scrollTo(top: number): void {
    const distance = top - this.top;
    if (distance === 0) return;
    // scrollok is on just for this, or a character in the region's last cell would scroll too.
    c.scrollok(c.stdscr, true);
    c.scrl(distance);
    c.scrollok(c.stdscr, false);
    this.drawn = this.drawn.map((_, row) => this.drawn[row + distance]);
    this.top = top;
  }

  private drawLine(y: number, line: number, query: string): void {
    const text = this.buffer.lines[line];
    c.attrset(c.A_DIM);
    c.mvaddstr(y, 0, (text === undefined ? '~' : `${line + 1}`).padStart(this.gutter - 1));
    c.clrtoeol();
    if (!text) return;

    const found = matches(text, query);
    const plain = text.startsWith('#') ? HEADING : c.A_NORMAL;
    let x = this.gutter - this.left;
    for (const { segment, index } of characters(text)) {
      const width = c.wcswidth(segment);
      if (x + width > c.COLS) break;
      c.attrset(found.some(([start, end]) => index >= start && index < end) ? MATCH : plain);
      if (x >= this.gutter) c.mvaddstr(y, x, segment);
      x += width;
    }
  }
}
