// xterm.js lets a cell be read, but changed only by writing to the terminal, which would disturb the program's modes.
import type { IBufferCell, IBufferLine } from '@xterm/xterm';

interface BufferLineApiView {
  _line: BufferLine;
}

interface BufferLine {
  setCell(x: number, cell: CellData): void;
}

interface CellData {
  fg: number;
}

/** Attributes for {@link flipAttribute}. */
export const BOLD = 0x8000000;
export const UNDERLINE = 0x10000000;
export const INVISIBLE = 0x40000000;

/** Turns an attribute of one cell of the buffer on if it is off, and off if it is on. */
export function flipAttribute(line: IBufferLine, x: number, attribute: number): void {
  const cell = line.getCell(x) as IBufferCell & CellData;
  cell.fg ^= attribute;
  (line as unknown as BufferLineApiView)._line.setCell(x, cell);
}
