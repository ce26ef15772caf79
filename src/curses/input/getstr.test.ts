import { describe, expect, test } from 'vitest';
import * as curses from 'webcurses';
import {
  addstr,
  cbreak,
  ERR,
  flushinp,
  getch,
  getnstr,
  getstr,
  KEY_RESIZE,
  napms,
  newwin,
  nocbreak,
  nodelay,
  noecho,
  scrollok,
  stdscr,
} from 'webcurses';
import { openTerminal } from '../../../test/support/terminal.ts';

test('a line shows as it is typed', async () => {
  const t = openTerminal({ rows: 2, cols: 20 });
  addstr('name? ');
  const line = getstr();
  expect(t.rows()).toEqual(['name?', '']);
  t.type('Ad');
  await expect.poll(() => t.rows()).toEqual(['name? Ad', '']);
  expect(t.cursor()).toEqual([0, 8]);
  t.type('a\r');
  expect(await line).toBe('Ada');
});

test.each(['e\u0301', '🇯🇵', '👍🏽', '👩‍👩‍👧', '❤️', '\t', '\x01'])(
  'one Backspace erases all of %j',
  async (character) => {
    const t = openTerminal({ rows: 2, cols: 20 });
    t.type(`a${character}\x7fb\r`);
    expect(await getstr()).toBe('ab');
    expect(t.rows()).toEqual(['ab', '']);
  },
);

test('erasing a wide character that wrapped goes back to the line before', async () => {
  const t = openTerminal({ rows: 3, cols: 4 });
  t.type('abc日\x7fd\r');
  expect(await getstr()).toBe('abcd');
  expect(t.rows()).toEqual(['abcd', '', '']);
});

test('the limit counts code points, and erasing frees them', async () => {
  const t = openTerminal();
  t.type('😀e\u0301x\x7fyzw\r');
  expect(await getnstr(3)).toBe('😀yz');
});

test('a 100 KB line arrives whole in a window that scrolls', async () => {
  const t = openTerminal({ rows: 3, cols: 20 });
  const text = '0123456789'.repeat(10_240);
  scrollok(stdscr, true);
  t.type(`${text}\r`);
  expect(await getstr()).toBe(text);
});

test('a resize does not end the line, and is the next key', async () => {
  const t = openTerminal({ rows: 3, cols: 20 });
  const line = getstr();
  t.type('ab');
  await napms(0);
  t.resize(4, 30);
  await napms(0);
  t.type('c\rx');
  expect(await line).toBe('abc');
  expect([await getch(), await getch()]).toEqual([KEY_RESIZE, 120]);
});

test('when the delay runs out, what was typed is not lost', async () => {
  const t = openTerminal();
  nodelay(stdscr, true);
  t.type('ab');
  expect([await getstr(), await getstr()]).toEqual(['ab', null]);
});

const forms = (stem) =>
  ['', 'w', 'mv', 'mvw'].map((prefix) => [prefix + stem, prefix.endsWith('w'), prefix.startsWith('mv')]);

describe.each([
  ['getch', [], 52, '4'],
  ['get_wch', [], [curses.OK, 52], '4'],
  ['getstr', [], '421', '421'],
  ['get_wstr', [], '421', '421'],
  ['getnstr', [2], '42', '42'],
  ['getn_wstr', [2], '42', '42'],
  ['scanw', ['%2d'], [42], '421'],
])('the forms of %s', (stem, args, result, echoed) => {
  test('a loop that retries a place off the screen lets in the resize that brings it back', async () => {
    const t = openTerminal({ rows: 2, cols: 20 });
    const read = Reflect.get(curses, `mv${stem}`);
    setImmediate(() => t.resize(9, 20));
    t.type('421\r');
    for (let tries = 0; tries < 100 && curses.LINES < 9; tries++) await read(5, 0, ...args);
    expect(curses.LINES).toBe(9);
  });

  test.each(forms(stem))('%s reads in its own window and place', async (name, takesWindow, moves) => {
    const t = openTerminal({ rows: 5, cols: 20 });
    const read = Reflect.get(curses, name);
    const win = takesWindow ? [newwin(3, 10, 1, 4)] : [];
    t.type('421\r');
    if (moves) expect(await read(...win, 9, 0, ...args)).toBe(stem === 'getch' ? ERR : null);
    expect(await read(...win, ...(moves ? [1, 2] : []), ...args)).toEqual(result);
    expect(t.rows()[takesWindow + moves]).toBe(' '.repeat(4 * takesWindow + 2 * moves) + echoed);
  });
});

test('vw_scanw is wscanw', async () => {
  openTerminal().type('7 up\r');
  expect(await curses.vw_scanw(stdscr, '%d %s')).toEqual([7, 'up']);
});

describe('cooked mode', () => {
  function halfALine() {
    const t = openTerminal({ rows: 3, cols: 20 });
    nocbreak();
    noecho();
    nodelay(stdscr, true);
    t.type('ab');
    return t;
  }

  test('holds a line back through delays and resizes until it is finished', async () => {
    const t = halfALine();
    expect(await getch()).toBe(ERR);
    t.resize(4, 20);
    expect(await getch()).toBe(KEY_RESIZE);
    t.type('\x7fc\r');
    expect([await getch(), await getch(), await getch(), await getch()]).toEqual([97, 99, 10, ERR]);
  });

  test('leaving it hands over the unfinished line', async () => {
    halfALine();
    await getch();
    cbreak();
    expect([await getch(), await getch(), await getch()]).toEqual([97, 98, ERR]);
  });

  test('flushinp drops the unfinished line', async () => {
    const t = halfALine();
    await getch();
    flushinp();
    t.type('\r');
    expect(await getch()).toBe(10);
  });

  test('has DEL and Ctrl-U as its editing characters', () => {
    openTerminal();
    expect([curses.erasewchar(), curses.killwchar()]).toEqual([127, 21]);
  });
});
