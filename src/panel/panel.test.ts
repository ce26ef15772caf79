import { describe, expect, test } from 'vitest';
import {
  delwin,
  derwin,
  doupdate,
  ERR,
  getbegyx,
  getch,
  mvaddstr,
  mvwaddstr,
  mvwin,
  newwin,
  nodelay,
  OK,
  refresh,
  set_term,
  stdscr,
  wbkgd,
  wrefresh,
  wresize,
} from 'webcurses';
import {
  bottom_panel,
  ceiling_panel,
  del_panel,
  ground_panel,
  hide_panel,
  move_panel,
  new_panel,
  panel_above,
  panel_below,
  panel_hidden,
  panel_userptr,
  panel_window,
  replace_panel,
  set_panel_userptr,
  show_panel,
  top_panel,
  update_panels,
} from 'webcurses/panel';
import { openTerminal } from '../../test/support/terminal.ts';

function filled(letter, rows, cols, y, x) {
  const win = newwin(rows, cols, y, x);
  wbkgd(win, letter);
  return win;
}

function show(t) {
  update_panels();
  doupdate();
  return t.rows();
}

const printed = (bytes) => bytes.replace(/\x1b\[[\d;?]*[@-~]|\x1b\(.|[\x00-\x1f]/g, '');

describe('nothing flickers', () => {
  function overlapping() {
    const t = openTerminal({ rows: 3, cols: 20 });
    mvaddstr(1, 0, '01234567890123456789');
    const [lower, upper] = [filled('a', 3, 6, 0, 2), filled('b', 3, 6, 0, 6)].map(new_panel);
    show(t);
    t.take();
    return { t, lower, upper };
  }

  test('nothing is sent before doupdate, or for changes that cancel out or are covered', () => {
    const { t, lower, upper } = overlapping();
    hide_panel(upper);
    update_panels();
    show_panel(upper);
    move_panel(lower, 0, 9);
    update_panels();
    move_panel(lower, 0, 2);
    mvwaddstr(panel_window(lower), 1, 4, 'XY');
    mvaddstr(1, 3, 'ZZZZZZ');
    expect(show(t)).toEqual(['  aaaabbbbbb', '01aaaabbbbbb23456789', '  aaaabbbbbb']);
    expect(t.take()).toBe('');
  });

  test('raising a panel sends only the cells that it gains', () => {
    const { t, lower } = overlapping();
    top_panel(lower);
    expect(show(t)).toEqual(['  aaaaaabbbb', '01aaaaaabbbb23456789', '  aaaaaabbbb']);
    expect(printed(t.take())).toBe('aaaaaa');
  });

  test('getch does not bring stdscr back over the panels', async () => {
    const { t, lower } = overlapping();
    nodelay(stdscr, true);
    move_panel(lower, 0, 1);
    const picture = show(t);
    await getch();
    expect(t.rows()).toEqual(picture);
  });
});

describe('a wide character under the edge of a panel', () => {
  test.each(['stdscr', 'a panel'])('in %s, turns blank and comes back whole', (under) => {
    const t = openTerminal({ rows: 1, cols: 14 });
    const win = under === 'stdscr' ? stdscr : panel_window(new_panel(newwin(1, 13, 0, 0)));
    mvwaddstr(win, 0, 0, '一二三四五六');
    const cover = new_panel(filled('#', 1, 4, 0, 3));
    expect(show(t)).toEqual(['一 #### 五六']);
    move_panel(cover, 0, 4);
    expect(show(t)).toEqual(['一二####五六']);
    move_panel(cover, 0, 1);
    expect(show(t)).toEqual([' #### 四五六']);
    mvwaddstr(win, 0, 0, '七八九');
    expect(show(t)).toEqual([' #### 四五六']);
    hide_panel(cover);
    expect(show(t)).toEqual(['七八九四五六']);
  });

  test('any stack of wide text shows each character that nothing covers, and no other', () => {
    const [ROWS, COLS] = [4, 16];
    const t = openTerminal({ rows: ROWS, cols: COLS });
    let seed = 1;
    const int = (limit) => {
      seed = (seed * 48271) % 0x7fffffff;
      return seed % limit;
    };
    const letters = new Map([[stdscr, '〇']]);
    const panels = [...'一二三四'].map((letter, n) => {
      const win = newwin(2, 2 * n + 2, 0, 0);
      letters.set(win, letter);
      return new_panel(win);
    });
    const sizeOf = (win) => (win === stdscr ? [ROWS, COLS] : [2, 2 * '一二三四'.indexOf(letters.get(win)) + 2]);
    const fill = (win) => mvwaddstr(win, 0, 0, letters.get(win).repeat((sizeOf(win)[0] * sizeOf(win)[1]) / 2));
    for (const win of letters.keys()) fill(win);

    for (let step = 0; step < 400; step++) {
      const shift = (panel) => move_panel(panel, int(ROWS), int(COLS));
      [top_panel, bottom_panel, hide_panel, shift, shift, (panel) => fill(panel_window(panel))][int(6)](panels[int(4)]);
      const windows = [stdscr];
      for (let panel = panel_above(null); panel; panel = panel_above(panel)) windows.push(panel_window(panel));
      const cells = Array.from({ length: ROWS }, () => []);
      for (const win of windows) {
        const [[top, left], [rows, cols]] = [getbegyx(win), sizeOf(win)];
        for (let y = 0; y < rows; y++)
          for (let x = 0; x < cols; x++) cells[top + y][left + x] = letters.get(win) + (x % 2);
      }
      const wanted = cells.map((row) =>
        row
          .join('')
          .replace(/(.)0\1[1]|.[01]/g, (_, whole) => whole ?? ' ')
          .trimEnd(),
      );
      expect(show(t), `step ${step}`).toEqual(wanted);
    }
  });
});

describe('what a panel leaves is uncovered', () => {
  test.each([
    [
      'shrunk and given to replace_panel',
      (win, panel) => [wresize(win, 1, 2), replace_panel(panel, win)],
      ['.##...', '......'],
    ],
    ['moved with mvwin', (win) => mvwin(win, 0, 2), ['..###.', '..###.']],
    ['deleted before the panel', (win, panel) => [delwin(win), del_panel(panel)], ['......', '......']],
    ['deleted without the panel', (win) => delwin(win), ['......', '......']],
  ])('when its window is %s', (_, change, rows) => {
    const t = openTerminal({ rows: 2, cols: 6 });
    wbkgd(stdscr, '.');
    const win = filled('#', 2, 3, 0, 1);
    const panel = new_panel(win);
    expect(show(t)).toEqual(['.###..', '.###..']);
    change(win, panel);
    expect(show(t)).toEqual(rows);
  });

  test('in a program that uses plain refreshes', () => {
    const t = openTerminal({ rows: 1, cols: 8 });
    mvaddstr(0, 0, 'ground');
    refresh();
    const panel = new_panel(filled('#', 1, 3, 0, 1));
    wrefresh(panel_window(panel));
    expect(t.rows()).toEqual(['g###nd']);
    del_panel(panel);
    refresh();
    expect(t.rows()).toEqual(['ground']);
  });
});

test('a panel on a subwindow stays under those above it when its parent is written to', () => {
  const t = openTerminal({ rows: 1, cols: 8 });
  const parent = newwin(1, 8, 0, 0);
  new_panel(derwin(parent, 1, 6, 0, 0));
  new_panel(filled('#', 1, 2, 0, 2));
  show(t);
  mvwaddstr(parent, 0, 0, 'parent');
  expect(show(t)).toEqual(['pa##nt']);
});

test('a panel that bottom_panel brings into an empty stack stays in it', () => {
  const t = openTerminal({ rows: 1, cols: 4 });
  const [a, b] = [filled('a', 1, 2, 0, 0), filled('b', 1, 2, 0, 1)].map(new_panel);
  hide_panel(a);
  hide_panel(b);
  bottom_panel(a);
  show_panel(b);
  expect(panel_below(b)).toBe(a);
  expect(show(t)).toEqual(['abb']);
});

test('each screen has a stack of its own', () => {
  const first = openTerminal({ rows: 1, cols: 4 });
  const a = new_panel(filled('a', 1, 2, 0, 0));
  const second = openTerminal({ rows: 1, cols: 4 });
  expect(panel_below(null)).toBe(null);
  const b = new_panel(filled('b', 1, 2, 0, 1));
  expect(show(second)).toEqual([' bb']);
  expect(ground_panel(first.screen)).toBe(a);
  expect(ceiling_panel(second.screen)).toBe(b);
  set_term(first.screen);
  expect(show(first)).toEqual(['aa']);
});

test('bad arguments give ERR or null and change nothing', () => {
  const t = openTerminal({ rows: 1, cols: 4 });
  const [panel, deleted] = [filled('a', 1, 2, 0, 0), filled('b', 1, 2, 0, 2)].map(new_panel);
  const gone = newwin(1, 1, 0, 0);
  delwin(gone);
  expect(del_panel(deleted)).toBe(OK);
  for (const bad of [deleted, stdscr, undefined]) {
    for (const call of [top_panel, bottom_panel, show_panel, hide_panel, del_panel, panel_hidden, set_panel_userptr]) {
      expect(call(bad)).toBe(ERR);
    }
    expect([panel_window(bad), panel_userptr(bad)]).toEqual([null, null]);
  }
  for (const win of [null, gone]) expect([new_panel(win), replace_panel(panel, win)]).toEqual([null, ERR]);
  for (const x of [Number.NaN, 0.5, -1, 3, 1e12]) expect(move_panel(panel, 0, x)).toBe(ERR);
  expect(show(t)).toEqual(['aa']);
});
