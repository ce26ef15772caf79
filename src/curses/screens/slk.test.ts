import { describe, expect, test } from 'vitest';
import * as curses from 'webcurses';
import {
  COLOR_BLUE,
  COLOR_RED,
  ERR,
  getch,
  init_pair,
  KEY_RESIZE,
  mvaddstr,
  refresh,
  ripoffline,
  set_term,
  slk_clear,
  slk_color,
  slk_init,
  slk_label,
  slk_refresh,
  slk_restore,
  slk_set,
  start_color,
} from 'webcurses';
import { openTerminal, PROFILES } from '../../../test/support/terminal.ts';

function labelled(format, options) {
  slk_init(format);
  const t = openTerminal(options);
  slk_set(1, 'Help', 0);
  slk_set(format < 2 ? 8 : 12, 'Quit', 2);
  slk_refresh();
  return t;
}

const bar = (cols) => `${'Help'.padEnd(cols - 4)}Quit`;

describe.each(PROFILES)('on %s', (term) => {
  test('labels follow the last line and the width through resizes', async () => {
    const t = labelled(1, { term, rows: 3, cols: 80 });
    mvaddstr(0, 0, 'text');
    for (const [rows, cols] of [
      [5, 100],
      [2, 72],
      [4, 72],
    ]) {
      t.resize(rows, cols);
      expect(await getch()).toBe(KEY_RESIZE);
      expect(curses.LINES).toBe(rows - 1);
      expect(t.rows()).toEqual(['text', ...new Array(rows - 2).fill(''), bar(cols)]);
      expect(t.cursor()).toEqual([0, 4]);
    }
  });

  test('the index line follows too, and a screen too small for labels does them no harm', () => {
    const t = labelled(3, { term, rows: 4, cols: 71 });
    const before = t.rows();
    t.resize(1, 1);
    refresh();
    t.resize(4, 71);
    refresh();
    expect(t.rows()).toEqual(before);
    expect(before.slice(2)).toEqual([expect.stringMatching(/^F1────F2.*F12──$/), bar(71)]);
  });
});

test('cleared labels stay away through a resize', () => {
  const t = labelled(1, { rows: 3, cols: 80 });
  slk_clear();
  t.resize(2, 75);
  refresh();
  expect(t.rows()).toEqual(['', '']);
  slk_restore();
  expect(t.rows()).toEqual(['', bar(75)]);
});

test('labels share the bottom with ripped-off lines, in the order they were asked for', () => {
  ripoffline(-1, (win) => curses.waddstr(win, 'status') + curses.wnoutrefresh(win));
  const t = labelled(1, { rows: 3, cols: 72 });
  expect(t.rows()).toEqual(['', bar(72), 'status']);
  expect(curses.LINES).toBe(1);
});

test('a label holds whole characters and no control', () => {
  const t = labelled(0, { rows: 2, cols: 80 });
  slk_set(1, '1234567🇯🇵', 0);
  slk_set(2, '👩‍👩‍👧e\u0301\ud800\x1b[2J', 0);
  slk_refresh();
  expect([slk_label(1), slk_label(2)]).toEqual(['1234567', '👩‍👩‍👧e\u0301\ufffd']);
  expect([t.cell(1, 9).text, t.cell(1, 11).text, t.cell(1, 12).text]).toEqual(['👩‍👩‍👧', 'e\u0301', '\ufffd']);
});

test('labels take a colour pair', () => {
  const t = labelled(0, { rows: 2, cols: 80 });
  start_color();
  init_pair(1, COLOR_RED, COLOR_BLUE);
  slk_color(1);
  slk_set(1, 'Red', 0);
  slk_refresh();
  expect(t.cell(1, 0)).toMatchObject({ text: 'R', fg: COLOR_RED, bg: COLOR_BLUE, attributes: ['inverse'] });
  expect(t.cell(1, 9).fg).not.toBe(COLOR_RED);
});

test('labels belong to the one screen that follows slk_init', () => {
  const first = labelled(0, { rows: 2, cols: 80 });
  openTerminal();
  expect(slk_set(1, 'a', 0)).toBe(ERR);
  set_term(first.screen);
  expect(slk_label(1)).toBe('Help');
});
