import { expect, test } from 'vitest';
import * as c from 'webcurses';
import { openTerminal } from '../../../test/support/terminal.ts';

const colorsAt = (terminal, x) => [terminal.cell(0, x).fg, terminal.cell(0, x).bg];

test.each([
  ['vt100', false, false, 0, 0],
  ['xterm', true, false, 8, 64],
  ['xterm-256color', true, true, 256, 65536],
  ['xterm-direct', true, false, 1 << 24, 65536],
])('%s tells what colours it has', (term, ...expected) => {
  openTerminal({ term });
  expect([c.COLORS, c.init_pair(1, 1, 1), c.start_color()]).toEqual([0, c.ERR, c.OK]);
  expect([c.has_colors(), c.can_change_color(), c.COLORS, c.COLOR_PAIRS]).toEqual(expected);
});

test('starting colour, changing the defaults and changing a pair each recolour what is on screen', () => {
  const terminal = openTerminal();
  c.addch(65 | c.COLOR_PAIR(1));
  const after = (change) => {
    change();
    c.refresh();
    return [colorsAt(terminal, 0), terminal.cell(0, 1).bg];
  };
  expect(after(() => {})).toEqual([[-1, -1], -1]);
  expect(after(() => c.start_color() || c.init_pair(1, 1, 2))).toEqual([[1, 2], 0]);
  expect(after(() => c.use_default_colors() || c.init_pair(1, 200, -1))).toEqual([[200, -1], -1]);
  expect(after(() => c.assume_default_colors(3, 4))).toEqual([[200, 4], 4]);
  expect([c.pair_content(0), c.pair_content(1), c.pair_content(2)]).toEqual([
    [3, 4],
    [200, -1],
    [0, 0],
  ]);
});

test('an extended pair carries direct colour', () => {
  const terminal = openTerminal({ term: 'xterm-direct' });
  c.start_color();
  c.init_extended_pair(65535, 0x123456, 0xfedcba);
  c.color_set(65535);
  c.addstr('x');
  c.refresh();
  expect([colorsAt(terminal, 0), c.attr_get()[1], c.mvin_wch(0, 0).pair]).toEqual([[0x123456, 0xfedcba], 65535, 65535]);
  expect([c.extended_color_content(0x102030), c.init_pair(1, -1, 0), c.init_pair(0, 1, 1)]).toEqual([
    [62, 125, 188],
    c.ERR,
    c.ERR,
  ]);
});

test('alloc_pair finds, fills and then takes back pairs', () => {
  openTerminal({ term: 'xterm' });
  c.start_color();
  c.use_default_colors();
  c.init_pair(1, -1, -1);
  const pairs = Array.from({ length: 62 }, (_, n) => c.alloc_pair(n & 7, n >> 3));
  expect(pairs).toEqual(pairs.map((_, n) => n + 2));
  expect([c.alloc_pair(1, 0), c.find_pair(1, 0), c.find_pair(7, 7), c.alloc_pair(8, 0)]).toEqual([3, 3, -1, -1]);
  expect([c.free_pair(9), c.free_pair(9), c.alloc_pair(7, 7)]).toEqual([c.OK, c.ERR, 9]);
  const taken = c.alloc_pair(-1, 3);
  expect([c.pair_content(taken), c.find_pair(7, 7)]).toEqual([[-1, 3], 9]);
  c.reset_color_pairs();
  expect([c.find_pair(7, 7), c.alloc_pair(2, 2)]).toEqual([-1, 1]);
});

test('init_color changes the palette at once, gives it back at endwin, and takes it again', () => {
  const terminal = openTerminal();
  c.start_color();
  expect([1, 9, 100].map(c.color_content)).toEqual([
    [680, 0, 0],
    [1000, 0, 0],
    [0, 0, 1000],
  ]);
  const definition = '\x1b]4;1;rgb:FF/7F/00\x1b\\';
  terminal.take();
  expect([c.init_color(1, 1000, 500, 0), terminal.take(), c.color_content(1)]).toEqual([
    c.OK,
    definition,
    [1000, 500, 0],
  ]);
  expect([c.init_color(1, 1001, 0, 0), c.init_color(256, 0, 0, 0)]).toEqual([c.ERR, c.ERR]);
  c.endwin();
  expect(terminal.take()).toContain('\x1b]104\x07');
  c.refresh();
  expect(terminal.take()).toContain(definition);
});

test('every attribute shows, given signed or unsigned', () => {
  const terminal = openTerminal();
  const attributes = {
    bold: c.A_BOLD,
    dim: c.A_DIM,
    italic: c.A_ITALIC,
    underline: c.WA_UNDERLINE,
    blink: c.A_BLINK,
    inverse: c.A_STANDOUT,
    invisible: c.A_INVIS,
  };
  for (const bit of Object.values(attributes)) {
    c.addch(bit + 120);
    c.addch(bit | 120);
  }
  c.refresh();
  const shown = Array.from({ length: 14 }, (_, x) => terminal.cell(0, x).attributes.join());
  expect(shown).toEqual(Object.keys(attributes).flatMap((name) => [name, name]));
  expect(c.mvinch(0, 5)).toBe(c.A_ITALIC + 120);
});
