// What the C and Python runtimes stand on. Their own tests reach it through real programs.
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ERR, endwin, getch, getstr, initscr, mvaddstr, noecho, raw, refresh } from 'webcurses';
import { openEmulator } from '../../test/support/process.ts';
import { SIGALRM, SIGINT, SIGTERM, SIGUSR1, SIGWINCH } from './signals.ts';
import { ECHO, ICANON, ISIG, VINTR, VMIN, VTIME } from './termios.ts';

const text = (bytes) => bytes && new TextDecoder().decode(bytes);
const bit = (signal) => 1n << BigInt(signal - 1);

function open(extras) {
  const t = openEmulator(extras);
  onTestFinished(t.close);
  const { terminal } = t.system;
  return {
    ...t,
    ...t.system,
    print: (words) => terminal.write(1, new TextEncoder().encode(words)),
    read: async (most = 100) => text(await terminal.read(most)),
    change(flagsOff, characters = {}) {
      const modes = terminal.getModes();
      terminal.setModes({ ...modes, lflag: modes.lflag & ~flagsOff, cc: Object.assign(modes.cc, characters) });
    },
  };
}

describe('cooked mode', () => {
  test.each([
    ['abc\x7fd', 'abd', '> abd'],
    ['ab\x08', 'a', '> a'],
    ['\x7f\x7fa', 'a', '> a'],
    ['a漢e\u0301\x7f\x7fb', 'ab', '> ab'],
    ['one two  \x17x', 'one x', '> one x'],
    ['junk\x15ok', 'ok', '> ok'],
    ['\x1b[A', '\x1b[A', '> ^[[A'],
    ['a\x01\x7f', 'a', '> a'],
    ['\x16\x03\x16\x7f', '\x03\x7f', '> ^C^?'],
  ])('%j is read as %j', async (typed, line, shown) => {
    const t = open();
    t.print('> ');
    t.type(typed);
    expect(t.terminal.readable).toBe(false);
    t.type('\r');
    t.print('next\n');
    expect(await t.read()).toBe(`${line}\n`);
    expect(await t.rows()).toEqual([shown, 'next', '', '']);
  });

  test('a read takes one line, and Ctrl-D ends a line or the file', async () => {
    const t = open();
    t.type('one\rtwo\rab\x04\x04cd\x04e\r');
    const reads = [];
    for (const most of [100, 2, 100, 100, 100, 2, 100]) reads.push(await t.read(most));
    expect(reads).toEqual(['one\n', 'tw', 'o\n', 'ab', '', 'cd', 'e\n']);
  });

  test('without echo nothing shows', async () => {
    const t = open();
    t.change(ECHO);
    t.type('secret\x7f\r');
    expect([await t.read(), await t.rows()]).toEqual(['secre\n', ['', '', '', '']]);
  });
});

test('outside cooked mode, VMIN and VTIME say how long a read waits', async () => {
  const t = open();
  t.type('a');
  t.change(ICANON, { [VMIN]: 3 });
  const read = t.read();
  t.type('b');
  await t.wait(5, false);
  t.type('c');
  expect(await read).toBe('abc');
  for (const tenths of [0, 1]) {
    t.change(ICANON, { [VMIN]: 0, [VTIME]: tenths });
    expect(await t.read()).toBe('');
  }
});

describe('with curses', () => {
  test('getch and standard input read one queue, each in its own modes', async () => {
    const t = open();
    t.type('name\rxy');
    expect(await t.read()).toBe('name\n');
    initscr();
    noecho();
    t.type('z\r');
    expect([await getch(), await t.read(1), await getch(), await t.read()]).toEqual([120, 'y', 122, '\r']);
    endwin();
    t.type('bye\r');
    expect(await t.read()).toBe('bye\n');
    expect(await t.rows()).toEqual(['name', 'xybye', '', '']);
  });

  test("the modes follow curses, and a program's own changes outlast endwin", () => {
    const t = open();
    const flags = () => t.terminal.getModes().lflag & (ICANON | ECHO | ISIG);
    initscr();
    expect(flags()).toBe(ISIG);
    t.change(0, { [VINTR]: 7 });
    raw();
    expect(flags()).toBe(0);
    endwin();
    expect([flags(), t.terminal.getModes().cc[VINTR]]).toEqual([ICANON | ECHO | ISIG, 3]);
    refresh();
    expect([flags(), t.terminal.getModes().cc[VINTR]]).toEqual([0, 7]);
  });

  test('output that gathers behind a slow terminal goes out whole, and before a screen', async () => {
    const t = open({ congested: true });
    for (let n = 0; n < 1000; n++) t.print(`${n}\n`);
    initscr();
    endwin();
    expect(t.writes.length).toBeLessThan(5);
    expect(t.writes[0]).toBe(Array.from({ length: 1000 }, (_, n) => `${n}\r\n`).join(''));
  });
});

describe('signals', () => {
  test('a signal cuts a read short, and the keys around it stay', async () => {
    const t = open();
    initscr();
    t.signals.setAction(SIGINT, 'catch');
    const read = getch();
    t.type('a\x03b');
    expect([await read, t.signals.take(), t.signals.take()]).toEqual([ERR, SIGINT, 0]);
    expect([await getch(), await getch()]).toEqual([97, 98]);
  });

  test('a line that a signal cuts short is there for the next call', async () => {
    const t = open();
    initscr();
    mvaddstr(1, 0, '? ');
    t.signals.setAction(SIGUSR1, 'catch');
    const read = getstr();
    t.type('né');
    await t.wait(5, false);
    t.signals.raise(SIGUSR1);
    expect([await read, t.signals.take()]).toEqual([null, SIGUSR1]);
    t.type('e\r');
    expect(await getstr()).toBe('née');
    expect((await t.rows())[1]).toBe('? née');
  });

  test('a timer and a resize cut a sleep short', async () => {
    const t = open();
    for (const signal of [SIGALRM, SIGWINCH]) t.signals.setAction(signal, 'catch');
    t.alarm.set(60_000, 0);
    expect(t.alarm.set(2, 2)[0]).toBeGreaterThan(30_000);
    for (let tick = 0; tick < 2; tick++) {
      expect([await t.wait(Infinity, false), t.signals.take()]).toEqual(['signal', SIGALRM]);
    }
    t.alarm.set(0, 0);
    t.signals.take();
    t.resize(5, 30);
    expect([await t.wait(Infinity, true), t.signals.take(), t.terminal.rows]).toEqual(['signal', SIGWINCH, 5]);
  });

  test('a blocked signal waits, an ignored one is lost, and a fatal one restores the terminal', async () => {
    const t = open();
    initscr();
    t.signals.blocked = bit(SIGTERM) | bit(SIGINT);
    t.signals.raise(SIGTERM);
    t.type('\x03');
    expect([t.signals.pending, t.signals.due, await t.wait(1, true)]).toEqual([t.signals.blocked, false, 'timeout']);
    t.signals.setAction(SIGINT, 'ignore');
    const woke = vi.fn();
    t.wait(1, false).then(woke);
    t.signals.blocked = 0n;
    await new Promise((resolve) => setTimeout(resolve, 10));
    expect([t.exits, t.writes.at(-1).includes('\x1b[?1049l'), woke.mock.calls]).toEqual([[143], true, []]);
  });
});
