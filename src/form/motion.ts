// The requests that move the cursor within a field, or scroll it.
import { commit, grow } from './draft.ts';
import { columns, isBlank, type Line, startOf, textEnd, textStart, widthAt, wordStart } from './line.ts';
import { draftLine, type FIELD, type FORM, isOneLine, storedLine } from './model.ts';
import * as request from './requests.ts';

/** Puts the cursor at a place, which may lie just past the end of a field that can grow. False if there is none. */
export function goTo(form: FORM, field: FIELD, row: number, col: number): boolean {
  const { height, width } = field.contents;
  if (row < 0 || col < 0) return false;
  if (row >= height && (isOneLine(field) || !grow(field))) return false;
  if (col >= width && !(isOneLine(field) && grow(field))) return false;
  form.row = row;
  form.col = startOf(draftLine(field, row), Math.min(col, field.contents.width - 1));
  return true;
}

const columnAfter = (form: FORM, field: FIELD): number => form.col + widthAt(draftLine(field, form.row), form.col);

export function stepForward(form: FORM, field: FIELD): boolean {
  return goTo(form, field, form.row, columnAfter(form, field)) || goTo(form, field, form.row + 1, 0);
}

export function stepBack(form: FORM, field: FIELD): boolean {
  return goTo(form, field, form.row, form.col - 1) || goTo(form, field, form.row - 1, field.contents.width - 1);
}

function nextWord(text: Line, at: number): number {
  const blank = text.findIndex((cell, col) => col >= at && isBlank(cell));
  return textStart(text, blank < 0 ? at : blank);
}

/** The start of the word before the one that the cursor is in, or has just passed. */
function previousWord(text: Line, at: number): number {
  return wordStart(text, textEnd(text.slice(0, wordStart(text, at))));
}

/** Moves to the place that `find` picks in the buffer, read as one long line. */
function searchField(form: FORM, field: FIELD, find: (text: Line, at: number) => number): boolean {
  commit(form);
  const { height, width } = field.contents;
  const text = Array.from({ length: height }, (_, row) => columns(storedLine(field, row), 0, width, ' ')).flat();
  const at = Math.min(find(text, form.row * width + form.col), text.length - 1);
  return goTo(form, field, Math.floor(at / width), at % width);
}

/** Moves to the column that `find` picks in the buffer's line. */
function searchLine(form: FORM, field: FIELD, find: (line: Line) => number): boolean {
  commit(form);
  return goTo(form, field, form.row, Math.min(find(storedLine(field, form.row)), field.contents.width - 1));
}

/** Carries out a request from `REQ_NEXT_CHAR` to `REQ_DOWN_CHAR`. False if the cursor cannot go there. */
export function moveCursor(form: FORM, field: FIELD, code: number): boolean {
  const { row, col } = form;
  switch (code) {
    case request.REQ_NEXT_CHAR:
      return stepForward(form, field);
    case request.REQ_PREV_CHAR:
      return stepBack(form, field);
    case request.REQ_NEXT_LINE:
      // As in ncurses, the column is kept if the field has to grow.
      return goTo(form, field, row + 1, row + 1 < field.contents.height ? 0 : col);
    case request.REQ_PREV_LINE:
      return goTo(form, field, row - 1, 0);
    case request.REQ_NEXT_WORD:
      return searchField(form, field, nextWord);
    case request.REQ_PREV_WORD:
      return searchField(form, field, previousWord);
    case request.REQ_BEG_FIELD:
      return searchField(form, field, (text) => textStart(text));
    case request.REQ_END_FIELD:
      return searchField(form, field, textEnd);
    case request.REQ_BEG_LINE:
      return searchLine(form, field, textStart);
    case request.REQ_END_LINE:
      return searchLine(form, field, textEnd);
    case request.REQ_LEFT_CHAR:
      return goTo(form, field, row, col - 1);
    case request.REQ_RIGHT_CHAR:
      return goTo(form, field, row, columnAfter(form, field));
    case request.REQ_UP_CHAR:
      return goTo(form, field, row - 1, col);
    default:
      return goTo(form, field, row + 1, col);
  }
}

/**
 * Carries out a request from `REQ_SCR_FLINE` to `REQ_SCR_HBHALF`. They come in pairs, forward then back: by one, by
 * the field's size and by half of it, first for lines and then for columns. False if nothing moves.
 */
export function scroll(form: FORM, field: FIELD, code: number): boolean {
  const index = code - request.REQ_SCR_FLINE;
  const [origin, cursor, size, whole] =
    code < request.REQ_SCR_FCHAR
      ? (['top', 'row', field.rows, field.contents.height] as const)
      : (['left', 'col', field.cols, field.contents.width] as const);
  const distance = [1, size, (size + 1) >> 1][(index >> 1) % 3];
  const beyond = Math.max(0, whole - size - form[origin]);
  const shift = index % 2 ? -Math.min(distance, form[origin]) : Math.min(distance, beyond);
  form[origin] += shift;
  form[cursor] += shift;
  return shift !== 0;
}
