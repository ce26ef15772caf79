// Where the driver departs from ncurses, or meets what C has not. The rest is in test/recorded/libraries.
import { expect, test } from 'vitest';
import { ALL_MOUSE_EVENTS, getch, KEY_MOUSE, keypad, mousemask, newwin, stdscr, waddstr, wrefresh } from 'webcurses';
import * as f from 'webcurses/form';
import { openForm } from '../../test/support/form.ts';

/** Sends the terminal's own report of a click through getch to the driver. */
async function click({ terminal, send }, y, x) {
  keypad(stdscr, true);
  mousemask(ALL_MOUSE_EVENTS);
  terminal.type(`\x1b[<0;${x + 1};${y + 1}M\x1b[<0;${x + 1};${y + 1}m`);
  return send(await getch());
}

test('a click on another field validates the current one, keeps its text and calls the hooks', async () => {
  const open = openForm({ prepare: (field) => f.set_field_type(field, f.TYPE_INTEGER, 3, 1, 50) });
  const visits = [];
  f.set_field_init(open.form, (form) => visits.push(f.field_index(f.current_field(form))));
  open.send('77');
  expect(await click(open, 5, 3)).toBe(f.E_INVALID_FIELD);
  open.send(f.REQ_DEL_PREV);
  expect(await click(open, 5, 3)).toBe(f.E_OK);
  expect([open.shown(), open.terminal.cursor(), visits]).toEqual([['007'], [5, 0], [1]]);
});

test('a click on no field, or with no event waiting, is denied', async () => {
  const open = openForm();
  expect(open.send(KEY_MOUSE)).toBe(f.E_REQUEST_DENIED);
  expect(await click(open, 2, 3)).toBe(f.E_REQUEST_DENIED);
});

test('typed text outlives unposting and loss of focus', () => {
  const { form, field, send, shown, value } = openForm();
  send('one');
  f.unpost_form(form);
  expect([shown(), send('x')]).toEqual([[''], f.E_NOT_POSTED]);
  f.post_form(form);
  send(f.REQ_END_LINE, ' two');
  f.unfocus_current_field(form);
  expect([f.current_field(form), send('x')]).toEqual([null, f.E_NOT_CONNECTED]);
  f.set_current_field(form, field);
  expect(value()).toBe('one two   ');
});

test('the pad character can be typed', () => {
  const { send, shown, value } = openForm({ prepare: (field) => f.set_field_pad(field, '_') });
  send('a_b c');
  expect([shown(), value()]).toEqual([['a_b_c_____'], 'a_b c     ']);
});

test('a new line does not change a field that cannot be edited', () => {
  const { field, send, value } = openForm({ rows: 2, cols: 4, off: f.O_EDIT });
  f.set_field_buffer(field, 0, 'abc');
  expect(send(f.REQ_NEXT_CHAR, f.REQ_NEW_LINE)).toBe(f.E_REQUEST_DENIED);
  expect(value()).toBe('abc     ');
});

test('a password that grows keeps the cursor inside it, and never reaches the terminal', () => {
  const { terminal, send, value } = openForm({ cols: 4, off: f.O_PUBLIC | f.O_STATIC });
  send('zqzqzqzqz');
  expect(terminal.cursor()).toEqual([0, 3]);
  expect(value().trimEnd()).toBe('zqzqzqzqz');
  expect(terminal.take()).not.toContain('zq');
});

test('a first edit that makes a field grow is kept', () => {
  const { field, send, value } = openForm({ rows: 2, cols: 4, off: f.O_STATIC });
  f.set_field_buffer(field, 0, 'one a b');
  send(f.REQ_END_FIELD, 'c');
  expect(value()).toBe('one a   bc      ');
});

test('wrapping moves a full line down whole', () => {
  const { field, send, shown } = openForm({ rows: 4, cols: 5 });
  f.set_field_buffer(field, 0, 'a b\nvwxyz\nend');
  send(f.REQ_END_LINE, 'cd');
  expect(shown()).toEqual(['a', 'bcd', 'vwxyz', 'end']);
});

test('copied and linked fields grow as their original does', () => {
  const { field, send } = openForm({ cols: 3, off: f.O_STATIC });
  const [copy, link] = [f.dup_field(field, 1, 0), f.link_field(field, 2, 0)];
  f.set_field_buffer(copy, 0, 'copy');
  send('linked', f.REQ_VALIDATION);
  expect([f.field_buffer(copy, 0), f.field_buffer(link, 0)]).toEqual(['copy  ', 'linked   ']);
});

test('O_INPUT_LIMIT can leave a field with fewer rows than it shows', () => {
  const { field, send, value } = openForm({
    rows: 3,
    cols: 4,
    prepare: (each) => f.field_opts_on(each, f.O_INPUT_LIMIT),
  });
  send('ab cd ef');
  expect(f.set_max_field(field, 2)).toBe(f.E_OK);
  expect([send(f.REQ_SCR_FLINE), send(f.REQ_DOWN_CHAR), value()]).toEqual([
    f.E_REQUEST_DENIED,
    f.E_REQUEST_DENIED,
    'ab  cd  ',
  ]);
});

test.each([1, 3])('a paste of 20 KB arrives whole in a growing field of %i rows', (rows) => {
  const { send, value } = openForm({ rows, cols: 20, off: f.O_STATIC });
  const text = Array.from({ length: 4300 }, (_, count) => count).join(' ');
  expect(send(text)).toBe(f.E_OK);
  expect(value().trimEnd().replace(/ +/g, ' ')).toBe(text);
});

test('a form goes on working in a terminal that has become too small for it', () => {
  const { terminal, send, value } = openForm();
  terminal.resize(3, 4);
  send('abcdef', f.REQ_NEXT_FIELD, 'x', f.REQ_NEXT_FIELD);
  expect([terminal.rows()[0], value()]).toEqual(['abcd', 'abcdef    ']);
});

test('typing leaves alone a window that covers another part of the form', () => {
  const { terminal, send } = openForm();
  send('a');
  const note = newwin(1, 6, 2, 0);
  waddstr(note, 'note');
  wrefresh(note);
  send('b');
  expect(terminal.rows().slice(0, 3)).toEqual(['ab', '', 'note']);
});

test('an error from a hook reaches the caller, and leaves the form usable', () => {
  const { form, send, value } = openForm();
  f.set_field_term(form, () => {
    throw new Error('from the hook');
  });
  expect(() => send('ab', f.REQ_NEXT_FIELD)).toThrow('from the hook');
  expect([send('c'), value()]).toEqual([f.E_OK, 'abc       ']);
});

test('a termination hook can open the field that comes next', () => {
  const { form, other, send } = openForm();
  f.field_opts_off(other, f.O_ACTIVE);
  f.set_field_term(form, () => f.field_opts_on(other, f.O_ACTIVE));
  send(f.REQ_NEXT_FIELD);
  expect(f.current_field(form)).toBe(other);
});

test.each([
  ['one two  three', 5, 'one three', 4],
  ['one two', 0, 'two', 0],
  ['one two', 6, 'one', 4],
  ['日本 語e\u0301 x', 4, '日本 x', 5],
])('REQ_DEL_WORD in "%s", %i characters in, leaves "%s"', (text, steps, left, x) => {
  const { terminal, send, shown, value } = openForm({ cols: 18 });
  send(text, f.REQ_BEG_LINE, ...Array(steps).fill(f.REQ_NEXT_CHAR));
  expect(send(f.REQ_DEL_WORD)).toBe(f.E_OK);
  expect([shown(), terminal.cursor(), value().trimEnd()]).toEqual([[left], [0, x], left]);
});

test.each([1, 2])('typing into a field of %i rows leaves its copy alone', (rows) => {
  const { field, send, value } = openForm({ rows, prepare: (each) => f.set_field_buffer(each, 0, 'old') });
  const copy = f.dup_field(field, 3, 0);
  send(f.REQ_END_LINE, 'er');
  expect([value().trimEnd(), f.field_buffer(copy, 0).trimEnd()]).toEqual(['older', 'old']);
});
