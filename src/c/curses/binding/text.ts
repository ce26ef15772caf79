// The imports that write, read and erase cells as bytes and as `chtype`.
import { waddch, wechochar } from '../../../curses/text/addch.ts';
import { waddchstr } from '../../../curses/text/addchstr.ts';
import { waddstr } from '../../../curses/text/addstr.ts';
import { wborder, whline, wvline } from '../../../curses/text/border.ts';
import { unctrl, use_legacy_coding } from '../../../curses/text/cchar.ts';
import { wclear, wclrtobot, wclrtoeol, werase } from '../../../curses/text/clear.ts';
import { wdelch } from '../../../curses/text/delch.ts';
import { winch, winchnstr } from '../../../curses/text/inch.ts';
import { winsch } from '../../../curses/text/insch.ts';
import { winsstr } from '../../../curses/text/insstr.ts';
import { winnstr, winstr } from '../../../curses/text/instr.ts';
import { set_tabsize } from '../../../curses/text/tabsize.ts';
import { winsdelln, wscrl } from '../../../curses/windows/scroll.ts';
import { ERR, OK } from '../../../screen/status.ts';
import { isLive, type WINDOW } from '../../../screen/window.ts';
import { toUtf8 } from '../../../terminfo/encoding.ts';
import type { Imports, Machine } from '../../runtime/machine.ts';
import { putWords, REPLACEMENT, textAt, wordsAt } from './memory.ts';
import { on } from './shapes.ts';
import type { State } from './state.ts';

/** Up to this length, text is quicker to put together a character at a time than to decode. */
const SHORT = 12;

/** The text at `pointer` if it is short and all ASCII. */
function shortTextAt({ bytes }: Machine, pointer: number, n: number): string | undefined {
  let length = 0;
  for (; length !== n && bytes[pointer + length] !== 0; length++) {
    if (length === SHORT || !(bytes[pointer + length] < 0x80)) return undefined;
  }
  let text = '';
  for (let at = 0; at < length; at++) text += String.fromCharCode(bytes[pointer + at]);
  return text;
}

/** Text that is not whole UTF-8 goes a byte at a time, so that a character can be split between two calls. */
function addBytes(machine: Machine, win: WINDOW | null, pointer: number, n: number): number {
  if (!pointer || !isLive(win)) return ERR;
  const text = shortTextAt(machine, pointer, n) ?? textAt(machine, pointer, n);
  if (!win.partial && !text.includes(REPLACEMENT)) return waddstr(win, text);
  return machine.string(pointer, n < 0 ? Infinity : n).some((byte) => waddch(win, byte) === ERR) ? ERR : OK;
}

/** Writes at most `n` bytes of the cursor's line, in whole characters, and gives how many. */
function readBytes(machine: Machine, win: WINDOW | null, pointer: number, n: number): number {
  let text = n < 0 ? winstr(win) : winnstr(win, n);
  if (text === null || !pointer) return ERR;
  for (let count = n; n >= 0 && toUtf8(text).length > n; ) text = winnstr(win, --count) as string;
  return machine.putText(pointer, toUtf8(text).length + 1, text);
}

export function textImports({ machine, windows, strings }: State): Imports {
  return {
    waddch: (win, ch) => windows.drawn(win, waddch(windows.at(win), ch)),
    waddnstr: (win, text, n) => windows.drawn(win, addBytes(machine, windows.at(win), text, n)),
    waddchnstr: (win, cells, n) => (cells ? waddchstr(windows.at(win), wordsAt(machine, cells, n)) : ERR),
    winsnstr: (win, text, n) => winsstr(windows.at(win), textAt(machine, text, n || -1)),
    ...windows.drawing({ wechochar, werase, wclear, wborder }),
    ...on(windows, { winch, winsch, wdelch, wclrtoeol, wclrtobot, wscrl, winsdelln, whline, wvline }),

    winnstr: (win, text, n) => readBytes(machine, windows.at(win), text, n),
    winchnstr(win, array, n) {
      const cells = winchnstr(windows.at(win), n);
      if (!cells || !array) return ERR;
      putWords(machine, array, [...cells, 0]);
      return cells.length;
    },

    unctrl: (ch) => strings.constant(unctrl(ch)),
    use_legacy_coding,
    set_tab_size: set_tabsize,
  };
}
