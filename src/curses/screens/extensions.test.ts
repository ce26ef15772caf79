import { afterEach, expect, test } from 'vitest';
import * as c from 'webcurses';
import { openTerminal } from '../../../test/support/terminal.ts';

afterEach(() => {
  c.use_env(true);
  c.use_tioctl(false);
  c.use_extended_names(true);
});

test('use_env(false) takes the size from the profile, and keeps it', () => {
  c.use_env(false);
  const terminal = openTerminal({ rows: 30, cols: 100 });
  expect([c.LINES, c.COLS]).toEqual([24, 80]);
  terminal.resize(40, 90);
  expect(c.getmaxyx(c.stdscr)).toEqual([24, 80]);
});

test('use_tioctl(true) takes the size from the terminal all the same', () => {
  c.use_env(false);
  c.use_tioctl(true);
  openTerminal({ rows: 30, cols: 100 });
  expect([c.LINES, c.COLS]).toEqual([30, 100]);
});

test('use_screen draws on another screen, and comes back even from an error', () => {
  const first = openTerminal({ rows: 1 });
  const second = openTerminal({ rows: 1 });
  const say = (_screen, text) => c.use_window(c.stdscr, (win) => c.vwprintw(win, '%s!', [text]) || c.wrefresh(win));
  expect(c.use_screen(first.screen, say, 'one')).toBe(c.OK);
  expect(() => c.use_screen(first.screen, () => JSON.parse('{'))).toThrow(SyntaxError);
  say(null, 'two');
  expect([first.rows(), second.rows()]).toEqual([['one!'], ['two!']]);
});

test('use_legacy_coding chooses the bytes that unctrl spells out', () => {
  openTerminal();
  const spelt = () => [1, 0x81, 0xe9].map(c.unctrl);
  expect(spelt()).toEqual(['^A', '~A', 'M-i']);
  expect([c.use_legacy_coding(1), spelt()]).toEqual([0, ['^A', '~A', 'é']]);
  expect([c.use_legacy_coding(2), spelt()]).toEqual([1, ['^A', '\x81', 'é']]);
  expect(c.use_legacy_coding(3)).toBe(c.ERR);
});

test('use_extended_names(false) hides the capabilities that are not standard', () => {
  openTerminal({ term: 'xterm-direct' });
  expect(c.use_extended_names(false)).toBe(true);
  expect([c.tigetflag('RGB'), c.tigetflag('am')]).toEqual([-1, 1]);
  expect(c.use_extended_names(true)).toBe(false);
  expect(c.tigetflag('RGB')).toBe(1);
});
