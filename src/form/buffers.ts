// A field's buffers, their size, and the flag that says they changed.
import { TABSIZE, unctrl } from '../curses/index.ts';
import { E_BAD_ARGUMENT, E_OK } from '../curses/library-codes.ts';
import { redisplay } from './display.ts';
import { announce, commit, grow, isBeingEdited } from './draft.ts';
import { columns, type Line, lineOf, startOf, tidy } from './line.ts';
import { areCounts, type FIELD, fieldSettings, growthOf, has, isField, isOneLine } from './model.ts';
import { O_INPUT_LIMIT } from './options.ts';

const hasBuffer = (field: FIELD | null, buffer: number): field is FIELD =>
  isField(field) && areCounts(buffer) && buffer < field.contents.buffers.length;

/** Cuts a paragraph into lines of at most `width` columns, never through a character. */
function fold(paragraph: Line, width: number): Line[] {
  const lines: Line[] = [];
  let from = 0;
  do {
    const to = startOf(paragraph, from + width);
    lines.push(paragraph.slice(from, to));
    from = to > from ? to : from + 2;
  } while (from < paragraph.length);
  return lines;
}

/** What is left of `lines` within a field's present size. */
function cropped({ contents: { height, width } }: FIELD, lines: Line[]): Line[] {
  return lines.slice(0, height).map((line) => tidy(line.slice(0, startOf(line, width))));
}

/**
 * Sets one of a field's buffers; number 0 is the text on show. The text fills one line after another, and a newline
 * starts the next. A field that can grow does so; in any other, text that does not fit is left out.
 */
export function set_field_buffer(field: FIELD | null, buffer: number, text: string): number {
  if (!hasBuffer(field, buffer) || typeof text !== 'string') return E_BAD_ARGUMENT;
  const { contents } = field;
  const paragraphs = text.split(/\r?\n/).map((each) => lineOf(each, TABSIZE, (control) => unctrl(control) ?? ''));
  const lines = isOneLine(field) ? paragraphs : paragraphs.flatMap((paragraph) => fold(paragraph, contents.width));
  const step = (field.rows + field.hiddenRows) * field.cols;
  const needed = isOneLine(field) ? lines[0].length : (lines.length - 1) * field.cols + lines[lines.length - 1].length;
  const lacking = needed - contents.height * contents.width;
  if (lacking > 0) grow(field, 1 + Math.floor(lacking / step));
  contents.buffers[buffer] = cropped(field, lines);
  if (buffer === 0) contents.fields.forEach(announce);
  return E_OK;
}

/**
 * One of a field's buffers, each line padded with spaces to the field's width, or `null` if there is no such buffer.
 * Text being typed reaches buffer 0 when the field is left, or on `REQ_VALIDATION`.
 */
export function field_buffer(field: FIELD | null, buffer: number): string | null {
  if (!hasBuffer(field, buffer)) return null;
  const { buffers, height, width } = field.contents;
  return Array.from({ length: height }, (_, row) => columns(buffers[buffer][row] ?? [], 0, width, ' ').join('')).join(
    '',
  );
}

/** Sets or clears the flag that {@link field_status} reads. */
export function set_field_status(field: FIELD | null, changed: boolean): number {
  const settings = fieldSettings(field);
  if (!settings) return E_BAD_ARGUMENT;
  settings.changed = Boolean(changed);
  return E_OK;
}

/** Whether buffer 0 was set, or changed by the user and validated, since the flag was last cleared. */
export function field_status(field: FIELD | null): boolean {
  return fieldSettings(field)?.changed ?? false;
}

function shrink(field: FIELD, size: number): void {
  const { contents } = field;
  for (const each of contents.fields) if (isBeingEdited(each)) commit(each.form);
  contents[growthOf(field)] = size;
  contents.buffers.splice(0, Infinity, ...contents.buffers.map((lines) => cropped(field, lines)));
  for (const each of contents.fields) {
    if (isBeingEdited(each)) {
      each.form.row = Math.min(each.form.row, contents.height - 1);
      each.form.col = Math.min(each.form.col, contents.width - 1);
      each.form.top = each.form.left = 0;
    }
    redisplay(each);
  }
}

/**
 * Limits a field's growth to `max` columns if it has one line, or else to `max` rows; 0 means no limit. Less than the
 * present size gives `E_BAD_ARGUMENT`, unless `O_INPUT_LIMIT` is on: then the field shrinks.
 */
export function set_max_field(field: FIELD | null, max: number): number {
  if (!isField(field) || !areCounts(max)) return E_BAD_ARGUMENT;
  if (max > 0 && max < field.contents[growthOf(field)]) {
    if (!has(field, O_INPUT_LIMIT)) return E_BAD_ARGUMENT;
    shrink(field, max);
  }
  field.limit = max;
  return E_OK;
}
