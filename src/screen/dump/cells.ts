// A window's cells as a dump holds them: text, attribute names and pair numbers, which owe nothing to how a grid
// packs them. docs/dumps.md describes it.
import { characterEnd, glyphFor, isLeftHalf, isRightHalf, isSimple, SPACE, textOf } from '../../cells/glyph.ts';
import { Grid } from '../../cells/grid.ts';
import { A_STANDOUT, LAST_PAIR, makeStyle, pairOf } from '../../cells/style.ts';
import { isControl } from '../../cells/width.ts';
import { isBetween } from '../status.ts';
import type { Window } from '../window.ts';
import { damaged } from './envelope.ts';

/** In the order of the `A_*` constants' values, from `A_STANDOUT` up. */
const ATTRIBUTES =
  'standout underline reverse blink dim bold altcharset invis protect horizontal left low right top vertical italic';
const REPLACEMENT = 0xfffd;

/** A pair, then the names of the attributes. */
export type DumpedStyle = [pair: number, ...attributes: string[]];

/** The index of the style of what follows; narrow characters of one code point each; or any one character. */
export type Item = number | string | [text: string, width: number];

export const dumpStyle = (style: number): DumpedStyle => [
  pairOf(style),
  ...ATTRIBUTES.split(' ').filter((_, at) => style & (A_STANDOUT << at)),
];

export function readStyle(dumped: unknown): number {
  const [pair, ...names] = Array.isArray(dumped) ? dumped : [];
  const places = names.map((name) => ATTRIBUTES.split(' ').indexOf(name));
  if (!isBetween(pair, 0, LAST_PAIR) || places.includes(-1)) damaged('a style is not a pair and attribute names');
  return makeStyle(
    places.reduce((bits, at) => bits | (A_STANDOUT << at), 0),
    pair,
  );
}

/** The glyph for a dumped character. One that has since become too wide for its cells is replaced. */
export function readGlyph(text: unknown, width: number): number {
  if (typeof text !== 'string' || !text) damaged('a character has no text');
  const first = text.charCodeAt(0);
  // A `chtype` can put any byte but NUL in a cell; the engine shows a control as something harmless.
  if (text.length === 1 && isBetween(first, 1, 0xff)) return first;
  if (isControl(first) || characterEnd(text, 0, text.length) < text.length) return REPLACEMENT;
  const glyph = glyphFor(text);
  return isLeftHalf(glyph) && width < 2 ? REPLACEMENT : glyph;
}

export function dumpCells(win: Window): { styles: DumpedStyle[]; cells: Item[][] } {
  const { grid } = win;
  const indexes = new Map<number, number>();
  const cells = Array.from({ length: win.rows }, (_, y) => {
    const row: Item[] = [];
    const run: number[] = [];
    const endRun = (): unknown => run.length && row.push(String.fromCodePoint(...run.splice(0)));
    const [start, end] = [win.cellAt(y, 0), win.cellAt(y, win.cols)];
    for (let at = start; at < end; at++) {
      if (at === start || grid.styleAt(at) !== grid.styleAt(at - 1)) {
        if (!indexes.has(grid.styleAt(at))) indexes.set(grid.styleAt(at), indexes.size);
        endRun();
        row.push(indexes.get(grid.styleAt(at)) as number);
      }
      // A subwindow's edge may cut a wide character.
      const cut = isRightHalf(grid.glyphAt(at)) || (isLeftHalf(grid.glyphAt(at)) && at + 1 === end);
      const glyph = cut ? SPACE : grid.glyphAt(at);
      if (isSimple(glyph)) {
        run.push(glyph);
        continue;
      }
      endRun();
      row.push([textOf(glyph), isLeftHalf(glyph) ? 2 : 1]);
      if (isLeftHalf(glyph)) at++;
    }
    endRun();
    return row;
  });
  return { styles: Array.from(indexes.keys(), dumpStyle), cells };
}

export function readCells(rows: number, cols: number, dumpedStyles: unknown, cells: unknown): Grid {
  const styles = Array.isArray(dumpedStyles) ? dumpedStyles.map(readStyle) : damaged('it has no styles');
  if (!Array.isArray(cells) || cells.length !== rows) damaged(`it does not hold its ${rows} rows`);
  const grid = new Grid(rows, cols);
  for (const [y, row] of cells.entries()) {
    const wrong = (): never => damaged(`row ${y} is not ${cols} cells with their styles`);
    let style: number | undefined;
    let x = 0;
    const put = (text: unknown, width: number): void => {
      if (!isBetween(width, 1, Math.min(2, cols - x))) wrong();
      // A character that has since become narrow leaves a blank in its second cell.
      grid.set(y * cols + x + width - 1, SPACE, style ?? wrong());
      grid.set(y * cols + x, readGlyph(text, width), style ?? wrong());
      x += width;
    };
    for (const item of Array.isArray(row) ? row : wrong()) {
      if (typeof item === 'number') style = styles[item];
      else if (typeof item === 'string') for (const char of item) put(char, 1);
      else put(item?.[0], item?.[1]);
    }
    if (x < cols) wrong();
  }
  return grid;
}
