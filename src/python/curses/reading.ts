// The methods of a window that read the keyboard.
import { ERR, KEY_CODE_YES, keyname, type WINDOW, type WideKey, wget_wch } from '../../curses/index.ts';
import { readLineOfBytes } from '../../curses/input/getstr.ts';
import { getKey, keyNow } from '../../screen/get-key.ts';
import type { Window } from '../../screen/window.ts';
import { toUtf8 } from '../../terminfo/encoding.ts';
import { signed, unsigned } from '../api/converters.ts';
import { LONGEST_LINE, moveTo } from './drawing.ts';
import { fail } from './session.ts';
import { type Method, method, withUsage } from './window.ts';

const noInput = (): never => fail('no input');

/** Whether a read has nothing to wait for: its place is outside the window, or it has no delay and there is no key. */
const findsNothing = (win: WINDOW, y: number, x: number): boolean =>
  moveTo(win, y, x) === ERR || keyNow(win as Window) === ERR;

function nameOf(key: number): string {
  if (key === ERR) noInput();
  return key <= 0xff ? String.fromCharCode(key) : (keyname(key) ?? '');
}

function characterOf(key: WideKey | null): string | number {
  const [kind, code] = key ?? noInput();
  return kind === KEY_CODE_YES ? code : String.fromCodePoint(code);
}

// A signal cuts a read short. What its handler raises, such as KeyboardInterrupt, goes before "no input".
export const reading: Record<string, Method> = {
  getch: method(
    '[y, x]',
    [signed, signed],
    'Read a byte or a KEY_ code. Return -1 if none comes in time.',
    function (y, x) {
      return moveTo(this.win, y, x) || getKey(this.win as Window);
    },
  ),
  getkey: method('[y, x]', [signed, signed], "Read a byte as a str, or a function key's name.", function (y, x) {
    if (findsNothing(this.win, y, x)) noInput();
    return Promise.resolve(getKey(this.win as Window)).then((key) => () => nameOf(key));
  }),
  get_wch: method('[y, x]', [signed, signed], 'Read a whole character as a str, or a KEY_ code.', function (y, x) {
    if (findsNothing(this.win, y, x)) noInput();
    return wget_wch(this.win).then((key) => () => characterOf(key));
  }),
  getstr: withUsage(
    '_curses.window.getstr requires 0 to 3 arguments',
    method(
      '[y, x,] [n]',
      [signed, signed, unsigned],
      'Read a line of at most n bytes, which can be edited.',
      function (y, x, n = LONGEST_LINE) {
        if (moveTo(this.win, y, x) === ERR) return new Uint8Array();
        return readLineOfBytes(this.win as Window, Math.min(n, LONGEST_LINE)).then((line) => toUtf8(line ?? ''));
      },
    ),
  ),
};
