// Field types: making and linking them, giving them to fields, and asking them about text.
import { E_BAD_ARGUMENT, E_CONNECTED, E_OK, E_SYSTEM_ERROR } from '../../curses/library-codes.ts';
import {
  areCallbacks,
  type FIELD,
  type FIELDTYPE,
  type FieldFunction,
  type FieldSettings,
  type FORM,
  fieldSettings,
  isType,
  whileBusy,
} from '../model.ts';

/** The plain types that `type` consists of, each with its share of `arg`. */
function alternatives(type: FIELDTYPE, arg: unknown): [FIELDTYPE, unknown][] {
  return type.parts?.flatMap((part, index) => alternatives(part, (arg as unknown[])[index])) ?? [[type, arg]];
}

/** Whether any alternative of the field's type says yes. With nothing to ask, a check passes and a choice fails. */
export function passes(
  field: FIELD,
  question: 'checkField' | 'checkCharacter' | 'next' | 'previous',
  subject: FIELD | number,
): boolean {
  const unasked = question === 'checkField' || question === 'checkCharacter';
  if (!field.type) return unasked;
  return alternatives(field.type, field.arg).some(([type, arg]) => {
    const ask = type[question];
    return ask ? ask(subject as FIELD & number, arg) : unasked;
  });
}

export const acceptsCharacter = (form: FORM, field: FIELD, codePoint: number): boolean =>
  whileBusy(form, () => passes(field, 'checkCharacter', codePoint));

/** Whether `REQ_INS_CHAR` and `REQ_INS_LINE` suit the field's type. */
export function acceptsBlank(form: FORM, field: FIELD): boolean {
  const oneWord = field.type && alternatives(field.type, field.arg).every(([type]) => type.oneWord);
  return !oneWord && acceptsCharacter(form, field, 32);
}

function freeArg(type: FIELDTYPE, arg: unknown): void {
  for (const [each, own] of alternatives(type, arg)) each.freeArg?.(own);
}

function copyArg(type: FIELDTYPE, arg: unknown): unknown {
  if (type.parts) return type.parts.map((part, index) => copyArg(part, (arg as unknown[])[index]));
  return type.copyArg ? type.copyArg(arg) : arg;
}

/** The argument that a type makes of the front of `args`, or undefined if it refuses them. */
function makeArg(type: FIELDTYPE, args: unknown[]): unknown {
  if (!type.parts) return type.makeArg ? (type.makeArg(args) ?? undefined) : null;
  const made = type.parts.map((part) => makeArg(part, args));
  if (!made.includes(undefined)) return made;
  for (const [index, part] of type.parts.entries()) if (made[index] !== undefined) freeArg(part, made[index]);
  return undefined;
}

/** Gives a field that was copied from another its own hold on their type. */
export function retainType(field: FieldSettings): void {
  if (!field.type) return;
  field.type.users++;
  field.arg = copyArg(field.type, field.arg);
}

export function releaseType(field: FieldSettings): void {
  if (!field.type) return;
  field.type.users--;
  freeArg(field.type, field.arg);
}

/**
 * Makes a field accept only values of `type`, or anything for `null`. Each `TYPE_*` constant says what `args` it
 * needs. If it refuses them, the result is `E_SYSTEM_ERROR` and the field keeps the type that it had.
 */
export function set_field_type(field: FIELD | null, type: FIELDTYPE | null, ...args: unknown[]): number {
  const settings = fieldSettings(field);
  if (!settings || (type != null && !isType(type))) return E_BAD_ARGUMENT;
  const arg = type ? makeArg(type, args) : null;
  if (arg === undefined) return E_SYSTEM_ERROR;
  releaseType(settings);
  if (type) type.users++;
  settings.type = type ?? null;
  settings.arg = arg;
  return E_OK;
}

/** A field's type, or `null` if it has none. */
export function field_type(field: FIELD | null): FIELDTYPE | null {
  return fieldSettings(field)?.type ?? null;
}

/** What a field's type made of the arguments to {@link set_field_type}, or `null`. */
export function field_arg(field: FIELD | null): unknown {
  return fieldSettings(field)?.arg ?? null;
}

/**
 * Makes a field type. `fieldCheck` judges the whole field when the user leaves it, and may rewrite its buffer;
 * `charCheck` judges each typed code point. Either may be `null`; if both are, the result is `null`.
 */
export function new_fieldtype<Arg = unknown>(
  fieldCheck: FieldFunction<Arg> | null,
  charCheck: ((codePoint: number, arg: Arg) => boolean) | null,
): FIELDTYPE<Arg> | null {
  if (!(fieldCheck || charCheck) || !areCallbacks(fieldCheck, charCheck)) return null;
  return { kind: 'type', users: 0, checkField: fieldCheck ?? undefined, checkCharacter: charCheck ?? undefined };
}

/** Makes a type that accepts what either of two does. It takes the arguments of the first, then of the second. */
export function link_fieldtype(first: FIELDTYPE | null, second: FIELDTYPE | null): FIELDTYPE | null {
  if (!isType(first) || !isType(second)) return null;
  first.users++;
  second.users++;
  return { kind: 'type', users: 0, parts: [first, second] };
}

/** Ends the life of a type. Gives `E_CONNECTED` for a built-in one, or while a field or a linked type uses it. */
export function free_fieldtype(type: FIELDTYPE | null): number {
  if (!isType(type)) return E_BAD_ARGUMENT;
  if (type.users > 0) return E_CONNECTED;
  for (const part of type.parts ?? []) part.users--;
  type.kind = 'freed';
  return E_OK;
}

/**
 * Lets a type take arguments. `make` gets the list given to {@link set_field_type}, removes its own from the front
 * with `shift`, and returns the value that the type's functions are to get, or `null` to refuse. `copy` is called when
 * a field is copied, and `free` when a field lets go of the value; both are optional.
 */
export function set_fieldtype_arg<Arg>(
  type: FIELDTYPE<Arg> | null,
  make: ((args: unknown[]) => Arg | null) | null,
  copy: ((arg: Arg) => Arg) | null = null,
  free: ((arg: Arg) => void) | null = null,
): number {
  if (!isType(type) || !make || !areCallbacks(make, copy, free)) return E_BAD_ARGUMENT;
  Object.assign(type, { makeArg: make, copyArg: copy, freeArg: free });
  return E_OK;
}

/** Sets what `REQ_NEXT_CHOICE` and `REQ_PREV_CHOICE` call: each sets the field's buffer, or returns false. */
export function set_fieldtype_choice<Arg>(
  type: FIELDTYPE<Arg> | null,
  next: FieldFunction<Arg> | null,
  previous: FieldFunction<Arg> | null,
): number {
  if (!isType(type) || !next || !previous || !areCallbacks(next, previous)) return E_BAD_ARGUMENT;
  Object.assign(type, { next, previous });
  return E_OK;
}
