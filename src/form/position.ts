// Where a form stands: its current field and page, its cursor, and the text that is out of view.
import { ERR } from '../curses/index.ts';
import { E_BAD_ARGUMENT, E_BAD_STATE, E_NOT_POSTED, E_OK, E_REQUEST_DENIED } from '../curses/library-codes.ts';
import { placeCursor, showCurrent } from './display.ts';
import { commit } from './draft.ts';
import { firstOn, leaveField, moveTo, turnTo } from './focus.ts';
import { textEnd } from './line.ts';
import { areCounts, type FIELD, type FORM, isField, isForm, isSelectable } from './model.ts';

/** Goes to a field: at once if the form is not posted, and else by `move` unless it is `already` there. */
function jump(form: FORM, field: FIELD, already: boolean, move: () => number): number {
  if (!form.posted) {
    form.current = field;
    form.page = field.page;
    return E_OK;
  }
  if (form.busy) return E_BAD_STATE;
  const result = already ? E_OK : move();
  if (!already) showCurrent(form);
  return result;
}

/**
 * Goes to a field, and to its page. Gives `E_INVALID_FIELD` if the current field fails validation, and
 * `E_REQUEST_DENIED` if `field` is inactive, invisible or not the form's.
 */
export function set_current_field(form: FORM | null, field: FIELD | null): number {
  if (!isForm(form) || !isField(field)) return E_BAD_ARGUMENT;
  if (field.form !== form || !isSelectable(field)) return E_REQUEST_DENIED;
  return jump(form, field, field === form.current, () => moveTo(form, () => field, field.page !== form.page));
}

/** The field that takes a form's input, or `null` if none was chosen and the form has not been posted yet. */
export function current_field(form: FORM | null): FIELD | null {
  return isForm(form) ? form.current : null;
}

/**
 * Leaves a form with no current field, and so deaf to input, until {@link set_current_field}. Text being typed goes to the
 * field's buffer, without validation, and no hook is called.
 */
export function unfocus_current_field(form: FORM | null): number {
  if (!isForm(form)) return E_BAD_ARGUMENT;
  if (!form.current) return E_REQUEST_DENIED;
  if (form.busy) return E_BAD_STATE;
  if (form.posted) {
    commit(form);
    leaveField(form);
  }
  form.current = null;
  form.unchecked = false;
  return E_OK;
}

/** A field's place in its form's list, from 0, or `ERR` if it belongs to no form. */
export function field_index(field: FIELD | null): number {
  return isField(field) && field.form ? field.index : ERR;
}

/** Goes to the first field of a page, counted from 0. Gives `E_INVALID_FIELD` if the current field fails validation. */
export function set_form_page(form: FORM | null, page: number): number {
  if (!isForm(form) || !areCounts(page) || page >= form.pages.length) return E_BAD_ARGUMENT;
  return jump(form, firstOn(form.pages[page]), page === form.page, () => turnTo(form, page));
}

/** A form's current page, counted from 0, or `ERR` if it has none. */
export function form_page(form: FORM | null): number {
  return isForm(form) ? form.page : ERR;
}

/** Puts the window's cursor back where the user is typing, after the program has drawn something else. */
export function pos_form_cursor(form: FORM | null): number {
  if (!isForm(form)) return E_BAD_ARGUMENT;
  if (!form.posted) return E_NOT_POSTED;
  if (form.current) placeCursor(form, form.current);
  return E_OK;
}

/** Whether the current field has text beyond the part that is in view. */
export function data_ahead(form: FORM | null): boolean {
  if (!isForm(form) || !form.posted || !form.current) return false;
  const { draft, rows, cols } = form.current;
  return draft.some((line, row) => textEnd(line) > (row < form.top + rows ? form.left + cols : 0));
}

/** Whether the current field has scrolled away from its start. */
export function data_behind(form: FORM | null): boolean {
  return isForm(form) && form.posted && form.current !== null && form.top + form.left > 0;
}
