// The way of typed text into a field's buffer: copying, growth and validation.
import { isOnShow, redisplay, rewind } from './display.ts';
import { tidy } from './line.ts';
import { canGrow, draftLine, type FIELD, type FORM, growthOf, has, isOneLine, storedLine, whileBusy } from './model.ts';
import { O_NULLOK, O_PASSOK } from './options.ts';
import { passes } from './types/field-types.ts';

/** Copies the draft to the buffer. */
export function store(field: FIELD): void {
  const { draft, contents } = field;
  const [stored] = contents.buffers;
  // A linked field may have written to the buffer meanwhile.
  const from = contents.fields.size > 1 ? 0 : field.unstoredFrom;
  field.unstoredFrom = Infinity;
  if (isOneLine(field)) {
    const line = storedLine(field, 0);
    const kept = Math.min(from, line.length);
    line.length = kept;
    for (const cell of draftLine(field, 0).slice(kept)) line.push(cell);
    stored[0] = tidy(line, kept);
  } else {
    stored.length = Math.min(from, stored.length, draft.length);
    for (const line of draft.slice(stored.length)) stored.push(tidy(line.slice()));
  }
}

function tidyDraft(field: FIELD): void {
  if (isOneLine(field)) tidy(draftLine(field, 0), field.untidyFrom);
  else for (const line of field.draft.slice(field.untidyFrom)) tidy(line);
  field.untidyFrom = Infinity;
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
    tidyDraft(field);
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
