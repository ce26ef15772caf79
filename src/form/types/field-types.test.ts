// Where field types depart from ncurses, or meet what C has not. The rest is in test/recorded/libraries.
import { expect, test } from 'vitest';
import * as f from 'webcurses/form';
import { openForm } from '../../../test/support/form.ts';

/** What a field of a type makes of `text`: its value, or `null` if that is not valid. */
function judged(text, ...type) {
  const { field, send } = openForm({ cols: 20, off: f.O_AUTOSKIP });
  expect(f.set_field_type(field, ...type)).toBe(f.E_OK);
  return send(text, f.REQ_VALIDATION) === f.E_OK ? f.field_buffer(field, 0).trimEnd() : null;
}

test('the least width of a word is exact, and counts characters', () => {
  const words = ['ab', 'abc', '日本', 'e\u0301e\u0301'];
  expect(words.map((word) => judged(word, f.TYPE_ALPHA, 3))).toEqual([null, 'abc', null, null]);
});

test('integers are exact at any size', () => {
  const max = 2n ** 63n;
  expect([max, max + 1n].map((value) => judged(`${value}`, f.TYPE_INTEGER, 0, 0, max))).toEqual([`${max}`, null]);
});

test('a RegExp is taken as it is, and keeps no state between checks', () => {
  const pattern = /^\p{Lu}\d *$/gu;
  expect(['É1', 'É1', 'é1'].map((text) => judged(text, f.TYPE_REGEXP, pattern))).toEqual(['É1', 'É1', null]);
});

test.each([
  [f.TYPE_REGEXP, '[a'],
  [f.TYPE_REGEXP, '[[:nonsense:]]'],
  [f.TYPE_REGEXP, 7],
  [f.TYPE_ENUM, 'a'],
  [f.TYPE_ENUM, [1]],
  [f.TYPE_INTEGER, Number.NaN],
  [f.TYPE_ALPHA, 'three'],
])('arguments that a type refuses leave the field as it was (%#)', (type, arg) => {
  const field = f.new_field(1, 5, 0, 0, 0, 0);
  f.set_field_type(field, f.TYPE_ALNUM, 2);
  expect(f.set_field_type(field, type, arg)).toBe(f.E_SYSTEM_ERROR);
  expect([f.field_type(field), f.field_arg(field)]).toEqual([f.TYPE_ALNUM, 2]);
});

test("a custom type's character check sees each code point, with its argument", () => {
  const type = f.new_fieldtype(null, (codePoint, allowed) => allowed.includes(String.fromCodePoint(codePoint)));
  f.set_fieldtype_arg(type, (args) => args.shift());
  const { send, value } = openForm({ prepare: (field) => f.set_field_type(field, type, 'a日') });
  expect(['a', 'b', '日'].map((text) => send(text))).toEqual([f.E_OK, f.E_UNKNOWN_COMMAND, f.E_OK]);
  expect(send(f.REQ_INS_CHAR)).toBe(f.E_REQUEST_DENIED);
  expect(value().trimEnd()).toBe('a日');
});

test('a check cannot drive or unpost the form that called it', () => {
  const { form, field, send } = openForm();
  const results = [];
  const check = () => results.push(f.form_driver(form, f.REQ_VALIDATION), f.unpost_form(form)) > 0;
  f.set_field_type(field, f.new_fieldtype(check, null));
  expect([send('a', f.REQ_VALIDATION), ...results]).toEqual([f.E_OK, f.E_BAD_STATE, f.E_BAD_STATE]);
});
