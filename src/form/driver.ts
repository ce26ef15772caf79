// form_driver: sorts input into requests, clicks and text.
import { isControl } from '../cells/width.ts';
import { KEY_CODE_YES, KEY_MOUSE, OK } from '../curses/index.ts';
import {
  E_BAD_ARGUMENT,
  E_BAD_STATE,
  E_INVALID_FIELD,
  E_NOT_CONNECTED,
  E_NOT_POSTED,
  E_OK,
  E_REQUEST_DENIED,
  E_UNKNOWN_COMMAND,
} from '../curses/library-codes.ts';
import { decodeUtf8, REPLACEMENT, UNFINISHED } from '../input/utf8.ts';
import { showCurrent } from './display.ts';
import { commit, validate } from './draft.ts';
import { edit } from './editing.ts';
import { areCounts, type FIELD, type FORM, has, isForm, whileBusy } from './model.ts';
import { moveCursor, scroll } from './motion.ts';
import { click } from './mouse.ts';
import { navigate } from './navigation.ts';
import { O_EDGE_INSERT_STAY } from './options.ts';
import * as request from './requests.ts';
import { acceptsCharacter, passes } from './types/field-types.ts';
import { typeCharacter } from './typing.ts';

const granted = (done: boolean): number => (done ? E_OK : E_REQUEST_DENIED);

function perform(form: FORM, code: number): number {
  const field = form.current as FIELD;
  if (code === KEY_MOUSE) return click(form);
  if (code <= request.REQ_DOWN_FIELD) return navigate(form, code);
  if (code === request.REQ_OVL_MODE || code === request.REQ_INS_MODE) {
    form.overlay = code === request.REQ_OVL_MODE;
    return E_OK;
  }
  if (code <= request.REQ_DOWN_CHAR) return granted(moveCursor(form, field, code));
  if (code <= request.REQ_CLR_FIELD) return edit(form, field, code);
  if (code <= request.REQ_SCR_HBHALF) return granted(scroll(form, field, code));
  if (code === request.REQ_VALIDATION) return validate(form) ? E_OK : E_INVALID_FIELD;
  commit(form);
  return granted(whileBusy(form, () => passes(field, code === request.REQ_NEXT_CHOICE ? 'next' : 'previous', field)));
}

function takeKey(form: FORM, code: number): number {
  const isRequest = areCounts(code) && code >= request.MIN_FORM_COMMAND && code <= request.MAX_FORM_COMMAND;
  form.stuck = false;
  const result = isRequest || code === KEY_MOUSE ? perform(form, code) : E_UNKNOWN_COMMAND;
  showCurrent(form);
  return result;
}

function takeCodePoint(form: FORM, codePoint: number): number {
  const field = form.current as FIELD;
  if (!areCounts(codePoint) || codePoint > 0x10ffff || isControl(codePoint)) return takeKey(form, -1);
  const typed = codePoint >= 0xd800 && codePoint < 0xe000 ? REPLACEMENT : codePoint;
  const { col, left } = form;
  const result = acceptsCharacter(form, field, typed) ? typeCharacter(form, field, typed) : E_UNKNOWN_COMMAND;
  const stays = has(field, O_EDGE_INSERT_STAY) && form.current === field && col - left === field.cols - 1;
  showCurrent(form, stays && form.col > col ? col : undefined);
  return result;
}

/** Gathers the bytes of a UTF-8 sequence, as `getch` gives them. */
function takeByte(form: FORM, byte: number, before: number[]): number {
  const bytes = byte < 0xc0 ? [...before, byte] : [byte];
  const codePoint = decodeUtf8(bytes);
  if (codePoint !== UNFINISHED) return takeCodePoint(form, codePoint);
  form.pendingBytes = bytes;
  return E_OK;
}

/** Enters the code points of a string, up to the first that is refused. */
function takeText(form: FORM, text: string): number {
  for (const character of text) {
    const result = takeCodePoint(form, character.codePointAt(0) as number);
    if (result !== E_OK) return result;
  }
  return text ? E_OK : E_UNKNOWN_COMMAND;
}

function drive(form: FORM | null, take: (form: FORM, pendingBytes: number[]) => number): number {
  if (!isForm(form)) return E_BAD_ARGUMENT;
  if (form.pages.length === 0) return E_NOT_CONNECTED;
  if (form.busy) return E_BAD_STATE;
  if (!form.posted) return E_NOT_POSTED;
  return form.current ? take(form, form.pendingBytes.splice(0)) : E_NOT_CONNECTED;
}

/**
 * Gives a posted form one piece of input: a `REQ_*` request, `KEY_MOUSE`, or text, as a byte from `getch` or as a
 * string. Anything else gives `E_UNKNOWN_COMMAND`, and so does a character that a custom type refuses.
 * `E_REQUEST_DENIED` means that it could not be done, and `E_INVALID_FIELD` that the field failed validation.
 */
export function form_driver(form: FORM | null, input: number | string): number {
  return drive(form, (posted, pendingBytes) => {
    if (typeof input === 'string') return takeText(posted, input);
    if (!areCounts(input) || input > 0xff) return takeKey(posted, input);
    return input < 0x80 ? takeCodePoint(posted, input) : takeByte(posted, input, pendingBytes);
  });
}

/**
 * {@link form_driver} for what `get_wch` gives: with `type` `OK`, `input` is a code point or a string, and with
 * `KEY_CODE_YES` it is a request or `KEY_MOUSE`.
 */
export function form_driver_w(form: FORM | null, type: number, input: number | string): number {
  return drive(form, (posted) => {
    if (type !== OK) return takeKey(posted, type === KEY_CODE_YES && typeof input === 'number' ? input : -1);
    return typeof input === 'string' ? takeText(posted, input) : takeCodePoint(posted, input);
  });
}
