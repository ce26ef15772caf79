import { expect, onTestFinished, test } from 'vitest';
import { A_BOLD, delwin, ERR, newwin } from 'webcurses';
import * as f from 'webcurses/form';
import { openForm } from '../../test/support/form.ts';
import { openTerminal } from '../../test/support/terminal.ts';

const api = { ...f };
const hook = () => {};

test.each([
  ['field_fore', A_BOLD],
  ['field_back', A_BOLD],
  ['field_pad', 46],
  ['field_just', f.JUSTIFY_RIGHT],
  ['field_opts', f.O_VISIBLE],
  ['field_type', f.TYPE_IPV4],
  ['field_userptr', { id: 1 }],
  ['field_status', true],
  ['new_page', true],
  ['form_opts', f.O_NL_OVERLOAD],
  ['form_userptr', { id: 2 }],
  ['form_init', hook],
  ['form_term', hook],
  ['field_init', hook],
  ['field_term', hook],
])('%s set on null is the default for what is made later', (name, value) => {
  const make = () => (/^form|init|term/.test(name) ? f.new_form(null) : f.new_field(1, 1, 0, 0, 0, 0));
  const [get, set] = [api[name], api[`set_${name}`]];
  const [original, earlier] = [get(null), make()];
  onTestFinished(() => void set(null, original));
  expect(set(null, value)).toBe(f.E_OK);
  expect([get(earlier), get(make())]).toEqual([original, value]);
});

test('a form has a copy of its list of fields, and keeps it when a new one is refused', () => {
  const { field: taken } = openForm();
  const [a, b] = [0, 1].map((y) => f.new_field(1, 5, y, 0, 0, 0));
  const list = [a, null];
  const form = f.new_form(list);
  list[1] = b;
  expect([f.set_form_fields(form, [b, taken]), f.set_form_fields(form, [b, b])]).toEqual([
    f.E_CONNECTED,
    f.E_CONNECTED,
  ]);
  expect([f.form_fields(form).length, f.field_index(a), f.field_index(b)]).toEqual([1, 0, ERR]);
  expect(f.set_form_fields(form, [b, a])).toBe(f.E_OK);
  expect([f.field_count(form), f.field_index(a), f.field_count(null)]).toEqual([2, 1, ERR]);
});

test('a form that was never posted says so, and cannot be posted without a window', () => {
  openTerminal();
  const form = f.new_form([f.new_field(1, 1, 0, 0, 0, 0)]);
  const win = newwin(2, 2, 0, 0);
  f.set_form_win(form, win);
  delwin(win);
  expect(f.form_driver(form, 97)).toBe(f.E_NOT_POSTED);
  expect([f.post_form(form), f.set_form_sub(form, win)]).toEqual([f.E_NO_ROOM, f.E_BAD_ARGUMENT]);
});

test('a field too large is refused at once', () => {
  expect([f.new_field(1, 32768, 0, 0, 0, 0), f.new_field(32767, 32767, 0, 0, 0, 0)]).toEqual([null, null]);
  expect(f.dynamic_field_info(f.new_field(10, 200, 0, 0, 30_000, 0))).toEqual([30_010, 200, 0]);
});

test('no bad argument to any function throws, or harms the text being typed', () => {
  const { form, field, send, shown, value } = openForm();
  const freed = [f.new_field(1, 1, 0, 0, 0, 0), f.new_form(null), f.new_fieldtype(hook, null)];
  expect([f.free_field(freed[0]), f.free_form(freed[1]), f.free_fieldtype(freed[2])]).toEqual([0, 0, 0]);
  const bad = [Number.NaN, 520.5, Number.POSITIVE_INFINITY, {}, [{}], ...freed];
  send('typed');
  for (const [name, call] of Object.entries(api).filter(([, each]) => typeof each === 'function')) {
    for (const wrong of bad) {
      const result = call(wrong, wrong, wrong);
      if (/^(set_|free_|move_|post_|unpost_|form_driver)/.test(name)) expect(result, name).toBe(f.E_BAD_ARGUMENT);
      if (call.length > 1 && !/userptr|status/.test(name)) for (const good of [field, form]) call(good, wrong, wrong);
    }
  }
  send(' on');
  expect([shown(), value()]).toEqual([['typed on'], 'typed on  ']);
});
