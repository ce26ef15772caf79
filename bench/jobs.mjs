// Jobs of any size, for checking that their cost grows no faster. Each prepares for `n` steps, and gives the function
// that takes them.
import * as c from 'webcurses';
import * as f from 'webcurses/form';
import * as m from 'webcurses/menu';
import * as p from 'webcurses/panel';

const times = (n, make) => Array.from({ length: n }, (_, at) => make(at));
const prose = (n) => 'the quick brown fox jumps over a lazy dog '.repeat(n / 40).slice(0, n);

/** As many lines are added as the full pad has rows, with a look at some of them. */
const scrollingPad = (keptRows, addLine) => (n) => {
  const pad = c.newpad(n, 80);
  c.scrollok(pad, true);
  c.wsetscrreg(pad, keptRows, n - 1 - keptRows);
  c.wmove(pad, n - 1 - keptRows, 0);
  return () =>
    times(n, (at) => {
      addLine(pad, `line ${at}`);
      if (at % 10 === 0) c.prefresh(pad, n - c.LINES, 0, 0, 0, c.LINES - 1, c.COLS - 1);
    });
};

function subwindows(n) {
  const pad = c.newpad(n, 20);
  const rows = times(n, (y) => c.subpad(pad, 1, 20, y, 0));
  return () => rows.map(c.delwin);
}

const paste = (rows, grows) => (n) => {
  const field = f.new_field(rows, 40, 0, 0, grows ? 0 : n / 20, 0);
  if (grows) f.field_opts_off(field, f.O_STATIC);
  const form = f.new_form([field]);
  f.post_form(form);
  return () => Buffer.from(prose(n)).map((byte) => f.form_driver(form, byte));
};

function fields(n) {
  const all = times(n, (at) => f.new_field(1, 5, at % 20, 0, 0, 0));
  for (let at = 0; at < n; at += 20) f.set_new_page(all[at], true);
  return () => {
    const form = f.new_form(all);
    f.post_form(form);
    for (const field of all) f.field_index(field) < f.field_count(form) && f.form_driver(form, f.REQ_NEXT_FIELD);
  };
}

function menu(n) {
  const items = times(n, (at) => m.new_item(`item ${at}`, 'about it'));
  return () => {
    const made = m.new_menu(items);
    m.post_menu(made);
    times(n, () => m.menu_driver(made, m.REQ_DOWN_ITEM) + m.item_index(m.current_item(made)));
  };
}

function panels(n) {
  const windows = times(n, (at) => c.newwin(1, 2, at % 24, at % 78));
  return () => {
    const all = windows.map(p.new_panel);
    p.update_panels();
    all.map(p.panel_hidden);
  };
}

function pairs(n) {
  c.start_color();
  return () => times(n, (at) => c.alloc_pair(at & 255, at >> 8)).map(c.free_pair);
}

const pushedKeys = (n) => async () => {
  c.noecho();
  times(n, () => c.ungetch(97));
  for (let at = 0; at < n; at++) await c.getch();
};

const typedKeys = (n, type) => async () => {
  c.noecho();
  c.keypad(c.stdscr, true);
  type(prose(n));
  for (let at = 0; at < n; at++) await c.getch();
};

const typedLine = (n, type) => () => {
  c.scrollok(c.stdscr, true);
  type(`${prose(n)}\r`);
  return c.getstr();
};

export const emptyReads = (n) => async () => {
  c.nodelay(c.stdscr, true);
  for (let at = 0; at < n; at++) await c.getch();
};

/** Each job's name, the smaller of its two sizes, and the job. */
export const jobs = [
  ['lines added to a full pad', 3000, scrollingPad(0, (pad, text) => c.waddstr(pad, `\n${text}`))],
  ['the same, in a region', 3000, scrollingPad(1, (pad, text) => c.waddstr(pad, `\n${text}`))],
  ['the same, at the top', 3000, scrollingPad(0, (pad, text) => c.wscrl(pad, -1) + c.mvwaddstr(pad, 0, 0, text))],
  ['deleting subwindows', 3000, subwindows],
  ['a paste in a growing line', 10_000, paste(1, true)],
  ['a paste in growing rows', 10_000, paste(5, true)],
  ['a paste in hidden rows', 10_000, paste(5, false)],
  ["visiting a form's fields", 2000, fields],
  ['walking down a menu', 2000, menu],
  ['making panels', 2000, panels],
  ['allocating and freeing pairs', 3000, pairs],
  ['reading keys that were put back', 10_000, pushedKeys],
  ['reading a paste by getch', 10_000, typedKeys],
  ['reading a paste by getstr', 10_000, typedLine],
];
