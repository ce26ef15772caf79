// The imports that write and read cells as wide and complex characters.

import { SPACE } from '../../../cells/glyph.ts';
import { A_COLOR, fromAttr, LAST_PAIR, makeStyle } from '../../../cells/style.ts';
import { standsAlone } from '../../../cells/width.ts';
import { wbkgrnd, wbkgrndset, wgetbkgrnd } from '../../../curses/style/bkgd.ts';
import { wadd_wch, wecho_wchar } from '../../../curses/text/add_wch.ts';
import { wadd_wchstr } from '../../../curses/text/addchstr.ts';
import { waddstr } from '../../../curses/text/addstr.ts';
import { wborder_set, whline_set, wvline_set } from '../../../curses/text/border.ts';
import { win_wch, win_wchnstr } from '../../../curses/text/inch.ts';
import { wins_wch } from '../../../curses/text/insch.ts';
import { winsstr } from '../../../curses/text/insstr.ts';
import { winnstr } from '../../../curses/text/instr.ts';
import { type cchar_t, complexCharacter } from '../../../screen/character.ts';
import { changed } from '../../../screen/staging.ts';
import { ERR, OK } from '../../../screen/status.ts';
import { addGlyph } from '../../../screen/typewriter.ts';
import { isLive, type WINDOW } from '../../../screen/window.ts';
import type { Imports, Machine } from '../../runtime/machine.ts';
import { codePointsOf, putWords, wideTextAt } from './memory.ts';
import { each } from './shapes.ts';
import type { State } from './state.ts';

// A `cchar_t` is its attributes, five code points and its pair, at 4 bytes each.
const MOST_CODE_POINTS = 5;
const TEXT_AT = 4;
const PAIR_AT = 24;
const CELL_SIZE = 28;

type Border = Parameters<typeof wborder_set> extends [unknown, ...infer Strokes] ? Strokes : never;

function styleAt({ view }: Machine, pointer: number): number {
  const attrs = view.getInt32(pointer, true);
  const pair = view.getInt32(pointer + PAIR_AT, true) & LAST_PAIR;
  return pair ? makeStyle(attrs, pair) : fromAttr(attrs);
}

function cellAt(machine: Machine, pointer: number): cchar_t | null {
  if (!pointer) return null;
  return complexCharacter(wideTextAt(machine, pointer + TEXT_AT, MOST_CODE_POINTS), styleAt(machine, pointer));
}

/** As `wadd_wch`. A plain character, which nearly all are, is added without being made into a string. */
function addCell(machine: Machine, win: WINDOW | null, pointer: number): number {
  if (!pointer || !isLive(win)) return ERR;
  const { view } = machine;
  const code = view.getUint32(pointer + TEXT_AT, true);
  const isPlain =
    (code < 0x7f ? code >= SPACE : code <= 0xffff && standsAlone(code)) && !view.getInt32(pointer + TEXT_AT + 4, true);
  return isPlain
    ? changed(win, addGlyph(win, code, styleAt(machine, pointer)))
    : wadd_wch(win, cellAt(machine, pointer));
}

/** The cells up to an empty one, and `most` at most unless that is negative. */
function cellsAt(machine: Machine, array: number, most: number): cchar_t[] {
  const cells: cchar_t[] = [];
  for (let at = array; cells.length !== most && machine.view.getInt32(at + TEXT_AT, true); at += CELL_SIZE) {
    cells.push(cellAt(machine, at) as cchar_t);
  }
  return cells;
}

function wordsOf({ text, attrs, pair }: cchar_t): number[] {
  const codePoints = codePointsOf(text.padEnd(2 * MOST_CODE_POINTS, '\0')).slice(0, MOST_CODE_POINTS);
  return [pair > 0xff ? attrs | A_COLOR : attrs, ...codePoints, pair];
}

function putCells(machine: Machine, array: number, cells: cchar_t[] | null): number {
  if (!cells || !array) return ERR;
  putWords(machine, array, cells.flatMap(wordsOf));
  return OK;
}

export function wideImports({ machine, windows }: State): Imports {
  const cell = (pointer: number): cchar_t | null => cellAt(machine, pointer);
  const background = (set: (win: WINDOW | null, cell: cchar_t | null) => unknown) => (win: WINDOW | null, at: number) =>
    set(win, cell(at));
  return {
    wadd_wch: (win, pointer) => windows.drawn(win, addCell(machine, windows.at(win), pointer)),
    ...each(
      { wecho_wchar, wins_wch, whline_set, wvline_set },
      (call) => (win, pointer, n) => windows.drawn(win, call(windows.at(win), cell(pointer), n)),
    ),
    ...windows.setting({ wbkgrnd: background(wbkgrnd), wbkgrndset: background(wbkgrndset) }),
    wborder_set: (win, ...strokes) => wborder_set(windows.at(win), ...(strokes.map(cell) as Border)),
    wadd_wchnstr: (win, cells, n) => (cells ? wadd_wchstr(windows.at(win), cellsAt(machine, cells, n)) : ERR),
    waddnwstr: (win, text, n) => windows.drawn(win, waddstr(windows.at(win), wideTextAt(machine, text, n))),
    wins_nwstr: (win, text, n) => winsstr(windows.at(win), wideTextAt(machine, text, n || -1)),

    win_wchnstr: (win, cells, n) => putCells(machine, cells, win_wchnstr(windows.at(win), n)),
    ...each({ win_wch, wgetbkgrnd }, (read) => (win, pointer) => {
      const found = read(windows.at(win));
      return putCells(machine, pointer, found && [found]);
    }),
    winnwstr(win, array, n) {
      const text = winnstr(windows.at(win), n);
      if (text === null || !array) return ERR;
      const codePoints = codePointsOf(text);
      putWords(machine, array, [...codePoints, 0]);
      return codePoints.length;
    },
  };
}
