// Changes of the current field and page, with the validation and the hooks that go with them.
import { werase, wsyncup } from '../curses/index.ts';
import { E_INVALID_FIELD, E_OK } from '../curses/library-codes.ts';
import { isJustified, loadDraft, rewind, scrolls, showCurrent, showResting } from './display.ts';
import { store, validate } from './draft.ts';
import { canvasOf, type FIELD, type FORM, type HookName, has, isSelectable, whileBusy } from './model.ts';
import { O_PUBLIC, O_VISIBLE } from './options.ts';

export function runHook(form: FORM, name: HookName): void {
  const hook = form[name];
  if (hook) whileBusy(form, () => hook(form));
}

/** Fields from top to bottom, and from left to right within a row. */
export const inReadingOrder = (fields: FIELD[]): FIELD[] => fields.toSorted((a, b) => a.y - b.y || a.x - b.x);

/** The field at which a page starts. */
export function firstOn(page: FIELD[]): FIELD {
  return page.find(isSelectable) ?? page[page.length - 1];
}

/** Draws the current field as it is to stay once the cursor has gone. */
export function leaveField(form: FORM): void {
  const field = form.current;
  if (!field || !has(field, O_VISIBLE)) return;
  showCurrent(form);
  if (!isJustified(field)) return;
  store(field);
  showResting(form, field);
}

function enterField(form: FORM, field: FIELD): void {
  form.current = field;
  form.edited = false;
  if (scrolls(field) || !has(field, O_VISIBLE | O_PUBLIC)) loadDraft(field, false);
  else if (isJustified(field)) loadDraft(field);
  rewind(form);
}

export function erase(form: FORM): void {
  werase(canvasOf(form));
  wsyncup(canvasOf(form));
}

/** Clears the form's window, draws the page that `field` is on, and makes that field current. */
export function openPage(form: FORM, field: FIELD): void {
  erase(form);
  form.page = field.page;
  for (const each of inReadingOrder(form.pages[form.page])) if (has(each, O_VISIBLE)) showResting(form, each);
  enterField(form, field);
}

/**
 * Moves a posted form to another field, if the current one is valid. `choose` is asked after the termination hooks,
 * which may have changed which fields can be visited.
 */
export function moveTo(form: FORM, choose: () => FIELD, turnsPage = false): number {
  if (!validate(form)) return E_INVALID_FIELD;
  if (form.current) runHook(form, 'fieldTerm');
  if (turnsPage) runHook(form, 'formTerm');
  const field = choose();
  if (field.page !== form.page) openPage(form, field);
  else if (field !== form.current) {
    leaveField(form);
    enterField(form, field);
  } else if (!turnsPage) rewind(form);
  if (turnsPage) runHook(form, 'formInit');
  runHook(form, 'fieldInit');
  return E_OK;
}

/** Turns a posted form to a page, if the current field is valid. */
export function turnTo(form: FORM, page: number): number {
  return moveTo(form, () => (page === form.page && form.current) || firstOn(form.pages[page]), true);
}
