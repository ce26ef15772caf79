// Runs a form program on webcurses, and logs each call with its result, in a form that play.c can repeat on ncurses.
//
// A program is a function of `c`, on which it calls the API: `c.post_form(form)`. Beside the API, `c.look(win)` logs
// what the terminal shows after a refresh, `c.text(field)` logs a buffer without its padding, and
// `c.click(form, y, x, bstate)` sends a mouse event to the driver.
import { createHash } from 'node:crypto';
import * as curses from 'webcurses';
import * as forms from 'webcurses/form';
import { Display } from '../../ncurses/display.mjs';
import { withScreen } from '../../ncurses/product.mjs';

export const SCREEN = { term: 'xterm', rows: 12, cols: 30 };

const api = { ...curses, ...forms };
let notes = '';

function note(name, ...values) {
  notes += `${name}(${values}) `;
  return values[0];
}

const hook = (name) => (form) => note(name, forms.form_page(form), forms.field_index(forms.current_field(form)));
const numberIn = (field) => Number.parseInt(forms.field_buffer(field, 0), 10) || 0;
const add = (field, step) =>
  numberIn(field) + step >= 0 && forms.set_field_buffer(field, 0, `${numberIn(field) + step}`) === forms.E_OK;

/** The callbacks that programs may pass. Each has a twin in play.c, in the same order. */
export const callbacks = {
  formInit: hook('formInit'),
  formTerm: hook('formTerm'),
  fieldInit: hook('fieldInit'),
  fieldTerm: hook('fieldTerm'),
  meddle(form) {
    const { form_driver, unpost_form, set_form_page, post_form, free_form } = forms;
    note('meddle', form_driver(form, 120), unpost_form(form), set_form_page(form, 0), post_form(form), free_form(form));
  },
  highlight: (form) => forms.set_field_back(forms.current_field(form), curses.A_REVERSE),
  dim: (form) => forms.set_field_back(forms.current_field(form), curses.A_UNDERLINE),
  isMultiple: (field, step) => numberIn(field) % step === 0,
  isDigit: (codePoint) => codePoint >= 48 && codePoint <= 57,
  makeStep: (args) => note('make', args.shift()),
  copyStep: (step) => note('copy', step),
  freeStep: (step) => note('free', step),
  nextMultiple: (field, step) => add(field, step),
  previousMultiple: (field, step) => add(field, -step),
};

/** Marks a number as a C `double`. */
export const real = (value) => ({ real: value });

/** What C returns: a new pointer, a known pointer, a string, a bool, or so many out-parameters. The rest give an int. */
const resultKinds = {
  n: /^(new_f|dup_|link_|newwin|derwin)/,
  h: /^(current_field|form_win|form_sub)$/,
  s: /^(field_buffer|form_request_name)$/,
  b: /^(data_|new_page|field_status)/,
  2: /^scale_form/,
  3: /^dynamic_field_info/,
  6: /^field_info/,
};

/** Drops the blanks at the end of each part of a logged picture, and its empty rows at the end. */
export const trimPicture = (text) => text.replace(/ +(?=\||$)/g, '').replace(/\|+$/, '');

/** The cursor, then each row's text and its styles: `_` underlined, `#` reverse, `%` both. */
function picture(display) {
  const parts = [display.cursor];
  for (let y = 0; y < SCREEN.rows; y++) {
    const line = display.terminal.buffer.active.getLine(y);
    const cells = Array.from({ length: SCREEN.cols }, (_, x) => line.getCell(x)).filter((cell) => cell.getWidth());
    parts.push(cells.map((cell) => cell.getChars() || ' ').join(''));
    parts.push(cells.map((cell) => ' _#%'[(cell.isUnderline() ? 1 : 0) + (cell.isInverse() ? 2 : 0)]).join(''));
  }
  return trimPicture(parts.join('|'));
}

function encode(value, handles) {
  if (typeof value === 'string') return ['s', Buffer.byteLength(value), ...Buffer.from(value)].join(' ');
  if (typeof value === 'function') return `f ${Object.values(callbacks).indexOf(value)}`;
  if (typeof value !== 'object' || value === null) return `i ${Number(value)}`;
  if (Array.isArray(value)) return ['l', value.length, ...value.map((item) => encode(item, handles))].join(' ');
  if ('real' in value) return `d ${value.real}`;
  if (handles.includes(value)) return `h ${handles.indexOf(value)}`;
  return `g ${Object.keys(api).find((name) => api[name] === value)} `;
}

/** A value as play.c prints it. */
function describe(value, handles) {
  if (typeof value === 'string') return `"${value}"`;
  if (Array.isArray(value)) return value.map((item) => describe(item, handles)).join();
  return value && typeof value === 'object' ? `#${handles.indexOf(value)}` : `${value?.name ?? value}`;
}

function label(name, args, handles) {
  const request = /^form_driver$/.test(name) && forms.form_request_name(args[1]);
  return request || `${name}(${describe(args, handles)})`;
}

/** One entry a call: `{ call, encoded, result }`. */
export function runSession(program) {
  const display = new Display(SCREEN.rows, SCREEN.cols);
  const extras = {
    look(win) {
      curses.wrefresh(win);
      notes += picture(display);
    },
    text(field) {
      notes += forms.field_buffer(field, 0).trimEnd();
    },
    click(form, y, x, bstate) {
      curses.mousemask(curses.ALL_MOUSE_EVENTS);
      curses.ungetmouse({ id: 0, y, x, z: 0, bstate });
      const result = forms.form_driver(form, curses.KEY_MOUSE);
      curses.flushinp();
      return result;
    },
  };
  return withScreen(
    curses,
    SCREEN,
    (bytes) => display.write(bytes),
    () => {
      const handles = [curses.stdscr];
      const log = [];
      const logged = (name, args) => {
        const kind = Object.keys(resultKinds).find((each) => resultKinds[each].test(name)) ?? 'i';
        const encoded = [name, kind, args.length, ...args.map((arg) => encode(arg, handles))].join(' ');
        notes = '';
        const value = (extras[name] ?? api[name])(...args.map((arg) => arg?.real ?? arg));
        if (kind === 'n' && value) handles.push(value);
        const result = notes + (value === undefined ? '' : describe(value, handles));
        log.push({ call: label(name, args, handles), encoded, result });
        return value;
      };
      program(
        new Proxy(
          {},
          {
            get:
              (_, name) =>
              (...args) =>
                logged(name, args),
          },
        ),
      );
      display.terminal.dispose();
      return log;
    },
  );
}

/** A short fingerprint of a program's results. */
export const digest = (results) => createHash('sha256').update(results.join('\n')).digest('base64').slice(0, 8);
