// The methods of a window that put characters in it and take them out.
import * as curses from '../../curses/index.ts';
import { A_ATTRIBUTES, ERR, OK, PAIR_NUMBER, type WINDOW } from '../../curses/index.ts';
import { toUtf8 } from '../../terminfo/encoding.ts';
import { anything, long, signed, unsigned } from '../api/converters.ts';
import type { PyObject } from '../runtime/exports.ts';
import { anyCharacter, anyText, narrow } from './characters.ts';
import { check } from './session.ts';
import { type Method, method, withUsage } from './window.ts';

/** The most bytes that `instr` and `getstr` give. */
export const LONGEST_LINE = 2047;

const utf8 = new TextDecoder();

/** Moves the cursor, if the call was given a place. */
export const moveTo = (win: WINDOW, y: number | undefined, x: number): number =>
  y === undefined ? OK : curses.wmove(win, y, x);

function addWide(win: WINDOW, character: string, attr: number): number {
  const code = character.charCodeAt(0);
  if (code < 0x80) return curses.waddch(win, code | (attr & A_ATTRIBUTES));
  return curses.wadd_wch(win, curses.setcchar(character, attr & A_ATTRIBUTES, PAIR_NUMBER(attr | 0)));
}

/** Adds at most `n` bytes one by one, so that a character may be split between calls. */
function addBytes(win: WINDOW, bytes: Uint8Array, n: number): number {
  for (const byte of n < 0 ? bytes : bytes.subarray(0, n)) if (curses.waddch(win, byte) === ERR) return ERR;
  return OK;
}

type Write = (win: WINDOW, text: string | Uint8Array, n: number) => number;

const add: Write = (win, text, n) =>
  typeof text === 'string' ? curses.waddnstr(win, text, n) : addBytes(win, text, n);

const insert: Write = (win, text, n) =>
  typeof text === 'string'
    ? curses.winsnstr(win, text, n)
    : curses.winsstr(win, utf8.decode(n > 0 ? text.subarray(0, n) : text));

/** Makes what writes a text, in `attr` alone if that is given. An error names one function for a `str`, and one for bytes. */
function writer(write: Write, wideName: string, narrowName: string) {
  return (win: WINDOW, y: number, x: number, object: PyObject, n: number, attr: number | undefined): void => {
    const text = anyText(object);
    const before = curses.getattrs(win);
    if (attr !== undefined) curses.wattrset(win, attr | 0);
    const status = moveTo(win, y, x) || write(win, text, n);
    if (attr !== undefined) curses.wattrset(win, before);
    check(status, typeof text === 'string' ? wideName : narrowName);
  };
}

const whole = (doc: string, write: ReturnType<typeof writer>): Method =>
  method('[y, x,] str, [attr]', [signed, signed, anything, long], doc, function (y, x, text, attr) {
    write(this.win, y, x, text, -1, attr);
  });

const limited = (doc: string, write: ReturnType<typeof writer>): Method =>
  method('[y, x,] str, n, [attr]', [signed, signed, anything, signed, long], doc, function (y, x, text, n, attr) {
    write(this.win, y, x, text, n, attr);
  });

const line = (name: string, doc: string, draw: typeof curses.whline): Method =>
  method('[y, x,] ch, n, [attr]', [signed, signed, anything, signed, long], doc, function (y, x, ch, n, attr = 0) {
    const character = narrow(ch, this.encoding);
    check(moveTo(this.win, y, x), 'wmove');
    check(draw(this.win, character | attr, n), name);
  });

/** The longest start of a text that is at most `n` bytes. */
function firstBytes(text: string, n: number): Uint8Array {
  const bytes = toUtf8(text);
  let end = Math.min(n, LONGEST_LINE, bytes.length);
  while (bytes[end] >> 6 === 2) end--;
  return bytes.subarray(0, end);
}

const SIDES = 'ls=_curses.ACS_VLINE, rs=_curses.ACS_VLINE, ts=_curses.ACS_HLINE, bs=_curses.ACS_HLINE';
const CORNERS = 'tl=_curses.ACS_ULCORNER, tr=_curses.ACS_URCORNER, bl=_curses.ACS_LLCORNER, br=_curses.ACS_LRCORNER';

type Eight = [number, number, number, number, number, number, number, number];

export const drawing: Record<string, Method> = {
  addch: method(
    '[y, x,] ch, [attr]',
    [signed, signed, anything, long],
    'Write one character, and move past it.',
    function (y, x, object, attr = 0) {
      const { win } = this;
      const ch = anyCharacter(object);
      if (typeof ch === 'string') check(moveTo(win, y, x) || addWide(win, ch, attr), 'add_wch');
      else check(moveTo(win, y, x) || curses.waddch(win, ch | attr), 'addch');
    },
  ),
  addstr: whole('Write a text, wrapping at the right edge.', writer(add, 'addwstr', 'addstr')),
  addnstr: limited('Write at most n characters of a text.', writer(add, 'addnwstr', 'addnstr')),
  insstr: whole('Insert a text, pushing the rest of the line to the right.', writer(insert, 'inswstr', 'insstr')),
  insnstr: limited('Insert at most n characters of a text.', writer(insert, 'insn_wstr', 'insnstr')),
  insch: method(
    '[y, x,] ch, [attr]',
    [signed, signed, anything, long],
    'Insert one character.',
    function (y, x, ch, attr = 0) {
      const character = narrow(ch, this.encoding);
      check(moveTo(this.win, y, x) || curses.winsch(this.win, character | attr), 'insch');
    },
  ),
  echochar: method(
    'ch, attr=_curses.A_NORMAL',
    [anything, long],
    'Write one character, and refresh.',
    function (ch, attr = 0) {
      const { win } = this;
      const character = narrow(ch, this.encoding) | attr;
      if (curses.is_pad(win)) curses.pechochar(win, character);
      else check(curses.wechochar(win, character), 'echochar');
    },
  ),
  delch: method(
    '[y, x]',
    [signed, signed],
    'Delete one character, pulling the rest of the line to the left.',
    function (y, x) {
      check(moveTo(this.win, y, x) || curses.wdelch(this.win), y === undefined ? 'wdelch' : 'mvwdelch');
    },
  ),
  hline: line('hline', 'Draw at most n of a character to the right. The cursor stays.', curses.whline),
  vline: line('vline', 'Draw at most n of a character downwards. The cursor stays.', curses.wvline),
  border: method(
    `${SIDES}, ${CORNERS}`,
    new Array(8).fill(anything),
    'Draw the four sides and corners. 0 stands for the usual line.',
    function (...parts) {
      const characters = Array.from(parts as number[], (part) => (part ? narrow(part, this.encoding) : 0));
      curses.wborder(this.win, ...(characters as Eight));
    },
  ),
  box: method(
    '[verch, horch]',
    [anything, anything],
    'Draw a border with the usual corners.',
    function (vertical, horizontal) {
      curses.box(
        this.win,
        vertical ? narrow(vertical, this.encoding) : 0,
        horizontal ? narrow(horizontal, this.encoding) : 0,
      );
    },
  ),
  inch: method(
    '[y, x]',
    [signed, signed],
    'Return a character in the lowest 8 bits, and its attributes above them.',
    function (y, x) {
      return (moveTo(this.win, y, x) || curses.winch(this.win)) >>> 0;
    },
  ),
  instr: method(
    '[y, x,] [n]',
    [signed, signed, unsigned],
    'Return at most n bytes of the text up to the end of the line.',
    function (y, x, n = LONGEST_LINE) {
      return firstBytes(moveTo(this.win, y, x) === ERR ? '' : (curses.winstr(this.win) ?? ''), n);
    },
  ),
  insdelln: withUsage(
    'nlines',
    method(
      'nlines',
      [signed],
      "Insert blank lines at the cursor's, or delete lines for a negative number.",
      function (count) {
        check(curses.winsdelln(this.win, count), 'winsdelln');
      },
    ),
  ),
  scroll: method(
    '[lines]',
    [signed],
    'Scroll the region up, or down for a negative number. It needs scrollok.',
    function (count) {
      check(curses.wscrl(this.win, count ?? 1), 'scroll');
    },
  ),
};
