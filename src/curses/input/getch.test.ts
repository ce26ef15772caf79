import { afterEach, describe, expect, test, vi } from 'vitest';
import * as curses from 'webcurses';
import {
  addch,
  addstr,
  cbreak,
  delscreen,
  delwin,
  ERR,
  endwin,
  flushinp,
  get_wch,
  getch,
  getmaxyx,
  halfdelay,
  KEY_CODE_YES,
  KEY_RESIZE,
  KEY_UP,
  keyname,
  keypad,
  move,
  napms,
  newterm,
  newwin,
  nl,
  nocbreak,
  nodelay,
  noecho,
  nonl,
  notimeout,
  OK,
  raw,
  refresh,
  reset_prog_mode,
  reset_shell_mode,
  resetty,
  savetty,
  stdscr,
  timeout,
  ungetch,
  wgetch,
} from 'webcurses';
import { openTerminal } from '../../../test/support/terminal.ts';
import { requireProfile } from '../../terminfo/profiles.ts';

afterEach(() => vi.useRealTimers());

/** Every key that is waiting. */
async function drain(read = getch, none = ERR) {
  nodelay(stdscr, true);
  const keys = [];
  for (let key = await read(); key !== none; key = await read()) keys.push(key);
  return keys;
}

/** How long a read takes on a simulated clock, and what it gives. */
async function timed(read) {
  vi.useFakeTimers();
  const start = performance.now();
  const result = read().then((key) => [key, performance.now() - start]);
  await vi.runAllTimersAsync();
  vi.useRealTimers();
  return result;
}

describe.each(['vt100', 'xterm', 'xterm-256color'])('nl and nonl on %s', (term) => {
  test('Return is a newline at first, a carriage return after nonl, and a newline again after nl', async () => {
    const t = openTerminal({ term });
    t.type('\r\r\r');
    expect(await getch()).toBe(10);
    expect(nonl()).toBe(OK);
    expect(await getch()).toBe(13);
    expect(nl()).toBe(OK);
    expect(await get_wch()).toEqual([OK, 10]);
  });

  test('raw with nonl alters no byte', async () => {
    const t = openTerminal({ term });
    const bytes = Array.from({ length: 256 }, (_, byte) => byte);
    raw();
    nonl();
    noecho();
    t.type(Uint8Array.from(bytes));
    expect(await drain()).toEqual(bytes);
  });

  test('raw with nl still gives a newline', async () => {
    const t = openTerminal({ term });
    raw();
    t.type('\r\n');
    expect(await drain()).toEqual([10, 10]);
  });

  test('they leave output alone, and a newline is always a return and a line feed', () => {
    const [withNl, withNonl] = [nl, nonl].map((option) => {
      const t = openTerminal({ term, rows: 3, cols: 10 });
      refresh();
      t.take();
      option();
      expect(t.take()).toBe('');
      move(0, 2);
      addstr('one');
      addch('\n');
      addstr('two');
      refresh();
      expect(t.rows()).toEqual(['  one', 'two', '']);
      expect(t.cursor()).toEqual([1, 3]);
      return t.take();
    });
    expect(withNonl).toBe(withNl);
  });

  test('nonl needs no undoing before endwin', async () => {
    const t = openTerminal({ term });
    nonl();
    expect(endwin()).toBe(OK);
    refresh();
    t.type('\r');
    expect(await getch()).toBe(13);
  });
});

describe.each(['vt100', 'xterm', 'xterm-256color', 'xterm-direct'])('function keys on %s', (term) => {
  const { strings } = requireProfile(term);
  const names = Object.keys(strings).filter((name) => name[0] === 'k' && name !== 'kmous');

  test('every key of the profile is one named code, wherever its bytes are split', async () => {
    const t = openTerminal({ term });
    const sequences = new Map();
    keypad(stdscr, true);
    notimeout(stdscr, true);
    for (const name of names) {
      const sequence = strings[name];
      for (let split = 0; split < sequence.length; split++) {
        t.type(sequence.slice(0, split));
        const pending = getch();
        await napms(0);
        t.type(sequence.slice(split));
        const key = await pending;
        expect(keyname(key), name).toMatch(/^(KEY_|k)/);
        expect(sequences.get(key) ?? sequence).toBe(sequence);
        sequences.set(key, sequence);
      }
    }
    expect(sequences.size).toBe(new Set(names.map((name) => strings[name])).size);
    expect(await drain()).toEqual([]);
  });

  test('Esc alone arrives after ESCDELAY, whatever the delay of the window', async () => {
    const t = openTerminal({ term });
    keypad(stdscr, true);
    for (const delay of [-1, 0, 10, 1000]) {
      timeout(delay);
      t.type('\x1b');
      expect(await timed(getch)).toEqual([27, 25]);
    }
  });

  test('the wait for the rest of a key starts again with each byte', async () => {
    const t = openTerminal({ term });
    keypad(stdscr, true);
    const slowly = () => {
      for (const [index, byte] of [...strings.kcuu1].entries()) setTimeout(() => t.type(byte), 20 * index);
      return getch();
    };
    expect(await timed(slowly)).toEqual([KEY_UP, 40]);
  });

  test('endwin turns the keypad off, and a refresh turns it on again', () => {
    const t = openTerminal({ term });
    keypad(stdscr, true);
    refresh();
    t.take();
    endwin();
    expect(t.take()).toContain(strings.rmkx);
    refresh();
    expect(t.take()).toContain(strings.smkx);
  });
});

test('each standard code has the name of its constant', () => {
  const unnamed = ['KEY_CODE_YES', 'KEY_MIN', 'KEY_MAX', 'KEY_F0', 'KEY_F'];
  const keys = Object.entries(curses).filter(([name]) => name.startsWith('KEY_') && !unnamed.includes(name));
  expect(keys).toHaveLength(90);
  expect(keys.map(([, code]) => [keyname(code), code])).toEqual(keys);
});

describe('waiting', () => {
  test('timeout, halfdelay, napms and delay_output take as long as they say', async () => {
    openTerminal();
    timeout(70);
    expect(await timed(getch)).toEqual([ERR, 70]);
    halfdelay(3);
    expect(await timed(get_wch)).toEqual([null, 300]);
    expect(await timed(() => napms(40))).toEqual([OK, 40]);
    expect(await timed(() => curses.delay_output(15))).toEqual([OK, 15]);
  });

  test('under notimeout, an unfinished key does not outlast the delay of the window, and is kept', async () => {
    const t = openTerminal();
    keypad(stdscr, true);
    notimeout(stdscr, true);
    t.type('\x1bO');
    expect(await drain()).toEqual([]);
    t.type('A');
    expect(await drain()).toEqual([KEY_UP]);
  });

  test.each([
    ['nodelay', () => getch()],
    ['pushing a key back', () => ungetch('x') || getch()],
    ['pushing a key back and reading on', () => ungetch('x') || getch().then(getch)],
  ])('a loop on %s lets keys and timers in', async (_name, read) => {
    const t = openTerminal();
    let fired = false;
    nodelay(stdscr, true);
    setTimeout(() => {
      fired = true;
      t.type('q');
    }, 5);
    const keys = [];
    while (!fired) keys.push(await read());
    expect([...keys, ...(await drain())]).toContain(113);
  });

  test('the rest of a key is not missed when it is delivered just after the timer', async () => {
    const t = openTerminal();
    keypad(stdscr, true);
    t.type('\x1b');
    const read = getch();
    setTimeout(() => t.type('OA'), curses.ESCDELAY + 5);
    // A stall, after which both timers are due.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, curses.ESCDELAY + 10);
    expect(await read).toBe(KEY_UP);
  });

  test('two reads at once each get a key, in order', async () => {
    const t = openTerminal();
    const reads = [getch(), getch()];
    t.type('ab');
    expect(await Promise.all(reads)).toEqual([97, 98]);
  });

  test('a read in a window that is deleted meanwhile gives ERR and takes no key', async () => {
    const t = openTerminal();
    const win = newwin(2, 2, 0, 0);
    const read = wgetch(win);
    delwin(win);
    t.type('a');
    expect(await read).toBe(ERR);
    expect(await getch()).toBe(97);
  });
});

describe('text', () => {
  test('a 100 KB paste arrives whole, however it is cut', async () => {
    const t = openTerminal();
    const text = 'añ日😀 line\n'.repeat(6500);
    const bytes = new TextEncoder().encode(text);
    noecho();
    keypad(stdscr, true);
    const paste = async () => {
      for (let start = 0; start < bytes.length; start += 4093, await napms(0)) t.type(bytes.slice(start, start + 4093));
    };
    let read = '';
    const pasted = paste();
    while (read.length < text.length) read += String.fromCodePoint((await get_wch())[1]);
    await pasted;
    expect(bytes.length).toBeGreaterThan(100_000);
    expect(read).toBe(text);
  });

  test('bytes that are not UTF-8 read and echo as U+FFFD, and cost no other key', async () => {
    const t = openTerminal({ rows: 1, cols: 20 });
    keypad(stdscr, true);
    t.type(Uint8Array.of(0xff, 0xe6, 0x97, 0x61, 0xc3, 0x1b, 0x4f, 0x41, 0x62));
    expect(await drain(get_wch, null)).toEqual([
      [OK, 0xfffd],
      [OK, 0xfffd],
      [OK, 97],
      [OK, 0xfffd],
      [KEY_CODE_YES, KEY_UP],
      [OK, 98],
    ]);
    expect(t.rows()).toEqual(['\ufffd\ufffda\ufffdb']);
  });

  test('half a character waits for the other half, through a timeout and a resize', async () => {
    const t = openTerminal({ rows: 2, cols: 20 });
    t.type(Uint8Array.of(0xe6, 0x97));
    expect(await drain(get_wch, null)).toEqual([]);
    t.resize(3, 20);
    t.type(Uint8Array.of(0xa5));
    expect(await drain(get_wch, null)).toEqual([
      [KEY_CODE_YES, KEY_RESIZE],
      [OK, 0x65e5],
    ]);
    expect(t.rows()[0]).toBe('日');
  });

  test('typed escape sequences are echoed as text', async () => {
    const t = openTerminal({ rows: 1, cols: 20 });
    t.type('\x1b[2J');
    await drain();
    expect(t.rows()).toEqual(['^[[2J']);
  });

  test('Backspace under echo erases a whole wide character', async () => {
    const t = openTerminal({ rows: 1, cols: 20 });
    t.type('a日\x7fb');
    await drain();
    expect(t.rows()).toEqual(['ab']);
  });
});

describe('resizing', () => {
  test('wakes a read with KEY_RESIZE, without keypad, after the sizes have changed', async () => {
    const t = openTerminal({ rows: 5, cols: 20 });
    const read = getch();
    t.resize(7, 30);
    expect(await read).toBe(KEY_RESIZE);
    expect([curses.LINES, curses.COLS, getmaxyx(stdscr)]).toEqual([7, 30, [7, 30]]);
  });

  test('loses no key, even between the bytes of one', async () => {
    const t = openTerminal({ rows: 5, cols: 20 });
    keypad(stdscr, true);
    t.type('a\x1bO');
    t.resize(7, 30);
    t.resize(8, 30);
    t.type('Ab');
    expect(await drain()).toEqual([KEY_RESIZE, 97, KEY_UP, 98]);
  });

  test('survives flushinp', async () => {
    const t = openTerminal({ rows: 5, cols: 20 });
    t.type('a');
    t.resize(7, 30);
    flushinp();
    expect(await drain()).toEqual([KEY_RESIZE]);
  });
});

describe('on a terminal that can interrupt', () => {
  const screens = [];
  afterEach(() => {
    for (const screen of screens.splice(0)) delscreen(screen);
  });

  function interruptible() {
    const listeners = new Set();
    const tty = {
      rows: 4,
      cols: 20,
      write() {},
      onInput: (listener) => listeners.add(listener) && (() => listeners.delete(listener)),
      onResize: () => () => {},
      interrupt: vi.fn(),
      setRaw: vi.fn(),
      listeners,
      open: () => screens[screens.push(newterm('xterm', tty)) - 1],
      type(text) {
        for (const listener of listeners) listener(new TextEncoder().encode(text));
      },
    };
    return tty;
  }

  test.each([
    ['cbreak', cbreak],
    ['halfdelay', () => halfdelay(1)],
    ['cooked mode', nocbreak],
  ])('Ctrl-C interrupts under %s, with no read waiting', (_name, enter) => {
    const tty = interruptible();
    tty.open();
    raw();
    enter();
    tty.type('\x03');
    expect(tty.interrupt).toHaveBeenCalledOnce();
    expect(tty.setRaw).toHaveBeenLastCalledWith(false);
  });

  test('Ctrl-C is a key under raw, but not while raw is set aside', async () => {
    const tty = interruptible();
    tty.open();
    raw();
    for (const [leave, enter] of [
      [endwin, refresh],
      [reset_shell_mode, reset_prog_mode],
      [() => savetty() + cbreak(), resetty],
    ]) {
      tty.interrupt.mockClear();
      leave();
      tty.type('\x03');
      enter();
      tty.type('\x03');
      expect(tty.setRaw).toHaveBeenLastCalledWith(true);
      expect(await drain()).toEqual([3]);
      expect(tty.interrupt).toHaveBeenCalledOnce();
    }
  });

  test('def_shell_mode makes raw hold after endwin', () => {
    const tty = interruptible();
    tty.open();
    raw();
    expect([curses.def_prog_mode(), curses.def_shell_mode()]).toEqual([OK, OK]);
    endwin();
    tty.type('\x03');
    expect(tty.interrupt).not.toHaveBeenCalled();
  });

  test('a screen that was left open neither takes keys from a new one nor interrupts it', async () => {
    const tty = interruptible();
    const old = tty.open();
    endwin();
    tty.open();
    raw();
    tty.type('\x03');
    expect(await drain()).toEqual([3]);
    expect(tty.interrupt).not.toHaveBeenCalled();
    curses.set_term(old);
    expect(await drain()).toEqual([]);
  });

  test('delscreen ends a read with ERR, and stops listening', async () => {
    const tty = interruptible();
    const screen = tty.open();
    const read = getch();
    endwin();
    delscreen(screen);
    expect(await read).toBe(ERR);
    expect(tty.listeners.size).toBe(0);
  });
});
