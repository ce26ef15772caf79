// The requests that change a field's text.
import { E_OK, E_REQUEST_DENIED } from '../curses/library-codes.ts';
import { commit, grow } from './draft.ts';
import { isBlank, splice, textStart, widthAt, wordEnd, wordStart } from './line.ts';
import { canGrow, draftLine, type FIELD, type FORM, has, isOneLine, noteEdit, storedLine } from './model.ts';
import { goTo, stepBack } from './motion.ts';
import { navigate } from './navigation.ts';
import { O_BS_OVERLOAD, O_EDIT, O_NL_OVERLOAD } from './options.ts';
import * as request from './requests.ts';
import { acceptsBlank } from './types/field-types.ts';
import { isAtStart, put } from './typing.ts';
import { openLine } from './wrap.ts';

function clearRestOfLine(form: FORM, field: FIELD): void {
  draftLine(field, form.row).splice(form.col);
}

function deleteCharacter(form: FORM, field: FIELD): void {
  const line = draftLine(field, form.row);
  line.splice(form.col, widthAt(line, form.col));
}

function breakLine(form: FORM, field: FIELD): boolean {
  const { row, col } = form;
  if (form.overlay) {
    clearRestOfLine(form, field);
    return goTo(form, field, row + 1, 0);
  }
  commit(form);
  if (!openLine(field, row + 1)) return false;
  clearRestOfLine(form, field);
  field.draft[row + 1] = storedLine(field, row).slice(col);
  return goTo(form, field, row + 1, 0);
}

function insertLine(form: FORM, field: FIELD): boolean {
  if (isOneLine(field) || !acceptsBlank(form, field)) return false;
  if (form.row === field.contents.height - 1 && !grow(field)) return false;
  commit(form);
  if (!openLine(field, form.row)) return false;
  form.col = 0;
  return true;
}

/** Backspace at the start of a line: appends it to the line above, or if that is full deletes its last character. */
function joinLines(form: FORM, field: FIELD): boolean {
  if (form.overlay || form.row === 0) return false;
  commit(form);
  const { width } = field.contents;
  const [above, line] = [storedLine(field, form.row - 1), storedLine(field, form.row)];
  if (above.length + line.length > width) return false;
  field.draft.splice(form.row, 1);
  goTo(form, field, form.row - 1, Math.min(above.length, width - 1));
  if (above.length === width) deleteCharacter(form, field);
  else splice(draftLine(field, form.row), form.col, line.length, line);
  return true;
}

/** Deletes the word at the cursor, with the blanks that part it from the next. */
function deleteWord(form: FORM, field: FIELD): boolean {
  commit(form);
  const line = storedLine(field, form.row);
  if (isBlank(line[form.col])) return false;
  const [start, end] = [wordStart(line, form.col), textStart(line, wordEnd(line, form.col))];
  goTo(form, field, form.row, start);
  if (end < line.length) draftLine(field, form.row).splice(start, end - start);
  else clearRestOfLine(form, field);
  return true;
}

/** False if the change cannot be made. */
function change(form: FORM, field: FIELD, code: number): boolean {
  switch (code) {
    case request.REQ_NEW_LINE:
      return breakLine(form, field);
    case request.REQ_INS_CHAR:
      return acceptsBlank(form, field) && put(form, field, [' '], 0);
    case request.REQ_INS_LINE:
      return insertLine(form, field);
    case request.REQ_DEL_WORD:
      return deleteWord(form, field);
    case request.REQ_DEL_PREV:
      if (form.col === 0) return joinLines(form, field);
      stepBack(form, field);
      deleteCharacter(form, field);
      break;
    case request.REQ_DEL_CHAR:
      deleteCharacter(form, field);
      break;
    case request.REQ_DEL_LINE:
      field.draft.splice(form.row, 1);
      form.col = 0;
      break;
    case request.REQ_CLR_EOL:
      clearRestOfLine(form, field);
      break;
    case request.REQ_CLR_EOF:
      clearRestOfLine(form, field);
      field.draft.splice(form.row + 1);
      break;
    default:
      field.draft = [];
      form.row = form.col = 0;
  }
  return true;
}

/** Carries out a request from `REQ_NEW_LINE` to `REQ_CLR_FIELD`. */
export function edit(form: FORM, field: FIELD, code: number): number {
  if (code === request.REQ_DEL_PREV && isAtStart(form) && has(form, O_BS_OVERLOAD)) {
    return navigate(form, request.REQ_PREV_FIELD);
  }
  if (code === request.REQ_NEW_LINE) {
    const onLastLine = isOneLine(field) || (form.row === field.contents.height - 1 && !canGrow(field));
    if (has(form, O_NL_OVERLOAD) && (isAtStart(form) || onLastLine)) {
      if (form.overlay && !isAtStart(form)) edit(form, field, request.REQ_CLR_EOL);
      return navigate(form, request.REQ_NEXT_FIELD);
    }
    if (onLastLine) return E_REQUEST_DENIED;
  }
  const { row } = form;
  noteEdit(field, row);
  if (!has(field, O_EDIT) || !change(form, field, code)) return E_REQUEST_DENIED;
  noteEdit(field, Math.min(row, form.row));
  form.edited = true;
  return E_OK;
}
