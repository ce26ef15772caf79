// What ncurses cannot vouch for: the differences in docs/menu.md, and input that C could not give. The rest is held
// against ncurses in test/recorded/libraries.
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  ALL_MOUSE_EVENTS,
  BUTTON1_CLICKED,
  cbreak,
  delwin,
  ERR,
  getch,
  KEY_MOUSE,
  keypad,
  mousemask,
  newwin,
  noecho,
  refresh,
  scrollok,
  stdscr,
  ungetmouse,
  wbkgd,
  wrefresh,
  wresize,
} from 'webcurses';
import * as m from 'webcurses/menu';
import { openTerminal } from '../../test/support/terminal.ts';

const itemsOf = (...texts) => texts.map((text) => m.new_item(...text.split(':')));
const currentName = (menu) => m.item_name(m.current_item(menu));

function posted(texts, rows, cols = 1) {
  const menu = m.new_menu(itemsOf(...texts));
  m.set_menu_format(menu, rows, cols);
  expect(m.post_menu(menu)).toBe(m.E_OK);
  return menu;
}

describe('wide text', () => {
  test('is typed into the pattern as strings, in either case, with the cursor on the last character', () => {
    const t = openTerminal({ rows: 5, cols: 20 });
    const menu = posted(['tea', '漢方', '漢字典', 'Éclair', '👍🏽 yes'], 5);
    for (const character of '漢字') expect(m.menu_driver(menu, character)).toBe(m.E_OK);
    expect(m.menu_driver(menu, '方')).toBe(m.E_NO_MATCH);
    refresh();
    expect([currentName(menu), m.menu_pattern(menu), t.cursor()]).toEqual(['漢字典', '漢字', [2, 3]]);
    m.menu_driver(menu, m.REQ_BACK_PATTERN);
    expect(m.menu_pattern(menu)).toBe('漢');
    for (const [pattern, name] of [
      ['éc', 'Éclair'],
      ['👍🏽', '👍🏽 yes'],
    ]) {
      expect(m.set_menu_pattern(menu, pattern)).toBe(m.E_OK);
      expect(currentName(menu)).toBe(name);
    }
  });

  test('is measured in columns in marks, pads, accents and emoji', () => {
    const t = openTerminal({ rows: 2, cols: 20 });
    const menu = m.new_menu(itemsOf('🇯🇵:jp', 'ae\u0301c:👨‍👩‍👧'));
    m.set_menu_mark(menu, '→');
    m.set_menu_pad(menu, '│');
    expect(m.scale_menu(menu)).toEqual([2, 7]);
    m.post_menu(menu);
    expect([m.set_menu_mark(menu, '＊'), m.set_menu_pad(menu, '＊'), m.menu_pad(menu)]).toEqual([
      m.E_BAD_ARGUMENT,
      m.E_BAD_ARGUMENT,
      0x2502,
    ]);
    refresh();
    expect(t.rows()).toEqual(['→🇯🇵 │jp', ' ae\u0301c│👨‍👩‍👧']);
  });
});

describe('where ncurses departs from its manual, the manual holds', () => {
  test.each([
    [2, 5, m.E_OK],
    [1, 5, m.E_NO_ROOM],
    [2, 4, m.E_NO_ROOM],
  ])('posting 2 x 5 cells in %i x %i gives %i', (rows, cols, result) => {
    openTerminal();
    const menu = m.new_menu(itemsOf('one', 'four'));
    m.set_menu_sub(menu, newwin(rows, cols, 0, 0));
    expect(m.post_menu(menu)).toBe(result);
    expect(m.unpost_menu(menu)).toBe(result === m.E_OK ? m.E_OK : m.E_NOT_POSTED);
  });

  test('a change of options takes effect without set_menu_format', () => {
    const t = openTerminal({ rows: 2, cols: 20 });
    const menu = posted(['a:first', 'b', 'c'], 2, 2);
    m.unpost_menu(menu);
    m.menu_opts_off(menu, m.O_SHOWDESC | m.O_ROWMAJOR | m.O_NONCYCLIC);
    expect(m.scale_menu(menu)).toEqual([2, 5]);
    m.post_menu(menu);
    m.menu_driver(menu, m.REQ_LEFT_ITEM);
    refresh();
    expect(t.rows()).toEqual([' a -c', ' b']);
  });

  test('without O_IGNORECASE, patterns match in their own case', () => {
    openTerminal();
    const menu = m.new_menu(itemsOf('fig', 'apple', 'Avocado', 'avens'));
    m.menu_opts_off(menu, m.O_IGNORECASE);
    m.post_menu(menu);
    const type = (letter) => [m.menu_driver(menu, letter.charCodeAt(0)), currentName(menu)];
    expect([...'zav'].map(type)).toEqual([
      [m.E_NO_MATCH, 'fig'],
      [m.E_OK, 'apple'],
      [m.E_OK, 'avens'],
    ]);
    expect([m.set_menu_pattern(menu, 'Av'), currentName(menu)]).toEqual([m.E_OK, 'Avocado']);
    expect(m.menu_driver(menu, m.REQ_NEXT_MATCH)).toBe(m.E_NO_MATCH);
  });

  test('set_current_item never scrolls past its item', () => {
    openTerminal();
    const menu = posted([...'abcdefghijk'], 3);
    m.set_top_row(menu, 4);
    m.set_current_item(menu, m.menu_items(menu)[7]);
    expect([m.top_row(menu), m.item_visible(m.current_item(menu))]).toEqual([7, true]);
  });

  test('scrolling by set_current_item or set_menu_pattern calls the menu hooks', () => {
    openTerminal();
    const menu = posted([...'abcd'], 2);
    const calls = [];
    m.set_menu_term(menu, () => calls.push(`leave ${m.top_row(menu)}`));
    m.set_menu_init(menu, () => calls.push(`enter ${m.top_row(menu)}`));
    m.set_current_item(menu, m.menu_items(menu)[3]);
    m.set_menu_pattern(menu, 'b');
    expect(calls).toEqual(['leave 0', 'enter 2', 'leave 2', 'enter 1']);
  });

  test('new menus get the default windows', () => {
    openTerminal();
    const win = newwin(5, 5, 0, 0);
    onTestFinished(() => void m.set_menu_win(null, null));
    m.set_menu_win(null, win);
    expect(m.menu_win(m.new_menu(null))).toBe(win);
  });
});

describe('the mouse', () => {
  function listening() {
    const t = openTerminal({ rows: 6, cols: 20 });
    cbreak();
    noecho();
    keypad(stdscr, true);
    mousemask(ALL_MOUSE_EVENTS);
    return t;
  }

  test('picks the item under a click that the terminal reports', async () => {
    const t = listening();
    const menu = posted(['一', '二', '三', '四'], 2, 2);
    t.type('\x1b[<0;7;2M\x1b[<0;7;2m');
    expect(m.menu_driver(menu, await getch())).toBe(m.E_OK);
    expect(currentName(menu)).toBe('四');
  });

  test('finds no item on the blank lines under a menu that scrolls', async () => {
    listening();
    const menu = posted([...'abcd'], 2);
    ungetmouse({ id: 0, y: 2, x: 1, z: 0, bstate: BUTTON1_CLICKED });
    expect(m.menu_driver(menu, await getch())).toBe(m.E_REQUEST_DENIED);
    expect(currentName(menu)).toBe('a');
  });

  test('is denied when no event is waiting', () => {
    listening();
    expect(m.menu_driver(posted(['a'], 1), KEY_MOUSE)).toBe(m.E_REQUEST_DENIED);
  });
});

test('a menu that fills a scrolling window neither scrolls it nor takes its background', () => {
  const t = openTerminal({ rows: 2, cols: 4 });
  scrollok(stdscr, true);
  wbkgd(stdscr, '.');
  posted(['one', 'two'], 2);
  refresh();
  expect(t.rows()).toEqual(['-one', ' two']);
});

test('a menu is cut to a window that shrinks, and outlives one that is deleted', () => {
  const t = openTerminal({ rows: 2, cols: 8 });
  const menu = m.new_menu(itemsOf('一二三', '四五六'));
  const win = newwin(2, 8, 0, 0);
  m.set_menu_win(menu, win);
  m.set_menu_sub(menu, win);
  m.post_menu(menu);
  wresize(win, 2, 4);
  m.menu_driver(menu, m.REQ_DOWN_ITEM);
  wrefresh(win);
  expect(t.rows()).toEqual([' 一', '-四']);
  delwin(win);
  expect([m.menu_driver(menu, m.REQ_UP_ITEM), m.unpost_menu(menu)]).toEqual([m.E_OK, m.E_OK]);
  expect([m.post_menu(menu), m.set_menu_win(menu, win)]).toEqual([m.E_SYSTEM_ERROR, m.E_BAD_ARGUMENT]);
});

test('a menu may have 100,000 items', () => {
  const t = openTerminal({ rows: 2, cols: 10 });
  const menu = m.new_menu(Array.from({ length: 100_000 }, (_, n) => m.new_item(String(n))));
  m.set_menu_format(menu, 2, 1);
  m.post_menu(menu);
  m.menu_driver(menu, m.REQ_LAST_ITEM);
  refresh();
  expect(t.rows()).toEqual([' 99998', '-99999']);
});

test('an error in a hook reaches the program, and the menu still works', () => {
  const t = openTerminal({ rows: 2, cols: 4 });
  const menu = posted(['a', 'b'], 2);
  m.set_item_init(menu, () => {
    throw new Error('from the hook');
  });
  expect(() => m.menu_driver(menu, m.REQ_DOWN_ITEM)).toThrow('from the hook');
  refresh();
  expect(t.rows()).toEqual([' a', '-b']);
  expect(m.unpost_menu(menu)).toBe(m.E_OK);
});

describe('bad input', () => {
  test('a list that is refused leaves every menu as it was', () => {
    openTerminal();
    const [a, b, taken, freed] = itemsOf('a', 'b', 'taken', 'freed');
    const [menu, other] = [m.new_menu([a]), m.new_menu([taken])];
    m.free_item(freed);
    for (const list of [[b, taken], [b, b], [b, freed], [b, null, a], [b, 'text'], [b, undefined], 'text']) {
      expect([m.new_menu(list), m.set_menu_items(menu, list)]).toEqual([null, m.E_BAD_ARGUMENT]);
    }
    expect([a, b, taken].map(m.item_index)).toEqual([0, ERR, 0]);
    expect([menu, other].map(currentName)).toEqual(['a', 'taken']);
  });

  test('the list is copied, may hold the same items again, and may end in null as in C', () => {
    const list = itemsOf('a', 'b');
    const menu = m.new_menu(list);
    list.reverse();
    expect(m.menu_items(menu).map(m.item_name)).toEqual(['a', 'b']);
    expect(m.set_menu_items(menu, [...list, null])).toBe(m.E_OK);
    expect(m.menu_items(menu).map(m.item_name)).toEqual(['b', 'a']);
  });

  test('numbers that are no good are refused, and the pattern is kept', () => {
    openTerminal();
    const menu = posted(['ab', 'b'], 1);
    m.menu_driver(menu, 'a');
    for (const bad of [Number.NaN, 0.5, 97.5, -1e12 + 0.5, Infinity, undefined]) {
      const results = [
        m.set_top_row(menu, bad),
        m.set_menu_format(menu, bad, 1),
        m.set_menu_spacing(null, bad, 1, 1),
        m.set_menu_fore(menu, bad),
        m.set_menu_pad(menu, bad),
        m.set_item_init(menu, bad),
      ];
      expect(new Set(results)).toEqual(new Set([m.E_BAD_ARGUMENT]));
      expect([m.menu_driver(menu, bad), m.menu_request_name(bad)]).toEqual([m.E_UNKNOWN_COMMAND, null]);
    }
    expect(['', 'ab', '\n'].map((text) => m.menu_driver(menu, text))).toEqual([
      m.E_BAD_ARGUMENT,
      m.E_BAD_ARGUMENT,
      m.E_UNKNOWN_COMMAND,
    ]);
    expect(m.menu_pattern(menu)).toBe('a');
  });

  test('control characters never become part of a menu', () => {
    for (const text of ['\x1b[2J', '\x9b2J']) {
      expect([m.new_item(text, ''), m.item_description(m.new_item('a', text))]).toEqual([null, null]);
      expect(m.set_menu_mark(m.new_menu(null), text)).toBe(m.E_BAD_ARGUMENT);
    }
  });

  test('what is freed or undefined is refused, and does not stand for the defaults', () => {
    const [item] = itemsOf('a');
    const menu = m.new_menu([item]);
    expect([m.free_menu(menu), m.free_item(item)]).toEqual([m.E_OK, m.E_OK]);
    for (const bad of [menu, undefined]) {
      for (const call of [m.free_menu, m.post_menu, m.set_menu_opts, m.set_menu_back, m.set_menu_userptr]) {
        expect(call(bad, 0)).toBe(m.E_BAD_ARGUMENT);
      }
    }
    for (const bad of [item, undefined]) {
      for (const call of [m.free_item, m.set_item_opts, m.set_item_value, m.set_item_userptr]) {
        expect(call(bad, 0)).toBe(m.E_BAD_ARGUMENT);
      }
    }
    expect([m.menu_opts(null), m.item_opts(null)]).toEqual([127, m.O_SELECTABLE]);
  });
});
