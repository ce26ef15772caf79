import { afterEach, describe, expect, onTestFinished, test } from 'vitest';
import * as curses from 'webcurses';
import { add_terminfo } from 'webcurses/terminfo';
import calls from '../../../test/recorded/terminfo/calls.json';
import entries from '../../../test/recorded/terminfo/entries.json';
import { openTerminal, PROFILES } from '../../../test/support/terminal.ts';
import { attach } from '../../screen/tty.ts';
import { addedProfiles, requireProfile } from '../../terminfo/profiles.ts';

const { ERR, OK, putp, setupterm, termname, tigetnum, tigetstr, tparm } = curses;

afterEach(() => {
  addedProfiles.splice(0);
  curses.set_curterm(null);
});

function collected(send) {
  const bytes = [];
  send((byte) => bytes.push(byte));
  return String.fromCharCode(...bytes);
}

function expectRecorded(recorded) {
  const results = recorded.map(([name, ...args]) => {
    const given = args.slice(0, -1);
    const result =
      name === 'vidputs' ? collected((putc) => curses.vidputs(...given, putc)) : Reflect.get(curses, name)(...given);
    return [name, ...given, typeof result === 'string' || result === null ? result : result | 0];
  });
  expect(results).toEqual(recorded);
}

test('tparm, tiparm and tgoto give what ncurses gives', () => expectRecorded(calls.language));

describe.each(Object.keys(calls).filter((name) => name !== 'language'))('on %s, as in ncurses', (term) => {
  const add = () => PROFILES.includes(term) || add_terminfo(entries[term].text);

  test('capabilities are found by terminfo name and by termcap code', () => {
    add();
    expect(curses.tgetent(null, term)).toBe(1);
    expectRecorded(calls[term].bare);
  });

  test('a screen describes its terminal', () => {
    add();
    openTerminal({ term });
    expectRecorded(calls[term].screen);
  });

  test('vidputs gives the same bytes', () => {
    add();
    setupterm(term);
    expectRecorded(calls[term].video);
  });
});

test('the current terminal follows newterm, set_term, setupterm and set_curterm', () => {
  const first = openTerminal({ term: 'vt100-am', rows: 7, cols: 33 });
  const own = curses.cur_term;
  expect([termname(), tigetnum('lines'), tigetnum('cols'), tigetnum('colors')]).toEqual(['vt100-am', 7, 33, -1]);
  const second = openTerminal({ term: 'xterm' });
  expect(tigetnum('colors')).toBe(8);
  expect(curses.restartterm('xterm-direct', 1)).toBe(OK);
  const direct = curses.cur_term;
  curses.start_color();
  second.resize(9, 40);
  expect([tigetnum('colors'), tigetnum('lines'), curses.COLORS]).toEqual([2 ** 24, 9, 8]);
  curses.set_term(first.screen);
  expect(curses.set_curterm(direct)).toBe(own);
  expect([curses.del_curterm(direct), curses.del_curterm(direct), curses.del_curterm(null)]).toEqual([OK, ERR, ERR]);
  expect([curses.set_curterm(direct), curses.cur_term]).toEqual([null, null]);
});

test('with no terminal, or a bad argument, each call fails by its result', () => {
  expect([curses.tigetflag('am'), tigetnum('cols'), tigetstr('cup'), termname(), curses.longname()]).toEqual([
    -1,
    -2,
    null,
    null,
    null,
  ]);
  expect([putp('x'), curses.vidattr(0), curses.baudrate(), curses.termattrs(), curses.has_ic()]).toEqual([
    ERR,
    ERR,
    ERR,
    0,
    false,
  ]);
  openTerminal();
  expect([tigetstr('constructor'), tigetstr(null), curses.tgetstr(null), tparm(null)]).toEqual([
    null,
    null,
    null,
    null,
  ]);
  expect([putp(null), curses.tputs('x', 1, null), curses.vidattr(0.5), curses.vid_attr(0, -1)]).toEqual([
    ERR,
    ERR,
    ERR,
    ERR,
  ]);
  expect(tparm('%p1%d;%p2%d;%p3%d', Number.NaN, 2.9)).toBe('0;2;0');
});

test('an unknown name leaves the current terminal alone', () => {
  expect(curses.tgetent('vt100')).toBe(1);
  expect(() => setupterm('vt1000')).toThrow('Unknown terminal "vt1000"');
  expect([curses.tgetent('vt1000'), termname()]).toEqual([0, 'vt100']);
});

test("with no screen, output goes to the program's terminal, a byte for each character", () => {
  const written = [];
  const tty = { rows: 5, cols: 9, baud: 300, write: (bytes) => written.push(...bytes) };
  attach({ term: 'mine', tty, findProfile: () => requireProfile('vt100') });
  onTestFinished(() => attach(undefined));
  setupterm(null, 1);
  expect([putp(tigetstr('el')), termname(), tigetnum('cols'), curses.baudrate()]).toEqual([OK, 'mine', 9, 300]);
  add_terminfo('mine, el=\\233K,');
  setupterm();
  putp(tigetstr('el'));
  expect(String.fromCharCode(...written)).toBe('\x1b[K\x9bK');
});

test('tputs drops padding, and keeps what only looks like it', () => {
  expect(collected((putc) => curses.tputs('a$<5>b$<2.5*/>$<x>$5→', 1, putc))).toBe('ab$<x>$5\xe2\x86\x92');
  expect(tparm('%p1%l%d:%p1%s', 'é')).toBe('2:\xc3\xa9');
});

test.each(PROFILES)('on %s putp and vidattr act at once, and the next refresh is still right', (term) => {
  const t = openTerminal({ term, rows: 3 });
  curses.addstr('one');
  curses.refresh();
  putp(tparm(tigetstr('cup'), 2, 4));
  curses.vidattr(curses.A_BOLD | curses.A_ALTCHARSET);
  putp('l');
  putp('qk');
  expect(t.rows()).toEqual(['one', '', '    ┌─┐']);
  curses.addstr('quick');
  curses.refresh();
  expect(t.rows()).toEqual(['onequick', '', '    ┌─┐']);
  expect([t.cell(2, 6).attributes, t.cell(0, 3).attributes, curses.baudrate()]).toEqual([['bold'], [], 38400]);
});

test("vid_attr and vidattr show a pair's colours", () => {
  const t = openTerminal();
  curses.start_color();
  curses.use_default_colors();
  curses.init_pair(2, curses.COLOR_RED, -1);
  curses.init_extended_pair(300, 200, 17);
  for (const set of [
    () => curses.vid_attr(curses.A_ITALIC, 300),
    () => curses.vidattr(curses.COLOR_PAIR(2)),
    () => curses.vidattr(0),
  ]) {
    set();
    putp('x');
  }
  expect([0, 1, 2].map((x) => t.cell(0, x))).toMatchObject([
    { fg: 200, bg: 17, attributes: ['italic'] },
    { fg: 1, bg: -1, attributes: [] },
    { fg: -1, bg: -1, attributes: [] },
  ]);
  expect(curses.termattrs() & curses.A_COLOR).toBe(curses.A_COLOR);
});
