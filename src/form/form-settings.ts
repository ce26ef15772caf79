// A form's windows, options, hooks and user data. Given `null` for a form, each call means the default for new forms.
import { getmaxy, stdscr, type WINDOW } from '../curses/index.ts';
import { E_BAD_ARGUMENT, E_OK, E_POSTED } from '../curses/library-codes.ts';
import {
  areCallbacks,
  canvasOf,
  type FORM,
  type Form_Hook,
  type FormSettings,
  formSettings,
  type HookName,
} from './model.ts';
import { O_BS_OVERLOAD, O_NL_OVERLOAD } from './options.ts';

function set<Name extends keyof FormSettings>(form: FORM | null, name: Name, value: FormSettings[Name]): number {
  const settings = formSettings(form);
  if (!settings) return E_BAD_ARGUMENT;
  settings[name] = value;
  return E_OK;
}

function setWindow(form: FORM | null, name: 'window' | 'subwindow', win: WINDOW | null): number {
  if (form?.posted) return E_POSTED;
  return win == null || getmaxy(win) > 0 ? set(form, name, win ?? null) : E_BAD_ARGUMENT;
}

function setHook(form: FORM | null, name: HookName, hook: Form_Hook | null): number {
  return areCallbacks(hook) ? set(form, name, hook ?? null) : E_BAD_ARGUMENT;
}

/** Sets the window that holds a form with its title and border; `null` means `stdscr`. Not while it is posted. */
export function set_form_win(form: FORM | null, win: WINDOW | null): number {
  return setWindow(form, 'window', win);
}

/** The window that holds a form. */
export function form_win(form: FORM | null): WINDOW | null {
  const settings = formSettings(form);
  return settings ? (settings.window ?? stdscr) : null;
}

/** Sets the window that a form's fields are drawn in; `null` means its {@link form_win}. Not while it is posted. */
export function set_form_sub(form: FORM | null, win: WINDOW | null): number {
  return setWindow(form, 'subwindow', win);
}

/** The window that a form's fields are drawn in. */
export function form_sub(form: FORM | null): WINDOW | null {
  const settings = formSettings(form);
  return settings ? canvasOf(settings) : null;
}

/** Sets all of a form's options. */
export function set_form_opts(form: FORM | null, options: number): number {
  return Number.isInteger(options) ? set(form, 'options', options & (O_NL_OVERLOAD | O_BS_OVERLOAD)) : E_BAD_ARGUMENT;
}

/** Turns some of a form's options on. */
export function form_opts_on(form: FORM | null, options: number): number {
  return Number.isInteger(options) ? set_form_opts(form, form_opts(form) | options) : E_BAD_ARGUMENT;
}

/** Turns some of a form's options off. */
export function form_opts_off(form: FORM | null, options: number): number {
  return Number.isInteger(options) ? set_form_opts(form, form_opts(form) & ~options) : E_BAD_ARGUMENT;
}

/** The options of a form that are on: both, at first. */
export function form_opts(form: FORM | null): number {
  return formSettings(form)?.options ?? 0;
}

/** Sets the function to call when a form is posted, and after each change of page. */
export function set_form_init(form: FORM | null, hook: Form_Hook | null): number {
  return setHook(form, 'formInit', hook);
}

/** The function from {@link set_form_init}, or `null`. */
export function form_init(form: FORM | null): Form_Hook | null {
  return formSettings(form)?.formInit ?? null;
}

/** Sets the function to call when a form is unposted, and before each change of page. */
export function set_form_term(form: FORM | null, hook: Form_Hook | null): number {
  return setHook(form, 'formTerm', hook);
}

/** The function from {@link set_form_term}, or `null`. */
export function form_term(form: FORM | null): Form_Hook | null {
  return formSettings(form)?.formTerm ?? null;
}

/** Sets the function to call when a form is posted, and after each change of field. */
export function set_field_init(form: FORM | null, hook: Form_Hook | null): number {
  return setHook(form, 'fieldInit', hook);
}

/** The function from {@link set_field_init}, or `null`. */
export function field_init(form: FORM | null): Form_Hook | null {
  return formSettings(form)?.fieldInit ?? null;
}

/** Sets the function to call when a form is unposted, and before each change of field. */
export function set_field_term(form: FORM | null, hook: Form_Hook | null): number {
  return setHook(form, 'fieldTerm', hook);
}

/** The function from {@link set_field_term}, or `null`. */
export function field_term(form: FORM | null): Form_Hook | null {
  return formSettings(form)?.fieldTerm ?? null;
}

/** Keeps a value of the program's with a form. */
export function set_form_userptr(form: FORM | null, value: unknown): number {
  return set(form, 'userData', value);
}

/** The value from {@link set_form_userptr}, or `null`. */
export function form_userptr(form: FORM | null): unknown {
  return formSettings(form)?.userData ?? null;
}
