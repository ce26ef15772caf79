// Making, moving, measuring and freeing fields.
import { E_BAD_ARGUMENT, E_CONNECTED, E_OK } from '../curses/library-codes.ts';
import {
  areCounts,
  type Contents,
  defaultField,
  type FIELD,
  type FieldSettings,
  fieldSettings,
  isField,
} from './model.ts';
import { releaseType, retainType } from './types/field-types.ts';

const MAX_SIDE = 32767;
const MAX_CELLS = 2 ** 24;

const areSizes = (...values: number[]): boolean => areCounts(...values) && Math.max(...values) <= MAX_SIDE;

function create(
  model: FieldSettings & Pick<FIELD, 'rows' | 'cols' | 'hiddenRows' | 'contents'>,
  y: number,
  x: number,
): FIELD {
  const unused = { draft: [], unstoredFrom: 0, untidyFrom: 0, form: null, index: 0, page: 0 };
  const field: FIELD = { ...model, ...unused, kind: 'field', y, x };
  field.contents.fields.add(field);
  retainType(field);
  return field;
}

function copy(field: FIELD, y: number, x: number, contents: Contents): FIELD | null {
  return areSizes(y, x) ? create({ ...field, contents, changed: false, startsPage: false }, y, x) : null;
}

/**
 * Makes a field of `rows` by `cols` at `y`, `x` of its form's subwindow, with `hiddenRows` more to scroll to and
 * `extraBuffers` for the program's own use. Gives `null` for a size that is not positive, a number above 32,767, or
 * more than 16,777,216 cells.
 */
export function new_field(
  rows: number,
  cols: number,
  y: number,
  x: number,
  hiddenRows: number,
  extraBuffers: number,
): FIELD | null {
  if (!areSizes(rows, cols, y, x, hiddenRows, extraBuffers) || rows === 0 || cols === 0) return null;
  const height = rows + hiddenRows;
  if (height * cols > MAX_CELLS) return null;
  const buffers = Array.from({ length: extraBuffers + 1 }, () => []);
  const contents: Contents = { height, width: cols, buffers, fields: new Set() };
  return create({ ...defaultField, rows, cols, hiddenRows, contents }, y, x);
}

/** Copies a field, with its text and settings, to `y`, `x`. Its status and its page mark are not copied. */
export function dup_field(field: FIELD | null, y: number, x: number): FIELD | null {
  if (!isField(field)) return null;
  const buffers = field.contents.buffers.map((lines) => lines.map((line) => line.slice()));
  return copy(field, y, x, { ...field.contents, buffers, fields: new Set() });
}

/** Like {@link dup_field}, but the two fields share their buffers, so that each shows what is entered in the other. */
export function link_field(field: FIELD | null, y: number, x: number): FIELD | null {
  return isField(field) ? copy(field, y, x, field.contents) : null;
}

/** Ends the life of a field. Gives `E_CONNECTED` while it belongs to a form. */
export function free_field(field: FIELD | null): number {
  if (!isField(field)) return E_BAD_ARGUMENT;
  if (field.form) return E_CONNECTED;
  field.kind = 'freed';
  field.contents.fields.delete(field);
  releaseType(field);
  return E_OK;
}

/** Moves a field to `y`, `x`. Gives `E_CONNECTED` while it belongs to a form. */
export function move_field(field: FIELD | null, y: number, x: number): number {
  if (!isField(field) || !areSizes(y, x)) return E_BAD_ARGUMENT;
  if (field.form) return E_CONNECTED;
  Object.assign(field, { y, x });
  return E_OK;
}

/** A field's size and place, in the order of {@link new_field}'s arguments. */
export function field_info(
  field: FIELD | null,
): [rows: number, cols: number, y: number, x: number, hiddenRows: number, extraBuffers: number] | null {
  if (!isField(field)) return null;
  return [field.rows, field.cols, field.y, field.x, field.hiddenRows, field.contents.buffers.length - 1];
}

/** The size that a field's buffers have grown to, and the limit from {@link set_max_field}. */
export function dynamic_field_info(field: FIELD | null): [rows: number, cols: number, max: number] | null {
  return isField(field) ? [field.contents.height, field.contents.width, field.limit] : null;
}

/** Makes a field the first of a new page, or not. Gives `E_CONNECTED` while it belongs to a form. */
export function set_new_page(field: FIELD | null, startsPage: boolean): number {
  const settings = fieldSettings(field);
  if (!settings) return E_BAD_ARGUMENT;
  if (field?.form) return E_CONNECTED;
  settings.startsPage = Boolean(startsPage);
  return E_OK;
}

/** Whether a field is marked as the first of a new page. */
export function new_page(field: FIELD | null): boolean {
  return fieldSettings(field)?.startsPage ?? false;
}
