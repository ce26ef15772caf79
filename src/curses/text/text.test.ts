import { expect, test } from 'vitest';
import * as c from 'webcurses';
import { openTerminal, PROFILES } from '../../../test/support/terminal.ts';

const CHARACTERS = [
  ['é', 1],
  ['e\u0301', 1],
  ['漢', 2],
  ['\u1112\u1161\u11ab', 2],
  ['😀', 2],
  ['👍🏽', 2],
  ['☝🏽', 2],
  ['🇫🇷', 2],
  ['👨‍👩‍👧‍👦', 2],
  ['🏳️‍🌈', 2],
  ['❤', 1],
  ['❤️', 2],
  ['1️⃣', 2],
  ['🏴󠁧󠁢󠁳󠁣󠁴󠁿', 2],
];

test.each(CHARACTERS)('%s is one character of width %i, however it is added', (text, width) => {
  const terminal = openTerminal({ rows: 5 });
  c.leaveok(c.stdscr, true);
  const ways = [
    () => c.addstr(text),
    () => c.addch(text),
    () => c.add_wch(c.setcchar(text, 0, 0)),
    () => [...text].map(c.addstr),
    () => [...new TextEncoder().encode(text)].map(c.addch),
  ];
  for (const [y, add] of ways.entries()) {
    c.move(y, 0);
    add();
    c.refresh();
    expect([c.getyx(c.stdscr), terminal.cursor()]).toEqual([
      [y, width],
      [y, width],
    ]);
    expect([terminal.cell(y, 0).text, c.mvin_wch(y, width - 1).text, c.wcswidth(text)]).toEqual([text, text, width]);
  }
});

test('a wide character that does not fit goes whole to the next line, and a mark stays with its base', () => {
  const terminal = openTerminal({ rows: 4, cols: 4 });
  c.addstr('abc漢de\u0301xyz❤️');
  c.refresh();
  expect(terminal.rows()).toEqual(['abc', '漢de\u0301', 'xyz', '❤️']);
});

test('a wide character that does not fit at the end of the bottom margin scrolls one line', () => {
  const terminal = openTerminal({ rows: 4, cols: 4 });
  c.scrollok(c.stdscr, true);
  c.setscrreg(0, 2);
  c.mvaddstr(3, 0, 'end');
  expect(c.mvaddstr(0, 0, 'one\ntwo\nabc漢')).toBe(c.OK);
  c.refresh();
  expect(terminal.rows()).toEqual(['two', 'abc', '漢', 'end']);
});

test.each([1, 2])('inserting a newline on the last of %i lines is OK, though it cannot scroll', (rows) => {
  openTerminal();
  const win = c.newwin(rows, 10, 0, 0);
  c.mvwaddstr(win, rows - 1, 0, 'abcdef');
  expect([c.mvwinsch(win, rows - 1, 2, '\n'), c.wins_wch(win, c.setcchar('\n', 0, 0))]).toEqual([c.OK, c.OK]);
  expect(c.mvwinnstr(win, rows - 1, 0, 4)).toBe('ab  ');
});

test.each([
  ['its left half is overwritten', () => c.mvaddch(0, 2, 'x'), '漢x 語'],
  ['its right half is overwritten', () => c.mvaddch(0, 3, 'x'), '漢 x語'],
  ['the line is cleared from its middle', () => c.mvaddstr(0, 3, '\n'), '漢'],
  ['it is pushed over the edge', () => c.mvinsch(0, 0, 'x'), 'x漢字'],
  ['it is deleted', () => c.mvdelch(0, 3), '漢語'],
  ['a window covers half', () => c.wnoutrefresh(c.newwin(1, 2, 0, 1)), '    語'],
])('no half of a wide character is left when %s', (_, change, row) => {
  const terminal = openTerminal({ rows: 2, cols: 6 });
  c.addstr('漢字語');
  c.refresh();
  change();
  c.refresh();
  expect(terminal.rows()[0]).toBe(row);
});

test('controls are spelt out or blanked, and never reach the terminal', () => {
  const terminal = openTerminal({ rows: 4, cols: 30 });
  c.refresh();
  terminal.take();
  c.addstr('\x1b]0;x\x07\x7f\x9b2J\ud800');
  c.mvinsstr(1, 0, '\x1bc\x85');
  c.mvaddchstr(2, 0, [0x1b, 0x63, 0x9b, 0x07]);
  c.mvhline(3, 0, 0x1b | c.A_ALTCHARSET, 9);
  c.refresh();
  expect(terminal.rows()).toEqual(['^[]0;x^G^?~[2J\ufffd', '^[c~E', ' c', '']);
  expect(terminal.take()).not.toMatch(/[\x07\x7f-\x9f]|\x1b[^[(]/);
});

test('unctrl gives what ncurses gives', () => {
  const spelt = [0, 31, 32, 127, 128, 155, 160, 200, 255].map(c.unctrl);
  expect(spelt).toEqual(['^@', '^_', ' ', '^?', '~@', '~[', 'M- ', 'M-H', '~?']);
  expect(['\x01', '漢'].map((text) => c.wunctrl(c.setcchar(text, 0, 0)))).toEqual(['^A', '漢']);
});

test('n counts code points, going in and coming out', () => {
  openTerminal();
  c.addnstr('😀e\u0301漢字', 4);
  expect([c.mvinstr(0, 0).trimEnd(), c.innstr(2), c.innstr(3)]).toEqual(['😀e\u0301漢', '😀', '😀e\u0301']);
  expect(c.in_wchnstr(3).map(({ text }) => text)).toEqual(['😀', 'e\u0301', '漢']);
});

test("add_wchstr gives every character the window's style and background, and stops at the edge", () => {
  openTerminal({ cols: 8 });
  c.bkgdset('.'.charCodeAt(0) | c.A_UNDERLINE);
  c.attrset(c.A_BOLD);
  const line = [...'a b漢c defgh'].map((text) => c.setcchar(text, text === 'c' ? c.A_REVERSE : 0, 0));
  const both = c.A_BOLD | c.A_UNDERLINE;
  c.mvadd_wchstr(0, 0, line);
  c.mvadd_wchstr(1, 6, line);
  expect([0, 1, 2].map((y) => c.mvinstr(y, 0))).toEqual(['a.b漢c.d', '      a.', '        ']);
  expect([0, 3, 5, 7].map((x) => c.mvin_wch(0, x).attrs)).toEqual([both, both, both | c.A_REVERSE, both]);
});

test('a complex character is a value', () => {
  const wch = c.setcchar('e\u0301x', c.A_BOLD, 300);
  expect([c.getcchar(wch), Object.isFrozen(wch)]).toEqual([['e\u0301', c.A_BOLD | c.COLOR_PAIR(300), 300], true]);
  expect([c.setcchar('a', 0, -1), c.getcchar(null)]).toEqual([null, null]);
});

test.each(PROFILES)('every line-drawing character looks right on %s', (term) => {
  const terminal = openTerminal({ term, rows: 2, cols: 40 });
  const names =
    'ULCORNER LLCORNER URCORNER LRCORNER LTEE RTEE BTEE TTEE HLINE VLINE PLUS S1 S3 S7 S9 DIAMOND CKBOARD DEGREE PLMINUS BULLET LARROW RARROW DARROW UARROW BOARD LANTERN BLOCK LEQUAL GEQUAL PI NEQUAL STERLING'.split(
      ' ',
    );
  const constants = { ...c };
  for (const [x, name] of names.entries()) {
    c.mvaddch(0, x, constants[`ACS_${name}`]);
    c.mvadd_wch(1, x, constants[`WACS_${name}`]);
  }
  c.add_wch(c.WACS_D_PLUS);
  c.add_wch(c.WACS_T_PLUS);
  c.refresh();
  const pictures = '┌└┐┘├┤┴┬─│┼⎺⎻⎼⎽◆▒°±·←→↓↑░§█≤≥π≠£';
  expect(terminal.rows()).toEqual([pictures, `${pictures}╬╋`]);
});

test('clusters that are still held survive the sweeping of those that are not', () => {
  const terminal = openTerminal({ rows: 2 });
  const held = c.setcchar('o\u0302\u0323', 0, 0);
  const pad = c.newpad(1, 4);
  c.wbkgrndset(pad, c.setcchar('u\u0308\u0301', 0, 0));
  c.addstr('a\u0301\u0302');
  for (let n = 0; n < 5000; n++) c.mvaddstr(1, 0, `${String.fromCodePoint(0x4e00 + n)}\u0301`);
  c.mvadd_wch(0, 1, held);
  c.werase(pad);
  c.copywin(pad, c.stdscr, 0, 0, 0, 2, 0, 2, false);
  c.refresh();
  expect(terminal.rows()).toEqual([
    'a\u0301\u0302o\u0302\u0323u\u0308\u0301',
    `${String.fromCodePoint(0x4e00 + 4999)}\u0301`,
  ]);
});
