import { expect, test } from 'vitest';
import * as c from 'webcurses';
import { seeded } from '../../../test/support/random.ts';
import { openTerminal } from '../../../test/support/terminal.ts';

test('a subwindow shares its cells, and its parent outlives it', () => {
  const terminal = openTerminal({ rows: 3 });
  const outer = c.newwin(2, 10, 1, 2);
  const inner = c.subwin(outer, 1, 4, 2, 5);
  c.waddstr(inner, 'sub');
  expect([c.mvwinnstr(outer, 1, 3, 3), c.getparyx(inner), c.getbegyx(inner)]).toEqual(['sub', [1, 3], [2, 5]]);
  expect([c.is_subwin(inner), c.wgetparent(inner) === outer, c.derwin(outer, 3, 1, 0, 0)]).toEqual([true, true, null]);
  c.wrefresh(outer);
  expect(terminal.rows()).toEqual(['', '', '     sub']);
  expect([c.delwin(outer), c.delwin(inner), c.delwin(outer), c.delwin(outer)]).toEqual([c.ERR, c.OK, c.OK, c.ERR]);
  expect([c.waddstr(outer, 'x'), c.getyx(outer)]).toEqual([c.ERR, null]);
});

test('a subwindow still shares cells after its parent is resized, and is cut to fit', () => {
  openTerminal();
  const outer = c.newwin(4, 10, 0, 0);
  const inner = c.derwin(outer, 3, 6, 1, 4);
  c.wresize(outer, 3, 7);
  c.waddstr(inner, 'abcde');
  expect([c.getmaxyx(inner), c.mvwinstr(outer, 2, 0), c.wresize(inner, 3, 3)]).toEqual([[2, 3], '    de ', c.ERR]);
});

test('subwindows are deleted in any order, and those that are left follow their parent', () => {
  openTerminal();
  const outer = c.newwin(4, 10, 0, 0);
  const rows = [0, 1, 2, 3].map((y) => c.derwin(outer, 1, 10, y, 0));
  for (const y of [1, 3]) c.delwin(rows[y]);
  c.wresize(outer, 4, 6);
  expect([rows.map(c.getmaxx), c.delwin(outer)]).toEqual([[6, c.ERR, 6, c.ERR], c.ERR]);
  for (const y of [0, 2]) c.delwin(rows[y]);
  expect(c.delwin(outer)).toBe(c.OK);
});

test('windows of all sizes keep their own cells, however their neighbours are filled and scrolled', () => {
  openTerminal();
  const letter = (n) => String.fromCharCode(97 + (n % 26));
  const windows = Array.from({ length: 120 }, (_, n) => c.newwin(2 + (n % 20), 1 + ((n * 7) % 80), 0, 0));
  windows.forEach((win, n) => {
    c.wbkgd(win, letter(n));
    c.scrollok(win, true);
    c.wscrl(win, n % 2 ? 1 : -1);
  });
  const textOf = (win) => Array.from({ length: c.getmaxy(win) }, (_, y) => c.mvwinstr(win, y, 0)).join('');
  expect(windows.map(textOf)).toEqual(windows.map((win, n) => letter(n).repeat(c.getmaxy(win) * c.getmaxx(win))));
});

test("a parent's change to the left of a subwindow does not bring the subwindow on top", () => {
  const terminal = openTerminal({ rows: 1 });
  const inner = c.derwin(c.stdscr, 1, 3, 0, 5);
  c.waddstr(inner, 'in');
  c.refresh();
  c.wrefresh(inner);
  c.wrefresh(c.newwin(1, 4, 0, 5));
  c.addch('x');
  c.wrefresh(inner);
  expect(terminal.rows()).toEqual(['']);
});

test('a pad of 30,000 by 200 works, and a size past the limit is refused', () => {
  const terminal = openTerminal({ rows: 2 });
  const pad = c.newpad(30_000, 200);
  c.mvwaddstr(pad, 29_999, 190, 'the end');
  c.prefresh(pad, 29_998, 188, 0, 0, 1, 19);
  c.pechochar(pad, '!');
  expect([terminal.rows(), terminal.cursor()]).toEqual([
    ['', '  the end!'],
    [1, 10],
  ]);
  expect([c.newpad(32_768, 1), c.newpad(30_000, 30_000), c.newwin(1e9, 1e9, 0, 0)]).toEqual([null, null, null]);
  expect(c.wresize(pad, 30_000, 30_000)).toBe(c.ERR);
});

test('redrawwin repairs what was written behind its back', () => {
  const terminal = openTerminal({ rows: 2 });
  c.addstr('one\ntwo');
  c.refresh();
  terminal.feed('\x1b[H\x1b[7mnoise and more noise');
  c.redrawwin(c.stdscr);
  c.refresh();
  expect([terminal.rows(), terminal.cell(0, 0).attributes, terminal.cursor()]).toEqual([['one', 'two'], [], [1, 3]]);
});

test('ripped-off lines stay at the edges, also after a resize', () => {
  const lines = [];
  for (const side of [1, -1]) c.ripoffline(side, (win, cols) => lines.push([win, cols]));
  const terminal = openTerminal({ rows: 4 });
  const show = () => {
    for (const [n, [win, cols]] of lines.entries()) {
      c.mvwaddstr(win, 0, 0, `line ${n} of ${cols}`);
      c.wnoutrefresh(win);
    }
    c.mvaddstr(0, 0, `${c.LINES} left`);
    c.refresh();
    return terminal.rows();
  };
  expect(show()).toEqual(['line 0 of 20', '2 left', '', 'line 1 of 20']);
  terminal.resize(5, 20);
  expect(show()).toEqual(['line 0 of 20', '3 left', '', '', 'line 1 of 20']);
});

test('a resize updates the variables and the windows that reach the edge, and keeps their text', () => {
  const terminal = openTerminal({ rows: 4, cols: 10 });
  const [bar, small] = [c.newwin(1, 0, 1, 0), c.newwin(2, 4, 0, 0)];
  c.addstr('kept');
  expect([c.is_term_resized(4, 10), c.is_term_resized(5, 10)]).toEqual([false, true]);
  terminal.resize(2, 30);
  expect([c.LINES, c.COLS, ...[c.stdscr, bar, small].map(c.getmaxyx)]).toEqual([2, 30, [2, 30], [1, 30], [2, 4]]);
  c.mvaddstr(1, 27, 'end');
  c.refresh();
  expect(terminal.rows()).toEqual(['kept', `${' '.repeat(27)}end`]);
  expect([c.resizeterm(0, 5), c.resize_term(5, Number.NaN)]).toEqual([c.ERR, c.ERR]);
});

test('screens are independent, and can be closed in any order', () => {
  const [first, second] = [openTerminal({ rows: 1 }), openTerminal({ term: 'vt100', rows: 2 })];
  c.addstr('second');
  c.refresh();
  expect([c.set_term(first.screen) === second.screen, c.LINES]).toEqual([true, 1]);
  c.addstr('first');
  c.refresh();
  expect([first.rows(), second.rows()]).toEqual([['first'], ['second', '']]);
  const old = c.stdscr;
  c.delscreen(first.screen);
  expect([c.stdscr, c.waddch(old, 'x'), c.refresh(), c.set_term(first.screen)]).toEqual([null, c.ERR, c.ERR, null]);
});

test('a refresh after endwin takes the terminal again, in one write', () => {
  const terminal = openTerminal({ rows: 2 });
  c.keypad(c.stdscr, true);
  c.addstr('curses');
  c.curs_set(0);
  c.refresh();
  c.endwin();
  expect([c.isendwin(), terminal.rows(), terminal.cursorHidden()]).toEqual([true, ['', ''], false]);
  terminal.feed('shell');
  const writes = terminal.writes.length;
  c.refresh();
  expect([c.isendwin(), terminal.rows(), terminal.cursorHidden()]).toEqual([false, ['curses', ''], true]);
  expect([terminal.writes.length - writes, terminal.emulator.modes.applicationCursorKeysMode]).toEqual([1, true]);
});

test("filter keeps to the cursor's line", () => {
  c.filter();
  const terminal = openTerminal({ rows: 3 });
  c.nofilter();
  terminal.feed('above\r\nold text');
  c.addstr(`${c.LINES} line`);
  c.refresh();
  c.endwin();
  expect(terminal.rows()).toEqual(['above', '1 line', '']);
});

test('setsyx, mvcur and getsyx place the cursor', () => {
  const terminal = openTerminal();
  c.refresh();
  c.setsyx(2, 3);
  c.doupdate();
  expect([c.getsyx(), terminal.cursor()]).toEqual([
    [2, 3],
    [2, 3],
  ]);
  expect([c.mvcur(2, 3, 4, 5), terminal.cursor(), c.mvcur(0, 0, 6, 0)]).toEqual([c.OK, [4, 5], c.ERR]);
  c.setsyx(-1, -1);
  expect(c.getsyx()).toEqual([-1, -1]);
});

test('what cannot be opened says why', () => {
  const tty = { rows: 2, cols: 2, write() {}, onInput: () => () => {}, onResize: () => () => {} };
  expect(() => c.newterm('vt9000', tty)).toThrow(/vt9000.*xterm-256color/s);
  expect(() => c.newterm('vt100', { ...tty, rows: 0 })).toThrow(/0 rows/);
  expect(() => c.newterm('vt100', {})).toThrow(/needs a Tty/);
  expect(() => c.initscr()).toThrow(/inside run/);
});

test('a flash is held for its pause, where the terminal can wait', () => {
  const pauses = [];
  const terminal = openTerminal({ tty: { pause: (milliseconds) => pauses.push([terminal.take(), milliseconds]) } });
  terminal.take();
  c.flash();
  expect([pauses, terminal.take()]).toEqual([[['\x1b[?5h', 100]], '\x1b[?5l']);
});

test('beep and flash fall back on each other', () => {
  const sent = ['xterm', 'vt100'].map((term) => {
    const terminal = openTerminal({ term });
    terminal.take();
    return [c.beep(), c.flash(), terminal.take()];
  });
  expect(sent).toEqual([
    [c.OK, c.OK, '\x07\x1b[?5h\x1b[?5l'],
    [c.OK, c.OK, '\x07\x07'],
  ]);
});

test('a tall pad scrolls as a list would, in any region, and its subpad and record of changes follow', () => {
  openTerminal();
  const { int, pick } = seeded(1);
  const rows = 1000;
  const pad = c.newpad(rows, 40);
  const inner = c.subpad(pad, 10, 8, 500, 0);
  const lines = Array.from({ length: rows }, (_, y) => `old ${y}`);
  for (const [y, line] of lines.entries()) c.mvwaddstr(pad, y, 0, line);
  c.scrollok(pad, true);
  for (let step = 0; step < 300; step++) {
    const [top, bottom] = [pick([0, 0, 2]), rows - pick([1, 1, 4])];
    const count = pick([1, 1, 9, 60, 200]) * (step < 150 ? 1 : -1);
    const seen = int(top, bottom);
    c.wtouchln(pad, seen, 1, false);
    c.wsetscrreg(pad, top, bottom);
    c.wscrl(pad, count);
    expect(c.is_linetouched(pad, seen)).toBe(true);
    const region = lines.slice(top, bottom + 1);
    lines.splice(top, region.length, ...region.map((_, y) => region[y + count] ?? ''));
    for (let y = top; y <= bottom; y++) {
      if (lines[y]) continue;
      expect(c.mvwinch(pad, y, 0)).toBe(32);
      lines[y] = `${step}/${y}`;
      c.mvwaddstr(pad, y, 0, lines[y]);
    }
    expect(c.mvwinstr(inner, 0, 0).trimEnd()).toBe(lines[500]);
    for (const y of [0, 1, 2, seen, rows - 4, rows - 1]) expect(c.mvwinstr(pad, y, 0).trimEnd()).toBe(lines[y]);
  }
  expect(lines.map((_, y) => c.mvwinstr(pad, y, 0).trimEnd())).toEqual(lines);
});
