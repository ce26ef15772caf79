// Form programs whose every result is held against what ncurses gave. See form-program.mjs for `c`.
import * as curses from 'webcurses';
import * as f from 'webcurses/form';
import { real } from './form-program.mjs';

const { BUTTON1_CLICKED, BUTTON1_DOUBLE_CLICKED, BUTTON1_TRIPLE_CLICKED } = curses;

/** Plays steps on a form, with a look after each. A step in capitals is a request; any other is typed. */
function play(c, form, ...steps) {
  for (const step of steps) {
    const request = /^[A-Z_]+$/.test(step) && f.form_request_by_name(step);
    if (request) c.form_driver_w(form, curses.KEY_CODE_YES, request);
    else for (const character of step) c.form_driver_w(form, curses.OK, character.codePointAt(0));
    c.look(f.form_win(form));
  }
}

/** Posts a form of an underlined field, which `prepare` may adjust, and a second one to move to. */
function posted(c, [rows, cols, hiddenRows = 0], prepare = () => {}) {
  const field = c.new_field(rows, cols, 0, 1, hiddenRows, 1);
  c.set_field_back(field, curses.A_UNDERLINE);
  prepare(field);
  const other = c.new_field(1, 5, 5, 1, 0, 0);
  const form = c.new_form([field, other]);
  c.post_form(form);
  const run = (...steps) => {
    for (const step of steps) {
      play(c, form, step);
      c.data_ahead(form);
      c.data_behind(form);
    }
    c.form_driver(form, f.REQ_VALIDATION);
    c.field_text(field);
    c.dynamic_field_info(field);
  };
  return { field, other, form, run };
}

/** Types each of the comma-separated texts into a field of a type, and tries to leave it. */
function tries(c, texts, ...type) {
  const { field, form } = posted(c, [1, 16], (each) => {
    c.set_field_type(each, ...type);
    c.field_opts_off(each, f.O_NULLOK);
  });
  for (const text of texts.split(',')) {
    c.form_driver(form, f.REQ_CLR_FIELD);
    for (const character of text) c.form_driver_w(form, curses.OK, character.codePointAt(0));
    c.form_driver(form, f.REQ_NEXT_FIELD);
    c.field_buffer(field, 0);
    c.set_current_field(form, field);
  }
}

function multiples(c) {
  const type = c.new_fieldtype('isMultiple', 'isDigit');
  c.set_fieldtype_arg(type, 'makeStep', 'copyStep', 'freeStep');
  c.set_fieldtype_choice(type, 'nextMultiple', 'previousMultiple');
  return type;
}

/** A form of three pages of two fields, in a frame with a margin around them, with every hook set. */
function paged(c) {
  const fields = [0, 1, 2, 3, 4, 5].map((n) => c.new_field(1, 8, (n % 2) * 2, n, 0, 0));
  for (const [n, field] of fields.entries()) {
    c.set_new_page(field, n % 2 === 0);
    c.set_field_buffer(field, 0, `field ${n}`);
  }
  const form = c.new_form(fields);
  const win = c.newwin(7, 20, 2, 3);
  c.set_form_win(form, win);
  c.set_form_sub(form, c.derwin(win, 3, 16, 2, 2));
  c.set_form_init(form, 'formInit');
  c.set_form_term(form, 'formTerm');
  c.set_field_init(form, 'fieldInit');
  c.set_field_term(form, 'fieldTerm');
  c.post_form(form);
  return { fields, form, win };
}

const growing = (c, max) => (field) => {
  c.field_opts_off(field, f.O_STATIC);
  c.set_max_field(field, max);
};
const COLOURS = ['red', 'green', 'grey', 'Greenish', 'deep blue'];

export const formScenarios = {
  alpha: (c) => tries(c, 'abc,a,ab1c,ab cd,,Жук,naïve', f.TYPE_ALPHA, 3),
  alnum: (c) => tries(c, 'ab12,a,a-1-2,,9999', f.TYPE_ALNUM, 3),
  'integer in a range': (c) => tries(c, '7,-5,-6,100,101,0,-,1-2,,1a2,0042', f.TYPE_INTEGER, 3, -5, 100),
  'integer with no range': (c) => tries(c, '0,-0,123456789012345,--1,               -', f.TYPE_INTEGER, 0, 0, 0),
  numeric: (c) =>
    tries(c, '1,+2.675,.125,0.375,-.001,-1.6,10.01,.,1.2.3,1e2,', f.TYPE_NUMERIC, 2, real(-1.5), real(10)),
  'numeric ties': (c) => tries(c, '0.5,1.5,2.5,-2.5,-,               +', f.TYPE_NUMERIC, 0, real(0), real(0)),
  'enum, first match': (c) => tries(c, 'r,GRE,green,greeni, red,deep,deep ,blue,,reds', f.TYPE_ENUM, COLOURS, 0, 0),
  'enum, unique match': (c) => tries(c, 'r,gre,green,greeni,grey,g', f.TYPE_ENUM, COLOURS, 0, 1),
  'enum, with case': (c) => tries(c, 'RED,G,gree,gre', f.TYPE_ENUM, COLOURS, 1, 1),
  regexp: (c) => tries(c, 'ab12,ab,Ab123,1ab,é1,a\\1,a]1', f.TYPE_REGEXP, '^[][:alpha:]\\]+[[:digit:]]{1,2} *$'),
  'regexp sees the padding': (c) => tries(c, '12,123456789012345', f.TYPE_REGEXP, '^[0-9]* ?$'),
  ipv4: (c) => tries(c, '10.0.0.1,255.255.255.255,1.2.3.256,1.2.3,1.2.3.4.5,1..2.3,01.2.3.004,a', f.TYPE_IPV4),
  'custom type': (c) => tries(c, '9,10', multiples(c), 3),
  'linked type': (c) => tries(c, '5,50,re,x', c.link_fieldtype(f.TYPE_INTEGER, f.TYPE_ENUM), 2, 1, 9, COLOURS, 0, 0),
  choices(c) {
    const { run } = posted(c, [1, 10], (field) => c.set_field_type(field, f.TYPE_ENUM, COLOURS, 0, 0));
    run('PREV_CHOICE', 'NEXT_CHOICE', 'NEXT_CHOICE', 'PREV_CHOICE', 'PREV_CHOICE', 'CLR_FIELD', 'NEXT_CHOICE');
    run('CLR_FIELD', 'gr', 'NEXT_CHOICE', 'NEXT_FIELD', 'NEXT_CHOICE');
  },
  'choices of a custom type': (c) =>
    posted(c, [1, 10], (field) => c.set_field_type(field, multiples(c), 5)).run(
      'PREV_CHOICE',
      'NEXT_CHOICE',
      'NEXT_CHOICE',
    ),
  'the life of a type and its arguments'(c) {
    const type = multiples(c);
    const both = c.link_fieldtype(type, type);
    const field = c.new_field(1, 5, 0, 0, 0, 0);
    c.set_field_type(field, both, 2, 3);
    const single = c.new_field(1, 5, 0, 0, 0, 0);
    c.set_field_type(single, type, 4);
    const copy = c.dup_field(single, 1, 0);
    for (const each of [type, both, f.TYPE_ALPHA, null]) c.free_fieldtype(each);
    c.set_field_type(field, null);
    for (const each of [single, copy]) c.free_field(each);
    for (const each of [both, type]) c.free_fieldtype(each);
    c.new_fieldtype(null, null);
    c.link_fieldtype(f.TYPE_ALPHA, null);
    c.set_field_type(field, f.TYPE_REGEXP, '(');
  },
  'O_NULLOK and O_PASSOK'(c) {
    for (const off of [0, f.O_NULLOK, f.O_PASSOK, f.O_NULLOK | f.O_PASSOK]) {
      const { field, run } = posted(c, [1, 8], (each) => {
        c.set_field_type(each, f.TYPE_ALPHA, 0);
        c.field_opts_off(each, off);
      });
      run();
      c.field_status(field);
      c.set_field_buffer(field, 0, '12');
      run();
    }
  },
  'a line grows': (c) => posted(c, [1, 4], growing(c, 0)).run('abc', 'd', 'efghi', 'BEG_LINE', 'END_LINE', 'INS_CHAR'),
  'a line grows to its limit': (c) => posted(c, [1, 4], growing(c, 6)).run('abcde', 'f', 'g', 'PREV_FIELD', 'INS_CHAR'),
  'rows grow': (c) =>
    posted(c, [2, 8], growing(c, 5)).run('one two three four', 'NEW_LINE', 'x', 'NEW_LINE', 'NEW_LINE'),
  'set_field_buffer makes a field grow'(c) {
    const { field, run } = posted(c, [1, 4], growing(c, 0));
    for (const text of ['abcd', 'abcdefgh', 'ab']) {
      c.set_field_buffer(field, 0, text);
      run('END_FIELD');
    }
    c.set_field_buffer(field, 1, 'a second buffer');
    c.field_buffer(field, 1);
    c.set_max_field(field, 5);
  },
  O_INPUT_LIMIT(c) {
    const { field, run } = posted(c, [1, 3], (each) =>
      c.set_field_opts(each, (f.field_opts(each) ^ f.O_STATIC) | f.O_INPUT_LIMIT),
    );
    run('abcdefg', 'BEG_LINE');
    c.set_max_field(field, 4);
    run('END_LINE', 'x');
  },
  O_EDGE_INSERT_STAY(c) {
    const { form } = posted(c, [1, 3], (each) =>
      c.set_field_opts(each, (f.field_opts(each) ^ f.O_STATIC) | f.O_EDGE_INSERT_STAY),
    );
    for (const code of [...Buffer.from('abcde'), f.REQ_VALIDATION]) {
      c.form_driver(form, code);
      c.look(curses.stdscr);
    }
  },
  'scrolling by lines'(c) {
    const { run } = posted(c, [3, 4, 5], (field) => c.set_field_buffer(field, 0, 'aaa bbb ccc ddd eee fff ggg'));
    run(
      'SCR_BLINE',
      'SCR_FLINE',
      'SCR_FHPAGE',
      'SCR_FPAGE',
      'SCR_FLINE',
      'SCR_BHPAGE',
      'SCR_BLINE',
      'SCR_BPAGE',
      'SCR_FCHAR',
    );
  },
  'scrolling by columns'(c) {
    const { field, run } = posted(c, [1, 5], growing(c, 0));
    c.set_field_buffer(field, 0, 'abcdefghijklm');
    run(
      'SCR_BCHAR',
      'SCR_FCHAR',
      'SCR_HFHALF',
      'SCR_HFLINE',
      'SCR_HFLINE',
      'SCR_HBHALF',
      'SCR_BCHAR',
      'SCR_HBLINE',
      'SCR_FLINE',
    );
  },
  'wrapping pushes words along': (c) =>
    posted(c, [3, 10]).run(
      'one two three four',
      'BEG_FIELD',
      'zero ',
      'and more ',
      'NEXT_LINE',
      'DEL_PREV',
      'END_LINE',
      'PREV_CHAR',
      'DEL_WORD',
    ),
  justification(c) {
    for (const just of [f.JUSTIFY_LEFT, f.JUSTIFY_CENTER, f.JUSTIFY_RIGHT]) {
      posted(c, [1, 9], (field) => c.set_field_just(field, just)).run(' ab', 'NEXT_FIELD', 'PREV_FIELD');
    }
  },
  'pad and foreground': (c) =>
    posted(c, [1, 9], (field) => {
      c.set_field_pad(field, 46);
      c.set_field_fore(field, curses.A_REVERSE);
    }).run('a b', 'RIGHT_CHAR', 'c', 'NEXT_FIELD'),
  colours(c) {
    c.start_color();
    for (const pair of [1, 2, 3]) c.init_pair(pair, pair, 0);
    c.wbkgd(curses.stdscr, curses.COLOR_PAIR(3));
    c.wattr_on(curses.stdscr, curses.A_DIM);
    for (const [fore, back] of [
      [1, 2],
      [0, 2],
      [1, 0],
      [0, 0],
    ]) {
      const { field, form } = posted(c, [1, 9], (each) => {
        c.set_field_fore(each, curses.COLOR_PAIR(fore) | curses.A_BOLD);
        c.set_field_back(each, curses.COLOR_PAIR(back) | curses.A_UNDERLINE);
      });
      play(c, form, 'a b', 'NEXT_FIELD');
      for (const x of [1, 2, 5]) c.mvwinch(curses.stdscr, 0, x);
      c.field_opts_off(field, f.O_VISIBLE);
      c.mvwinch(curses.stdscr, 0, 1);
      for (const name of ['getattrs', 'getbkgd']) c[name](curses.stdscr);
    }
  },
  'a password': (c) =>
    posted(c, [1, 9], (field) => c.field_opts_off(field, f.O_PUBLIC)).run('secret', 'DEL_PREV', 'NEXT_FIELD'),
  'linked and copied fields'(c) {
    const field = c.new_field(1, 6, 0, 0, 0, 1);
    c.set_field_buffer(field, 0, 'old');
    const all = [field, c.link_field(field, 1, 0), c.dup_field(field, 2, 0)];
    c.set_field_just(all[1], f.JUSTIFY_RIGHT);
    const form = c.new_form(all);
    c.post_form(form);
    play(c, form, 'new', 'NEXT_FIELD', 'END_LINE', 'er', 'NEXT_FIELD');
    c.set_field_buffer(all[1], 1, 'shared');
    for (const buffer of [0, 1]) c.field_buffer(field, buffer);
    for (const each of all) c.field_status(each);
  },
  'pages and hooks'(c) {
    const { fields, form } = paged(c);
    play(c, form, 'NEXT_FIELD', 'NEXT_FIELD', 'PREV_PAGE', 'LAST_PAGE', 'NEXT_PAGE', 'NEXT_PAGE', 'FIRST_PAGE');
    for (const page of [1, 1, 3, -1]) c.set_form_page(form, page);
    for (const index of [3, 3, 5]) c.set_current_field(form, fields[index]);
    c.set_field_type(fields[5], f.TYPE_IPV4);
    play(c, form, '1', 'NEXT_PAGE', 'PREV_FIELD');
    c.set_form_page(form, 0);
    c.set_current_field(form, fields[0]);
    c.unpost_form(form);
    c.look(f.form_sub(form));
  },
  'a hook cannot move the form'(c) {
    const { form, run } = posted(c, [1, 8]);
    c.set_field_term(form, 'meddle');
    run('kept', 'NEXT_FIELD');
  },
  'clicks above and below the fields'(c) {
    const { form, win } = paged(c);
    for (const y of [8, 2]) {
      for (const kind of [BUTTON1_CLICKED, BUTTON1_DOUBLE_CLICKED, BUTTON1_TRIPLE_CLICKED]) c.click(form, y, 4, kind);
      c.look(win);
    }
    c.click(form, 1, 4, BUTTON1_CLICKED);
    c.click(form, 8, 4, curses.BUTTON3_CLICKED);
  },
  'clicks on fields'(c) {
    const { other, form } = posted(c, [2, 8]);
    for (const [y, x, kind] of [
      [5, 5, BUTTON1_CLICKED],
      [1, 8, BUTTON1_DOUBLE_CLICKED],
      [5, 1, BUTTON1_TRIPLE_CLICKED],
    ]) {
      c.click(form, y, x, kind);
      c.current_field(form);
      c.look(curses.stdscr);
    }
    c.field_status(other);
  },
  'wide characters': (c) =>
    posted(c, [1, 12]).run(
      'a日本é',
      'PREV_CHAR',
      'PREV_CHAR',
      'LEFT_CHAR',
      'RIGHT_CHAR',
      '語',
      'RIGHT_CHAR',
      'DEL_CHAR',
    ),
  'wide text in a buffer'(c) {
    const { field } = posted(c, [1, 8]);
    for (const text of ['a日本e\u0301', 'Жук', 'a\tb', 'a\x01b\nc']) {
      c.set_field_buffer(field, 0, text);
      c.field_buffer(field, 0);
      c.look(curses.stdscr);
    }
  },
  'UTF-8 a byte at a time'(c) {
    const { form, run } = posted(c, [1, 8]);
    for (const byte of Buffer.from('né€')) c.form_driver(form, byte);
    run('PREV_CHAR');
  },
  'calls in the wrong state lose no typed text'(c) {
    const { field, other, form, run } = posted(c, [1, 10]);
    const stranger = c.new_field(1, 5, 0, 0, 0, 0);
    play(c, form, 'typed');
    for (const name of ['post_form', 'free_form']) c[name](form);
    c.set_form_fields(form, [stranger]);
    for (const name of ['set_form_win', 'set_form_sub']) c[name](form, curses.stdscr);
    c.new_form([stranger, field]);
    c.free_field(field);
    c.move_field(field, 3, 3);
    c.set_new_page(field, true);
    c.field_opts_off(field, f.O_EDIT);
    c.set_field_buffer(field, 2, 'x');
    c.set_field_buffer(field, 0, null);
    for (const name of ['set_field_just', 'set_field_pad', 'set_field_fore', 'set_max_field']) c[name](field, 7);
    c.set_current_field(form, stranger);
    c.field_opts_off(other, f.O_ACTIVE);
    c.set_current_field(form, other);
    c.set_form_page(form, 1);
    for (const code of [-1, 10, 127, curses.KEY_LEFT, f.MAX_FORM_COMMAND + 1]) c.form_driver(form, code);
    run(' on');
  },
  'forms that cannot be driven'(c) {
    const field = c.new_field(2, 5, 11, 0, 0, 0);
    for (const form of [null, c.new_form(null), c.new_form([field])]) {
      for (const name of ['post_form', 'unpost_form', 'pos_form_cursor', 'scale_form', 'data_ahead']) c[name](form);
      if (form && f.field_count(form)) c.set_current_field(form, field);
      c.form_driver(form, 97);
      for (const name of ['form_sub', 'current_field', 'unfocus_current_field', 'current_field', 'free_form'])
        c[name](form);
    }
    c.new_form([]);
    for (const args of [
      [0, 1, 0, 0, 0, 0],
      [1, 1, -1, 0, 0, 0],
      [1, 1, 0, 0, -1, 0],
      [1, 1, 0, 0, 0, -1],
    ])
      c.new_field(...args);
    c.move_field(field, 1, 2);
    for (const each of [field, null])
      for (const name of ['field_info', 'field_index', 'dynamic_field_info']) c[name](each);
  },
  'request names'(c) {
    for (let code = f.MIN_FORM_COMMAND - 1; code <= f.MAX_FORM_COMMAND + 1; code++) c.form_request_name(code);
    for (const name of ['next_page', 'SCR_HBHALF', 'REQ_NEXT_PAGE', '']) c.form_request_by_name(name);
  },
};
