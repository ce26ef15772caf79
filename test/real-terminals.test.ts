// What is sent to a terminal that is known only by its entry. tmux.test.ts has a real one.
import { expect, test, vi } from 'vitest';
import * as c from 'webcurses';
import { add_terminfo } from 'webcurses/terminfo';
import { differenceFromNewscr } from './support/picture.ts';
import { drawRandomly, SEEDS } from './support/random-drawing.ts';
import { openTerminal } from './support/terminal.ts';

/** What one more frame sends. */
function sentBy(draw, options = {}) {
  const terminal = openTerminal({ real: true, rows: 6, cols: 40, ...options });
  c.leaveok(c.stdscr, true);
  c.use_default_colors();
  c.start_color();
  c.init_pair(1, c.COLOR_RED, c.COLOR_BLUE);
  c.refresh();
  terminal.take();
  draw();
  c.refresh();
  return terminal.take().replaceAll('\x1b', '␛');
}

test.each([
  ['runs are typed out', () => c.addstr('='.repeat(20)), '='.repeat(20)],
  ['parameters are written in full', () => c.mvaddch(0, 39, 'a') || c.mvaddch(4, 0, 'b'), '␛[39Ca␛[5;1Hb'],
  [
    'a style is set by its capabilities, and ended',
    () => c.addch(65 | c.A_BOLD | c.COLOR_PAIR(1)),
    '␛(B␛[0;1m␛[31m␛[44mA␛[39;49m␛(B␛[m',
  ],
  ['box characters in text stay text', () => c.addstr('┌──┬──┐'), '┌──┬──┐'],
  ['the line-drawing set holds only lines', () => c.addch(c.ACS_HLINE) || c.addstr('A'), '␛(0q␛(BA'],
  ['the last cell is written with wrapping off', () => c.mvaddch(5, 39, 'z'), '␛[6;40H␛[?7lz␛[?7h'],
])('%s', (_, draw, sent) => {
  expect(sentBy(draw)).toBe(sent);
});

test('a scrolling region is set only for the scroll', () => {
  const terminal = openTerminal({ real: true, term: 'vt100', cols: 40 });
  c.idlok(c.stdscr, true);
  for (let y = 0; y < 6; y++) c.mvaddstr(y, 0, `${7 ** (y + 9)} `.repeat(2));
  c.refresh();
  c.scrollok(c.stdscr, true);
  c.setscrreg(1, 4);
  c.scrl(1);
  terminal.take();
  c.refresh();
  expect(terminal.take().match(/\[[\d;]*r/g)).toEqual(['[2;5r', '[1;6r']);
});

test('the shortcuts are off for an added profile, and for a bundled one that stands in on a real terminal', () => {
  const run = () => c.addstr('█'.repeat(20));
  add_terminfo('mine, use=xterm-256color,');
  expect(sentBy(run, { term: 'mine', real: false })).toBe('█'.repeat(20));
  expect(sentBy(run, { term: 'xterm with 256 colors' })).toBe('█'.repeat(20));
});

test.each([
  ['xterm', undefined, '␛(0qqq␛(B'],
  ['xterm', '1', '───'],
  ['linux', undefined, '───'],
  ['linux', '0', '\x0eqqq\x0f'],
])('%s with NCURSES_NO_UTF8_ACS=%s draws a line as %j', (term, setting, sent) => {
  vi.stubEnv('NCURSES_NO_UTF8_ACS', setting);
  expect(sentBy(() => c.hline(0, 3), { term })).toBe(sent);
  vi.unstubAllEnvs();
});

test.each([
  [2, 'underline'],
  [32, 'bold'],
  [64, 'invisible'],
  [128, 'nothing'],
  [256, 'nothing'],
  [32768, 'italic'],
])('ncv#%i takes %s from coloured cells', (ncv, lost) => {
  add_terminfo(`fussy, ncv#${ncv}, use=xterm,`);
  const terminal = openTerminal({ term: 'fussy' });
  const all = ['bold', 'italic', 'underline', 'invisible'];
  c.use_default_colors();
  c.start_color();
  c.init_pair(1, c.COLOR_RED, -1);
  c.attrset(c.A_BOLD | c.A_ITALIC | c.A_UNDERLINE | c.A_INVIS);
  c.addch('a');
  c.addch(c.ACS_HLINE | c.COLOR_PAIR(1));
  c.refresh();
  expect([0, 1].map((x) => terminal.cell(0, x).attributes)).toEqual([all, all.filter((name) => name !== lost)]);
  expect([terminal.rows()[0], terminal.take().includes('─')]).toEqual(['a─', ncv === 256]);
  c.vidattr(c.A_BOLD | c.A_ITALIC | c.A_UNDERLINE | c.A_INVIS | c.COLOR_PAIR(1));
  c.putp('b');
  expect(terminal.cell(0, 2).attributes).toEqual(terminal.cell(0, 1).attributes);
});

test('a terminal with no cursor address finds its way from home', () => {
  add_terminfo('plodder, cup@, hpa@, vpa@, use=xterm,');
  const terminal = openTerminal({ term: 'plodder', rows: 3, cols: 4 });
  c.addstr('abcde☰f');
  c.refresh();
  expect(differenceFromNewscr(terminal)).toBeUndefined();
});

/** The emulator measures a code point at a time by Unicode 6, so emoji are narrow and their sequences long. */
function openOldTerminal(term, rows, cols) {
  const terminal = openTerminal({ real: true, term, rows, cols });
  terminal.emulator.unicode.activeVersion = '6';
  return terminal;
}

test.each(['xterm-256color', 'tmux-256color', 'vt100'])(
  'on %s with other widths, all but the doubtful characters are exact',
  (term) => {
    const isDoubtful = (text) => /\p{M}|\u200d|[\ufffd❤\u{10000}-\u{10ffff}]/u.test(text);
    for (let seed = 0; seed < SEEDS / 2; seed++) {
      for (const { terminal, hint } of drawRandomly(seed, (rows, cols) => openOldTerminal(term, rows, cols))) {
        expect(differenceFromNewscr(terminal, isDoubtful), hint).toBeUndefined();
      }
    }
  },
);
