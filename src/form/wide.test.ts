// Text beyond ASCII, in the cases that ncurses gets wrong. The rest is in test/recorded/libraries.
import { expect, test } from 'vitest';
import { get_wch, getch, wcswidth } from 'webcurses';
import * as f from 'webcurses/form';
import { openForm } from '../../test/support/form.ts';

test('what get_wch and getch read goes straight to the driver', async () => {
  const { terminal, form, value } = openForm();
  terminal.type('é日ü本');
  for (let count = 0; count < 2; count++) f.form_driver_w(form, ...(await get_wch()));
  for (let count = 0; count < 5; count++) f.form_driver(form, await getch());
  expect(value()).toBe('é日ü本    ');
});

test('a broken UTF-8 sequence is refused, and the next character is not harmed', () => {
  const { send, value } = openForm();
  expect(send(0xa9)).toBe(f.E_UNKNOWN_COMMAND);
  expect(send(0xc2, 0x9b)).toBe(f.E_UNKNOWN_COMMAND);
  send(0xe6, 0x97, 97, 0xe6, 0xc3, 0xa9, '\ud800');
  expect(value()).toBe('aé\ufffd       ');
});

test.each(['e\u0301', '👍🏽', '🇯🇵', '👩‍💻', '❤️', '1️⃣'])(
  '%s is typed, passed and deleted as one character',
  (cluster) => {
    const { terminal, send, value } = openForm();
    send('ab', f.REQ_PREV_CHAR, cluster);
    expect(terminal.cursor()).toEqual([0, 1 + wcswidth(cluster)]);
    expect(value().trimEnd()).toBe(`a${cluster}b`);
    send(f.REQ_LEFT_CHAR);
    expect(terminal.cursor()).toEqual([0, 1]);
    send(f.REQ_RIGHT_CHAR, f.REQ_DEL_PREV);
    expect(value().trimEnd()).toBe('ab');
  },
);

test("a mark reaches a character in the field's last cell", () => {
  const { send, value } = openForm({ cols: 4, off: f.O_AUTOSKIP });
  send('cafe\u0301');
  expect(value()).toBe('cafe\u0301');
});

test('a wide character needs two free columns, and fills a field like any other', () => {
  const { send, value, form, other } = openForm({ cols: 5 });
  expect(send('日本語')).toBe(f.E_REQUEST_DENIED);
  expect(value()).toBe('日本 ');
  send(f.REQ_DEL_PREV, 'x語');
  expect(f.current_field(form)).toBe(other);
  expect(value()).toBe('日x語');
});

test('a wide character that does not fit a line goes to the next, with its word', () => {
  const { send, shown } = openForm({ rows: 4, cols: 5 });
  send('日本語 本日');
  expect(shown()).toEqual(['日本', '語', '本日', '']);
});

test('a character too wide for its field does not blank it', () => {
  const { send, shown } = openForm({ cols: 1, prepare: (field) => f.set_field_buffer(field, 0, 'y') });
  expect([send('日'), shown()]).toEqual([f.E_REQUEST_DENIED, ['y']]);
});

test('overlay mode leaves no half of a wide character', () => {
  const { send, value } = openForm({ off: f.O_BLANK });
  send('日本語', f.REQ_BEG_LINE, f.REQ_OVL_MODE, 'a字');
  expect(value()).toBe('a字 語    ');
});

test('scrolling blanks a wide character that the edge cuts', () => {
  const { send, shown } = openForm({ cols: 4, off: f.O_STATIC });
  send('日本語');
  expect(shown()).toEqual([' 語']);
  send(f.REQ_BEG_LINE, f.REQ_INS_CHAR);
  expect(shown()).toEqual([' 日']);
});

test('justification and motion count columns', () => {
  const { terminal, field, send, shown } = openForm({ prepare: (each) => f.set_field_just(each, f.JUSTIFY_RIGHT) });
  f.set_field_buffer(field, 0, '日本 語');
  send(f.REQ_NEXT_WORD);
  expect(terminal.cursor()).toEqual([0, 5]);
  send(f.REQ_END_LINE);
  expect(terminal.cursor()).toEqual([0, 7]);
  send(f.REQ_NEXT_FIELD);
  expect(shown()).toEqual(['   日本 語']);
});

test('set_field_buffer breaks lines between characters and at newlines, and spells controls out', () => {
  const { field, shown, value } = openForm({ rows: 4, cols: 5, off: f.O_STATIC });
  f.set_field_buffer(field, 0, '日本語\r\n\x1b[m\n\n\nend\n');
  expect(shown()).toEqual(['日本', '語', '^[[m', '']);
  expect(value()).toBe(`日本 語   ^[[m ${' '.repeat(10)}end${' '.repeat(12)}`);
});

test('after any input, the screen shows the buffer, in whole characters', () => {
  const inputs = ['日', '本', 'a', 'b', ' ', '\u0301', '👍', '🏽', '🇯', '\u200d'];
  for (let code = f.REQ_NEXT_CHAR; code <= f.REQ_INS_MODE; code++)
    if (code !== f.REQ_CLR_FIELD) inputs.push(code, '語');
  let state = 1;
  for (const cols of [1, 2, 5, 8]) {
    const { terminal, form, send, shown, value } = openForm({ rows: 4, cols, off: f.O_AUTOSKIP });
    f.set_form_opts(form, 0);
    for (let step = 0; step < 600; step++) {
      state = (state * 48271) % 2147483647;
      send(inputs[state % inputs.length]);
      const rows = shown().map((row) => row + ' '.repeat(cols - wcswidth(row)));
      expect(value()).toBe(rows.join(''));
      expect(terminal.cell(...terminal.cursor()).width).not.toBe(0);
    }
  }
});
