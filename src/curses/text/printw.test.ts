import { expect, test } from 'vitest';
import { ERR, mvprintw, mvwprintw, newwin, OK, printw, refresh, vw_printw, wprintw, wrefresh } from 'webcurses';
import { openTerminal } from '../../../test/support/terminal.ts';

test('each form prints at its own place', () => {
  const t = openTerminal({ rows: 4, cols: 20 });
  const win = newwin(2, 15, 2, 5);
  expect([printw('%-6s|%5.1f%%', 'cpu', 7.25), mvprintw(1, 2, '%#06x', 255), refresh()]).toEqual([OK, OK, OK]);
  expect([
    wprintw(win, '%c', 65),
    vw_printw(win, '%2$s%1$s', ['c', 'b']),
    mvwprintw(win, 1, 1, '%ld', 2n ** 40n),
  ]).toEqual([OK, OK, OK]);
  wrefresh(win);
  expect(t.rows()).toEqual(['cpu   |  7.2%', '  0x00ff', '     Abc', '      1099511627776']);
});

test('an argument stays text', () => {
  const t = openTerminal({ rows: 1, cols: 20 });
  printw('%s%c%lc', '\x1b[2J', 7, 0xd800);
  refresh();
  expect(t.rows()).toEqual(['^[[2J^G\ufffd']);
});

test('a bad window, place or format gives ERR and prints nothing', () => {
  const t = openTerminal({ rows: 1, cols: 20 });
  const results = [
    wprintw(null, 'a'),
    mvprintw(1, 0, 'b'),
    mvprintw(0, 0.5, 'c'),
    printw(null),
    printw('d%*d', 1e9, 1),
  ];
  expect(results).toEqual([ERR, ERR, ERR, ERR, ERR]);
  refresh();
  expect(t.rows()).toEqual(['']);
});
