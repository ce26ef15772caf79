// Fields, forms and field types as data.
//
// A field's text is kept twice. Buffer 0 is what the program reads; the draft is what the user sees and edits. The
// draft is copied to the buffer when the field is validated, and by some requests on the way.
import { stdscr, type WINDOW } from '../curses/index.ts';
import type { Line } from './line.ts';
import { O_ACTIVE, O_STATIC, O_VISIBLE } from './options.ts';

/** A function that the form library calls when a field or a page is entered or left. */
export type Form_Hook = (form: FORM) => void;

export type HookName = 'formInit' | 'formTerm' | 'fieldInit' | 'fieldTerm';

/** Judges a field's buffer, or puts another value into it. `arg` is what the type made of the field's arguments. */
export type FieldFunction<Arg> = (field: FIELD, arg: Arg) => boolean;

/** A kind of value that a field accepts: one of the `TYPE_*` constants, or from {@link new_fieldtype}. Opaque. */
export interface FIELDTYPE<Arg = unknown> {
  kind: 'type' | 'freed';
  /** How many fields and linked types use this one. */
  users: number;
  /** The alternatives of a linked type. Its argument is a list of theirs. */
  readonly parts?: readonly FIELDTYPE[];
  /** Requests may not insert blanks. */
  readonly oneWord?: boolean;
  checkField?(field: FIELD, arg: Arg): boolean;
  checkCharacter?(codePoint: number, arg: Arg): boolean;
  next?(field: FIELD, arg: Arg): boolean;
  previous?(field: FIELD, arg: Arg): boolean;
  makeArg?(args: unknown[]): Arg | null | undefined;
  copyArg?(arg: Arg): Arg;
  freeArg?(arg: Arg): void;
}

/** What linked fields share. */
export interface Contents {
  /** The size of each buffer, which is more than the field's own if that scrolls. */
  height: number;
  width: number;
  /** The lines of each buffer, all tidy. Lines that are missing are blank. */
  readonly buffers: Line[][];
  readonly fields: Set<FIELD>;
}

/** What a new field takes over from the default field, and a copy from its original. */
export interface FieldSettings {
  options: number;
  justification: number;
  fore: number;
  back: number;
  pad: number;
  type: FIELDTYPE | null;
  arg: unknown;
  userData: unknown;
  /** The most columns (one-line field) or rows that the field may grow to, or 0 for no limit. */
  limit: number;
  changed: boolean;
  startsPage: boolean;
}

/** A field of a form, from {@link new_field}. Opaque. */
export interface FIELD extends FieldSettings {
  kind: 'field' | 'freed';
  readonly rows: number;
  readonly cols: number;
  readonly hiddenRows: number;
  y: number;
  x: number;
  readonly contents: Contents;
  draft: Line[];
  /**
   * Where the draft has been edited from, since it was last stored and since it was last tidied: a column in a one-line
   * field, and otherwise a row. They spare a long paste from going over all its text again and again.
   */
  unstoredFrom: number;
  untidyFrom: number;
  form: FORM | null;
  /** Its place among the form's fields, and its page. */
  index: number;
  page: number;
}

/** What a new form takes over from the default form. */
export interface FormSettings extends Record<HookName, Form_Hook | null> {
  options: number;
  window: WINDOW | null;
  subwindow: WINDOW | null;
  userData: unknown;
}

/** A form, from {@link new_form}. Opaque. */
export interface FORM extends FormSettings {
  kind: 'form' | 'freed';
  pages: FIELD[][];
  page: number;
  current: FIELD | null;
  posted: boolean;
  /** A function of the program's is running on the library's behalf. */
  busy: boolean;
  overlay: boolean;
  /** The cursor within the current field's text. */
  row: number;
  col: number;
  /** The first line and column of that text that are in view. */
  top: number;
  left: number;
  /** The draft has edits that the buffer lacks. */
  edited: boolean;
  /** The buffer has edits that have not passed validation. */
  unchecked: boolean;
  /** The last input was a character that left the cursor on it, having nowhere to go. */
  stuck: boolean;
  /** The first bytes of a UTF-8 sequence that is still arriving. */
  pendingBytes: number[];
}

export const defaultField: FieldSettings = {
  options: 0x3ff,
  justification: 0,
  fore: 0,
  back: 0,
  pad: 32,
  type: null,
  arg: null,
  userData: null,
  limit: 0,
  changed: false,
  startsPage: false,
};

export const defaultForm: FormSettings = {
  options: 0x3,
  window: null,
  subwindow: null,
  userData: null,
  formInit: null,
  formTerm: null,
  fieldInit: null,
  fieldTerm: null,
};

export const isField = (value: unknown): value is FIELD => (value as FIELD | null)?.kind === 'field';
export const isForm = (value: unknown): value is FORM => (value as FORM | null)?.kind === 'form';
export const isType = (value: unknown): value is FIELDTYPE => (value as FIELDTYPE | null)?.kind === 'type';

/** Whether each value is a whole number from 0 to what a C `int` holds. */
export const areCounts = (...values: number[]): boolean =>
  values.every((value) => Number.isInteger(value) && value >= 0 && value < 2 ** 31);

/** Whether each value is a function or `null`. */
export const areCallbacks = (...values: unknown[]): boolean =>
  values.every((value) => value == null || typeof value === 'function');

/** The settings that a call means: those of the default field for `null`, and none for what is not a field. */
export const fieldSettings = (field: FIELD | null): FieldSettings | undefined =>
  field == null ? defaultField : isField(field) ? field : undefined;

/** The settings that a call means: those of the default form for `null`, and none for what is not a form. */
export const formSettings = (form: FORM | null): FormSettings | undefined =>
  form == null ? defaultForm : isForm(form) ? form : undefined;

export const has = (owner: { options: number }, option: number): boolean => (owner.options & option) === option;

export const isSelectable = (field: FIELD): boolean => has(field, O_VISIBLE | O_ACTIVE);

export const isOneLine = (field: FIELD): boolean => field.rows + field.hiddenRows === 1;

/** The dimension in which a field grows. */
export const growthOf = (field: FIELD): 'width' | 'height' => (isOneLine(field) ? 'width' : 'height');

export const canGrow = (field: FIELD): boolean =>
  !has(field, O_STATIC) && (field.limit === 0 || field.contents[growthOf(field)] < field.limit);

/** The window that a form's fields are drawn in. */
export const canvasOf = (form: FormSettings): WINDOW | null => form.subwindow ?? form.window ?? stdscr;

/** A line of a field's draft, ready to be changed. */
export function draftLine(field: FIELD, row: number): Line {
  while (field.draft.length <= row) field.draft.push([]);
  return field.draft[row];
}

/** Notes that a field's draft changes from `row` and `col` on. */
export function noteEdit(field: FIELD, row: number, col = 0): void {
  const from = isOneLine(field) ? col : row;
  field.unstoredFrom = Math.min(field.unstoredFrom, from);
  field.untidyFrom = Math.min(field.untidyFrom, from);
}

/** A line of a field's buffer 0. */
export const storedLine = (field: FIELD, row: number): Line => field.contents.buffers[0][row] ?? [];

/** Runs a function of the program's, during which calls that would move the form give `E_BAD_STATE`. */
export function whileBusy<Result>(form: FORM, run: () => Result): Result {
  form.busy = true;
  try {
    return run();
  } finally {
    form.busy = false;
  }
}
