// Puts typed characters into the current field.
import { splitCharacters } from '../cells/width.ts';
import { E_OK, E_REQUEST_DENIED } from '../curses/library-codes.ts';
import { grow, store } from './draft.ts';
import { cellsOf, isBlank, type Line, splice, textEnd, widthAt } from './line.ts';
import { canGrow, draftLine, type FIELD, type FORM, has, isOneLine, noteEdit } from './model.ts';
import { goTo, stepBack, stepForward } from './motion.ts';
import { navigate } from './navigation.ts';
import { O_ACTIVE, O_AUTOSKIP, O_BLANK, O_EDIT } from './options.ts';
import { REQ_NEXT_FIELD } from './requests.ts';
import { mayWrap, wrapWord } from './wrap.ts';

export const isAtStart = (form: FORM): boolean => form.row === 0 && form.col === 0;

/** Whether the cursor's line can take `cells` in the place of `replaced` columns, once grown if it can be. */
function fits(form: FORM, field: FIELD, cells: Line, replaced: number): boolean {
  const needed = Math.max(textEnd(draftLine(field, form.row)), form.col + replaced) + cells.length - replaced;
  while (needed > field.contents.width) if (!isOneLine(field) || !grow(field)) return false;
  return true;
}

/** Puts a character in the place of `replaced` columns at the cursor, and wraps the line if that fills it. */
export function put(form: FORM, field: FIELD, cells: Line, replaced: number): boolean {
  if (!fits(form, field, cells, replaced) || form.col + cells.length > field.contents.width) return false;
  const { width } = field.contents;
  const line = draftLine(field, form.row);
  noteEdit(field, form.row, Math.min(form.col, line.length));
  splice(line, form.col, replaced, cells);
  line.splice(width);
  if (isBlank(line[width - 1]) || !mayWrap(form, field) || wrapWord(form, field, width)) return true;
  splice(draftLine(field, form.row), form.col, cells.length, []);
  noteEdit(field, form.row);
  store(field);
  return false;
}

/** Where a line has just one column left for a wide character, wraps its last word or goes on to the next line. */
function makeWay(form: FORM, field: FIELD): void {
  const last = field.contents.width - 1;
  const end = textEnd(draftLine(field, form.row));
  if (end === last && (!form.overlay || form.col === last) && mayWrap(form, field)) {
    form.edited = true;
    wrapWord(form, field, end);
  }
  if (form.col === last && last > 0) goTo(form, field, form.row + 1, 0);
}

/** Moves on from a character just typed: to the next cell, or from a field's last cell to the next field. */
function advance(form: FORM, field: FIELD): number {
  form.edited = true;
  form.stuck = !stepForward(form, field);
  return form.stuck && !canGrow(field) && has(field, O_AUTOSKIP) ? navigate(form, REQ_NEXT_FIELD) : E_OK;
}

/** Adds a mark, or a further part of an emoji, to the character before the cursor. Undefined if it is neither. */
function extend(form: FORM, field: FIELD, text: string): number | undefined {
  const { row, col } = form;
  if (form.stuck || stepBack(form, field)) {
    const line = draftLine(field, form.row);
    const joined = (isBlank(line[form.col]) ? ' ' : line[form.col]) + text;
    if (splitCharacters(joined).length === 1) {
      if (put(form, field, cellsOf(joined), widthAt(line, form.col))) return advance(form, field);
      goTo(form, field, row, col);
      return E_REQUEST_DENIED;
    }
  }
  goTo(form, field, row, col);
  return undefined;
}

/** Enters a printable code point at the cursor. */
export function typeCharacter(form: FORM, field: FIELD, codePoint: number): number {
  if (!has(field, O_EDIT | O_ACTIVE)) return E_REQUEST_DENIED;
  const text = String.fromCodePoint(codePoint);
  const extended = codePoint > 0x7f ? extend(form, field, text) : undefined;
  if (extended !== undefined) return extended;
  const cells = cellsOf(text);
  const { draft } = field;
  const startsAfresh = has(field, O_BLANK) && isAtStart(form) && !form.edited && !form.unchecked;
  if (startsAfresh) {
    field.draft = [];
    noteEdit(field, 0);
  }
  if (cells.length > 1 && !isOneLine(field)) makeWay(form, field);
  if (put(form, field, cells, form.overlay ? cells.length : 0)) return advance(form, field);
  if (startsAfresh) {
    field.draft = draft;
    noteEdit(field, 0);
  }
  return E_REQUEST_DENIED;
}
