// The terminal that a program under test draws on, and what can be read from it.
import { Terminal } from '@xterm/headless';
import { NO_REFLOW, useCursesWidths } from '../cells/provider.ts';

/** A palette index as in `COLOR_RED`, a direct colour as `'#rrggbb'`, or `'default'`. */
export type Color = number | string;

/** What the terminal shows in one place. */
export interface Cell {
  /** The character, with any marks that join it. A blank is a space; the second half of a wide character is empty. */
  text: string;
  fg: Color;
  bg: Color;
  bold: boolean;
  dim: boolean;
  italic: boolean;
  underline: boolean;
  blink: boolean;
  reverse: boolean;
  invisible: boolean;
}

/** Where the terminal's cursor is, counted from 0, and whether it shows. */
export interface Cursor {
  y: number;
  x: number;
  visible: boolean;
}

const SHOW_CURSOR = 25;

function color(value: number, isDefault: boolean, isDirect: boolean): Color {
  if (isDefault) return 'default';
  return isDirect ? `#${value.toString(16).padStart(6, '0')}` : value;
}

/** @internal */
export class Emulator {
  readonly terminal: Terminal;
  private readonly decoder = new TextDecoder();
  private unshown = '';
  private untaken = '';
  private cursorVisible = true;

  constructor(rows: number, cols: number) {
    this.terminal = new Terminal({ ...NO_REFLOW, rows, cols, scrollback: 0, allowProposedApi: true });
    useCursesWidths(this.terminal);
    for (const final of 'hl') {
      this.terminal.parser.registerCsiHandler({ prefix: '?', final }, (modes) => {
        if (modes.includes(SHOW_CURSOR)) this.cursorVisible = final === 'h';
        return false;
      });
    }
  }

  /** Takes the program's output. The picture stays as it is until {@link show}. */
  write(bytes: Uint8Array): void {
    this.unshown += this.decoder.decode(bytes, { stream: true });
  }

  show(): Promise<void> {
    const text = this.unshown;
    this.unshown = '';
    this.untaken += text;
    return new Promise((resolve) => this.terminal.write(text, resolve));
  }

  takeOutput(): string {
    const text = this.untaken;
    this.untaken = '';
    return text;
  }

  rows(): string[] {
    const { rows, cols, buffer } = this.terminal;
    const row = (y: number): string => buffer.active.getLine(y)?.translateToString(false, 0, cols) ?? '';
    return Array.from({ length: rows }, (_, y) => row(y).replace(/ +$/, ''));
  }

  cursor(): Cursor {
    const { cursorY, cursorX } = this.terminal.buffer.active;
    // With a wrap pending, xterm.js counts the cursor as past the edge and draws it on the last column.
    return { y: cursorY, x: Math.min(cursorX, this.terminal.cols - 1), visible: this.cursorVisible };
  }

  /** Throws unless `y` and `x` are a place on the screen. */
  checkPlace(y: number, x: number): void {
    const { rows, cols } = this.terminal;
    if (Number.isInteger(y) && Number.isInteger(x) && y >= 0 && y < rows && x >= 0 && x < cols) return;
    throw new RangeError(`Row ${y}, column ${x} is not on a screen of ${rows} rows and ${cols} columns`);
  }

  cell(y: number, x: number): Cell {
    this.checkPlace(y, x);
    const { active } = this.terminal.buffer;
    const cell = active.getLine(y)?.getCell(x) ?? active.getNullCell();
    return {
      text: cell.getChars() || ' '.repeat(cell.getWidth()),
      fg: color(cell.getFgColor(), cell.isFgDefault(), cell.isFgRGB()),
      bg: color(cell.getBgColor(), cell.isBgDefault(), cell.isBgRGB()),
      bold: !!cell.isBold(),
      dim: !!cell.isDim(),
      italic: !!cell.isItalic(),
      underline: !!cell.isUnderline(),
      blink: !!cell.isBlink(),
      reverse: !!cell.isInverse(),
      invisible: !!cell.isInvisible(),
    };
  }
}
