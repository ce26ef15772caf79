// A line of a field's text, as an array with an entry for each column. Columns past its end are blank.
import { isControl, splitCharacters, textWidth } from '../cells/width.ts';

export type Line = string[];

/** The second column of a wide character. */
export const TAIL = '';
/** A column that nothing was written to. It reads as a space, but is shown without the field's foreground. */
export const GAP = '\0';

export const isBlank = (cell: string | undefined): boolean => cell === undefined || cell === ' ' || cell === GAP;

/** The column at which the character that covers `col` starts. */
export const startOf = (line: Line, col: number): number => (line[col] === TAIL ? col - 1 : col);

/** The columns of the character that starts at `col`. */
export const widthAt = (line: Line, col: number): number => (line[col + 1] === TAIL ? 2 : 1);

/** The column after the last one that is not blank. */
export const textEnd = (line: Line): number => line.findLastIndex((cell) => !isBlank(cell)) + 1;

/** The first column from `col` on that is not blank, or `col` if there is none. */
export function textStart(line: Line, col = 0): number {
  for (let at = col; at < line.length; at++) if (!isBlank(line[at])) return at;
  return col;
}

/** The column after the last blank that comes before `col`, or 0. */
export function wordStart(line: Line, col: number): number {
  let at = col;
  while (at > 0 && !isBlank(line[at - 1])) at--;
  return at;
}

/** The first blank column from `col` on. */
export function wordEnd(line: Line, col: number): number {
  let at = col;
  while (!isBlank(line[at])) at++;
  return at;
}

/** Turns a line's gaps into spaces from column `from` on, and cuts off the blanks at its end. */
export function tidy(line: Line, from = 0): Line {
  line.length = textEnd(line);
  for (let at = line.indexOf(GAP, from); at >= 0; at = line.indexOf(GAP, at)) line[at] = ' ';
  return line;
}

/** Exactly the columns from `from` up to `to`, with `filler` for any that are missing or hold half a character. */
export function columns(line: Line, from: number, to: number, filler: string): Line {
  const cells = line.slice(from, to);
  while (cells.length < to - from) cells.push(filler);
  if (cells[0] === TAIL) cells[0] = filler;
  if (line[to] === TAIL) cells.fill(filler, -1);
  return cells;
}

/** Puts `cells` in the place of `count` columns at `col`. A wide character that loses one half loses the other. */
export function splice(line: Line, col: number, count: number, cells: Line): void {
  while (line.length < col) line.push(GAP);
  if (line[col + count] === TAIL) line[col + count] = ' ';
  line.splice(col, count, ...cells);
}

/** The columns of one printable character. A mark with nothing to sit on is given a space. */
export function cellsOf(character: string): Line {
  const width = textWidth(character);
  return width === 2 ? [character, TAIL] : [width === 0 ? ` ${character}` : character];
}

/** The columns of a text with no newline in it: tabs become spaces, and other controls take caret form. */
export function lineOf(text: string, tabSize: number, spell: (control: number) => string): Line {
  const line: Line = [];
  for (const character of splitCharacters(text.replace(/\p{Cs}/gu, '\ufffd'))) {
    const code = character.charCodeAt(0);
    if (character === '\t') line.push(...' '.repeat(tabSize - (line.length % tabSize)));
    else line.push(...(isControl(code) ? spell(code) : cellsOf(character)));
  }
  return line;
}
