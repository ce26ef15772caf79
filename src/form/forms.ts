// Making forms of fields, and posting them.
import { ERR, getmaxx, getmaxy } from '../curses/index.ts';
import {
  E_BAD_ARGUMENT,
  E_BAD_STATE,
  E_CONNECTED,
  E_NO_ROOM,
  E_NOT_CONNECTED,
  E_NOT_POSTED,
  E_OK,
  E_POSTED,
} from '../curses/library-codes.ts';
import { showCurrent } from './display.ts';
import { commit } from './draft.ts';
import { erase, firstOn, openPage, runHook } from './focus.ts';
import { canvasOf, defaultForm, type FIELD, type FORM, isField, isForm } from './model.ts';

/** Fields for a form. As in C, a `null` ends the list. */
type FieldList = readonly (FIELD | null)[];

/**
 * Makes a form of `fields`, or for `null` one that has none yet. Gives `null` if the list is empty, or if a field
 * already belongs to a form.
 */
export function new_form(fields: FieldList | null): FORM | null {
  const form: FORM = {
    ...defaultForm,
    kind: 'form',
    pages: [],
    page: -1,
    current: null,
    posted: false,
    busy: false,
    overlay: false,
    row: 0,
    col: 0,
    top: 0,
    left: 0,
    edited: false,
    unchecked: false,
    stuck: false,
    pendingBytes: [],
  };
  return set_form_fields(form, fields) === E_OK ? form : null;
}

/** Ends the life of a form, and leaves its fields free for another. Gives `E_POSTED` while it is posted. */
export function free_form(form: FORM | null): number {
  const result = set_form_fields(form, null);
  if (form && result === E_OK) form.kind = 'freed';
  return result;
}

/** Gives a form other fields, or none for `null`. If that fails, with `E_CONNECTED` for example, nothing changes. */
export function set_form_fields(form: FORM | null, fields: FieldList | null): number {
  if (!isForm(form) || (fields != null && !Array.isArray(fields))) return E_BAD_ARGUMENT;
  if (form.posted) return E_POSTED;
  const end = fields?.indexOf(null) ?? 0;
  const list = [...(fields?.slice(0, end < 0 ? undefined : end) ?? [])];
  if (!list.every(isField) || (fields && list.length === 0)) return E_BAD_ARGUMENT;
  if (new Set(list).size < list.length || list.some((field) => field.form && field.form !== form)) return E_CONNECTED;
  for (const field of form.pages.flat()) field.form = null;
  form.pages = [];
  for (const [index, field] of list.entries()) {
    field.index = index;
    if (field.startsPage || form.pages.length === 0) form.pages.push([]);
    field.form = form;
    field.page = form.pages.length - 1;
    form.pages[field.page].push(field);
  }
  form.page = fields ? 0 : -1;
  form.current = null;
  return E_OK;
}

/** A form's fields, as a new array, or `null` if it has none. */
export function form_fields(form: FORM | null): FIELD[] | null {
  return isForm(form) && form.pages.length > 0 ? form.pages.flat() : null;
}

/** How many fields a form has, or `ERR` for no form. */
export function field_count(form: FORM | null): number {
  return isForm(form) ? (form.pages.at(-1)?.at(-1)?.index ?? -1) + 1 : ERR;
}

/** The least size of a subwindow that holds all of a form's fields, or `null` if it has none. */
export function scale_form(form: FORM | null): [rows: number, cols: number] | null {
  const fields = form_fields(form);
  if (!fields) return null;
  const farthest = (edge: (field: FIELD) => number) => fields.reduce((most, field) => Math.max(most, edge(field)), 0);
  return [farthest((field) => field.y + field.rows), farthest((field) => field.x + field.cols)];
}

/** Draws a form in its subwindow, ready for {@link form_driver}. Gives `E_NO_ROOM` if it does not fit. */
export function post_form(form: FORM | null): number {
  if (!isForm(form)) return E_BAD_ARGUMENT;
  if (form.posted) return E_POSTED;
  const size = scale_form(form);
  if (!size) return E_NOT_CONNECTED;
  if (size[0] > getmaxy(canvasOf(form)) || size[1] > getmaxx(canvasOf(form))) return E_NO_ROOM;
  openPage(form, form.current ?? firstOn(form.pages[form.page]));
  form.posted = true;
  runHook(form, 'formInit');
  runHook(form, 'fieldInit');
  showCurrent(form);
  return E_OK;
}

/** Erases a form from its subwindow. Text being typed goes to the field's buffer, without validation. */
export function unpost_form(form: FORM | null): number {
  if (!isForm(form)) return E_BAD_ARGUMENT;
  if (!form.posted) return E_NOT_POSTED;
  if (form.busy) return E_BAD_STATE;
  commit(form);
  if (form.current) runHook(form, 'fieldTerm');
  runHook(form, 'formTerm');
  erase(form);
  form.posted = false;
  return E_OK;
}
