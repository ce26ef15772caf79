// Fills fields' drafts from their buffers, and draws them in the form's window.
import {
  A_COLOR,
  type attr_t,
  type cchar_t,
  getmaxx,
  getyx,
  mvwadd_wchstr,
  PAIR_NUMBER,
  setcchar,
  wattr_get,
  wattr_set,
  wbkgdset,
  wbkgrndset,
  wcursyncup,
  wgetbkgrnd,
  wmove,
  wsyncup,
} from '../curses/index.ts';
import { columns, GAP, type Line, startOf, TAIL, textStart, tidy, widthAt } from './line.ts';
import { canvasOf, draftLine, type FIELD, type FORM, has, isOneLine, noteEdit, storedLine } from './model.ts';
import {
  JUSTIFY_CENTER,
  JUSTIFY_RIGHT,
  NO_JUSTIFICATION,
  O_DYNAMIC_JUSTIFY,
  O_NO_LEFT_STRIP,
  O_PUBLIC,
  O_STATIC,
  O_VISIBLE,
} from './options.ts';

/** Whether the field's form is posted and turned to its page. */
export const isOnShow = (field: FIELD): field is FIELD & { form: FORM } =>
  field.form?.posted === true && field.form.page === field.page;

export const scrolls = ({ contents, rows, cols }: FIELD): boolean => contents.height > rows || contents.width > cols;

export const isJustified = (field: FIELD): boolean =>
  field.justification !== NO_JUSTIFICATION &&
  isOneLine(field) &&
  has(field, O_PUBLIC) &&
  (has(field, O_DYNAMIC_JUSTIFY) || (has(field, O_STATIC) && !scrolls(field)));

/** Makes the draft a copy of the buffer; a justified field's starts at its text. */
export function loadDraft(field: FIELD, justified = isJustified(field)): void {
  const from = justified && !has(field, O_NO_LEFT_STRIP) ? textStart(storedLine(field, 0)) : 0;
  field.draft = field.contents.buffers[0].map((line) => line.slice(from));
  noteEdit(field, 0);
}

const styled = (text: string, attributes: attr_t): cchar_t | null =>
  setcchar(text, attributes & ~A_COLOR, PAIR_NUMBER(attributes));

/** Draws `lines`, from column `left` on, in the field's place, and leaves the window's own settings as they were. */
function draw(form: FORM, field: FIELD, lines: Line[], left: number): void {
  const canvas = canvasOf(form);
  const [cursor, attributes, background] = [getyx(canvas), wattr_get(canvas), wgetbkgrnd(canvas)];
  if (!cursor || !attributes) return;
  wbkgdset(canvas, ' ');
  wattr_set(canvas, 0, 0);
  const { fore, back } = field;
  const pad = String.fromCharCode(field.pad);
  const unwritten = has(field, O_VISIBLE) ? styled(pad, back) : background;
  const ink = fore | (fore & A_COLOR ? back & ~A_COLOR : back);
  for (let row = 0; row < field.rows; row++) {
    const line = (has(field, O_VISIBLE | O_PUBLIC) && lines[row]) || [];
    const cells: (cchar_t | null)[] = [];
    for (const cell of columns(line, left, left + field.cols, GAP)) {
      if (cell !== TAIL) cells.push(cell === GAP ? unwritten : styled(cell === ' ' ? pad : cell, ink));
    }
    mvwadd_wchstr(canvas, field.y + row, field.x, cells);
  }
  wbkgrndset(canvas, background);
  wattr_set(canvas, ...attributes);
  wmove(canvas, ...cursor);
  wsyncup(canvas);
}

/** Draws a field that is not being edited, from the start of its buffer. An invisible one is rubbed out. */
export function showResting(form: FORM, field: FIELD): void {
  loadDraft(field);
  const lines = field.draft.slice(0, field.rows);
  if (isJustified(field) && lines.length) {
    const spare = Math.max(0, field.cols - lines[0].length);
    const indent = { [JUSTIFY_CENTER]: spare >> 1, [JUSTIFY_RIGHT]: spare }[field.justification] ?? 0;
    lines[0] = Array<string>(indent).fill(GAP).concat(lines[0]);
  } else if (lines.length) lines[0] = tidy(columns(lines[0], 0, field.cols, GAP));
  draw(form, field, lines, 0);
}

/** Moves the window's cursor to the form's. */
export function placeCursor(form: FORM, field: FIELD): void {
  const canvas = canvasOf(form);
  wmove(canvas, field.y + form.row - form.top, Math.min(field.x + form.col - form.left, getmaxx(canvas) - 1));
  wcursyncup(canvas);
}

/** Draws the current field's draft, scrolled so that the cursor is in view, or else the column `keep`. */
export function showCurrent(form: FORM, keep?: number): void {
  const field = form.current;
  if (!field) return;
  const line = draftLine(field, form.row);
  form.col = startOf(line, form.col);
  const col = startOf(line, keep ?? form.col);
  form.top = Math.min(form.row, Math.max(form.top, form.row + 1 - field.rows));
  form.left = Math.min(col, Math.max(form.left, col + widthAt(line, col) - field.cols));
  if (has(field, O_VISIBLE)) draw(form, field, field.draft.slice(form.top, form.top + field.rows), form.left);
  placeCursor(form, field);
}

/** Puts the cursor at the start of the current field, and scrolls that back. */
export function rewind(form: FORM): void {
  form.row = form.col = form.top = form.left = 0;
  form.stuck = false;
}

/** Shows a field afresh from its buffer, if it is on the screen. */
export function redisplay(field: FIELD): void {
  if (!isOnShow(field)) return;
  if (field.form.current === field) {
    loadDraft(field);
    showCurrent(field.form);
  } else if (has(field, O_VISIBLE)) showResting(field.form, field);
}
