// The way of typed text into a field's buffer: copying, growth and validation.
import { isOnShow, redisplay, rewind } from './display.ts';
import { tidy } from './line.ts';
import { canGrow, type FIELD, type FORM, growthOf, has, isOneLine, whileBusy } from './model.ts';
import { O_NULLOK, O_PASSOK } from './options.ts';
import { passes } from './types/field-types.ts';

/** Copies the draft to the buffer. */
export function store(field: FIELD): void {
  field.contents.buffers[0] = field.draft.map((line) => tidy(line.slice()));
}

/** Copies the current field's draft to its buffer if the user has edited it, which makes validation due. */
export function commit(form: FORM): void {
  if (!form.edited || !form.current) return;
  form.edited = false;
  form.unchecked = true;
  store(form.current);
}

export const isBeingEdited = (field: FIELD): field is FIELD & { form: FORM } =>
  isOnShow(field) && field.form.current === field;

/** Enlarges a field by `steps` times its first size, up to its limit. False if it may not grow. */
export function grow(field: FIELD, steps = 1): boolean {
  if (!canGrow(field)) return false;
  const step = isOneLine(field) ? field.cols : field.rows + field.hiddenRows;
  const dimension = growthOf(field);
  field.contents[dimension] = Math.min(field.contents[dimension] + step * steps, field.limit || Infinity);
  if (isBeingEdited(field)) {
    commit(field.form);
    field.draft.forEach(tidy);
  }
  return true;
}

/** Marks a field as changed and shows its buffer, from the start. */
export function announce(field: FIELD): void {
  field.changed = true;
  if (isBeingEdited(field)) rewind(field.form);
  redisplay(field);
}

/** Commits the current field and holds it against its type. True if it may be left. */
export function validate(form: FORM): boolean {
  const field = form.current;
  commit(form);
  if (!field || (!form.unchecked && has(field, O_PASSOK))) return true;
  const excused = has(field, O_NULLOK) && field.contents.buffers[0].every((line) => line.length === 0);
  if (!excused && !whileBusy(form, () => passes(field, 'checkField', field))) return false;
  form.unchecked = false;
  field.changed = true;
  for (const linked of field.contents.fields) if (linked !== field) announce(linked);
  return true;
}
