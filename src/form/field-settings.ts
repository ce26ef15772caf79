// A field's look, options and user data. Given `null` for a field, each call means the default for new fields.
import { A_CHARTEXT, type attr_t } from '../curses/index.ts';
import { E_BAD_ARGUMENT, E_CURRENT, E_OK } from '../curses/library-codes.ts';
import { isJustified, isOnShow, redisplay, showResting } from './display.ts';
import { commit, isBeingEdited } from './draft.ts';
import { areCounts, type FIELD, fieldSettings } from './model.ts';
import { JUSTIFY_RIGHT, O_PUBLIC, O_VISIBLE } from './options.ts';

const ALL_OPTIONS = 0x3fff;

function setLook(field: FIELD | null, name: 'fore' | 'back' | 'pad' | 'justification', value: number): number {
  const settings = fieldSettings(field);
  if (!settings) return E_BAD_ARGUMENT;
  if (settings[name] === value) return E_OK;
  settings[name] = value;
  if (field && isBeingEdited(field)) commit(field.form);
  if (field) redisplay(field);
  return E_OK;
}

function setAttributes(field: FIELD | null, name: 'fore' | 'back', attributes: attr_t): number {
  return Number.isInteger(attributes) && !(attributes & A_CHARTEXT)
    ? setLook(field, name, attributes >>> 0)
    : E_BAD_ARGUMENT;
}

/** Sets the attributes and colour pair of a field's text. */
export function set_field_fore(field: FIELD | null, attributes: attr_t): number {
  return setAttributes(field, 'fore', attributes);
}

/** The attributes of a field's text: `A_NORMAL` at first. */
export function field_fore(field: FIELD | null): attr_t {
  return fieldSettings(field)?.fore ?? 0;
}

/** Sets the attributes and colour pair of a field's whole area. */
export function set_field_back(field: FIELD | null, attributes: attr_t): number {
  return setAttributes(field, 'back', attributes);
}

/** The attributes of a field's whole area: `A_NORMAL` at first. */
export function field_back(field: FIELD | null): attr_t {
  return fieldSettings(field)?.back ?? 0;
}

/** Sets the printable ASCII character that is shown in the place of a field's blanks. */
export function set_field_pad(field: FIELD | null, pad: number | string): number {
  const code = typeof pad === 'string' && pad.length === 1 ? pad.charCodeAt(0) : (pad as number);
  return areCounts(code) && code >= 0x20 && code < 0x7f ? setLook(field, 'pad', code) : E_BAD_ARGUMENT;
}

/** The code of the character that is shown in the place of a field's blanks: a space at first. */
export function field_pad(field: FIELD | null): number {
  return fieldSettings(field)?.pad ?? 0;
}

/** Sets where a one-line field shows its text while it is not being edited: one of the `JUSTIFY_*` values. */
export function set_field_just(field: FIELD | null, justification: number): number {
  if (!areCounts(justification) || justification > JUSTIFY_RIGHT) return E_BAD_ARGUMENT;
  return setLook(field, 'justification', justification);
}

/** A field's justification: `NO_JUSTIFICATION` at first. */
export function field_just(field: FIELD | null): number {
  return fieldSettings(field)?.justification ?? 0;
}

/** Sets all of a field's options. Gives `E_CURRENT` for the current field of a posted form. */
export function set_field_opts(field: FIELD | null, options: number): number {
  const settings = fieldSettings(field);
  if (!settings || !Number.isInteger(options)) return E_BAD_ARGUMENT;
  if (field && isBeingEdited(field)) return E_CURRENT;
  const changed = settings.options ^ options;
  const wasJustified = field && isJustified(field);
  settings.options = options & ALL_OPTIONS;
  if (!field || !isOnShow(field)) return E_OK;
  if (changed & O_VISIBLE) showResting(field.form, field);
  else if (changed & O_PUBLIC || isJustified(field) !== wasJustified) redisplay(field);
  return E_OK;
}

/** Turns some of a field's options on. Gives `E_CURRENT` for the current field of a posted form. */
export function field_opts_on(field: FIELD | null, options: number): number {
  return Number.isInteger(options) ? set_field_opts(field, field_opts(field) | options) : E_BAD_ARGUMENT;
}

/** Turns some of a field's options off. Gives `E_CURRENT` for the current field of a posted form. */
export function field_opts_off(field: FIELD | null, options: number): number {
  return Number.isInteger(options) ? set_field_opts(field, field_opts(field) & ~options) : E_BAD_ARGUMENT;
}

/** The options of a field that are on. */
export function field_opts(field: FIELD | null): number {
  return fieldSettings(field)?.options ?? 0;
}

/** Keeps a value of the program's with a field. */
export function set_field_userptr(field: FIELD | null, value: unknown): number {
  const settings = fieldSettings(field);
  if (!settings) return E_BAD_ARGUMENT;
  settings.userData = value;
  return E_OK;
}

/** The value from {@link set_field_userptr}, or `null`. */
export function field_userptr(field: FIELD | null): unknown {
  return fieldSettings(field)?.userData ?? null;
}
