// Line editing, for getstr and for getch in cooked mode.

import { advance, isControl, joins } from '../cells/width.ts';
import { KEY_BACKSPACE, KEY_CODE_YES, KEY_ENTER, KEY_LEFT, KEY_RESIZE } from '../input/keycodes.ts';
import { toUtf8 } from '../terminfo/encoding.ts';
import { alert } from './alert.ts';
import { addTyped } from './echo.ts';
import { ERASE } from './keyboard.ts';
import { readCharacter, readKey, refreshForInput } from './read-key.ts';
import { changed } from './staging.ts';
import { ERR } from './status.ts';
import { addText, BACKSPACE, clearToEnd, NEWLINE, RETURN } from './typewriter.ts';
import { isLive, type Window } from './window.ts';

/** The kill character, Ctrl-U. */
export const KILL = 0x15;

/** What one press of Backspace takes back: a base with all that joins it. */
interface Entry {
  text: string;
  /** How far its echo moved the cursor. */
  cells: number;
  /** The width function's state after it. */
  state: number;
}

/** A line that is being typed. */
export class LineEditor {
  private readonly entries: Entry[] = [];
  /** How much more fits, as `sizeOf` measures it. */
  private room: number;
  private readonly sizeOf: (text: string) => number;
  private refusing = false;

  constructor(limit = Infinity, sizeOf = (text: string): number => [...text].length) {
    this.room = limit;
    this.sizeOf = sizeOf;
  }

  /** Gives the text so far, and starts afresh. */
  take(): string {
    return this.entries
      .splice(0)
      .map((entry) => entry.text)
      .join('');
  }

  /** Returns the text so far to the input, and takes back its echo, so that a later read starts from it. */
  putBack(win: Window): void {
    win.screen.keyboard.unread(toUtf8(this.entries.map((entry) => entry.text).join('')));
    while (this.entries.length) this.erase(win);
  }

  /** Takes keys until the line ends, the delay runs out or the size changes. It can then be called again. */
  async edit(win: Window): Promise<'entered' | 'stopped' | 'resized'> {
    for (;;) {
      const input = await readCharacter(win, readKey);
      if (!input || !isLive(win)) return 'stopped';
      const [status, key] = input;
      if (status === KEY_CODE_YES) {
        if (key === KEY_RESIZE) return 'resized';
        if (key === KEY_ENTER) break;
        if (key === KEY_BACKSPACE || key === KEY_LEFT) this.erase(win);
        else this.refuse(win);
      } else if (key === NEWLINE || key === RETURN) break;
      else if (key === ERASE || key === BACKSPACE) this.erase(win);
      else if (key === KILL) while (this.entries.length) this.erase(win);
      else this.insert(win, key);
    }
    if (win.screen.keyboard.echo && win.y === win.rows - 1 && win.scrollok) show(win, '\n');
    win.moveTo(Math.min(win.y + 1, win.rows - 1), 0);
    refreshForInput(win);
    return 'entered';
  }

  /** Beeps, but once only for a run of refused keys such as the tail of a paste. */
  private refuse(win: Window): void {
    if (!this.refusing) alert(win.screen, 'bel', 'flash');
    this.refusing = true;
  }

  private insert(win: Window, codePoint: number): void {
    const text = String.fromCodePoint(codePoint);
    const cells = this.room >= this.sizeOf(text) ? echo(win, codePoint) : undefined;
    if (cells === undefined) {
      this.refuse(win);
      return;
    }
    this.room -= this.sizeOf(text);
    this.refusing = false;
    const last = this.entries.at(-1);
    const state = isControl(codePoint) ? 0 : advance(codePoint, last?.state ?? 0);
    if (last && joins(state)) Object.assign(last, { text: last.text + text, cells: last.cells + cells, state });
    else this.entries.push({ text, cells, state });
  }

  private erase(win: Window): void {
    const entry = this.entries.pop();
    if (!entry) return;
    this.room += this.sizeOf(entry.text);
    this.refusing = false;
    const end = win.y * win.cols + win.x;
    const start = Math.max(0, end - entry.cells);
    const rewind = (): void => win.moveTo(Math.floor(start / win.cols), start % win.cols);
    rewind();
    show(win, ' '.repeat(end - start));
    rewind();
  }
}

function show(win: Window, text: string): void {
  addText(win, text, text.length);
  changed(win);
}

/** Echoes a character if echo is on, and gives how many cells that took, or `undefined` if the window has no room. */
function echo(win: Window, codePoint: number): number | undefined {
  if (!win.screen.keyboard.echo) return 0;
  const { y, x } = win;
  if (addTyped(win, codePoint) === ERR) {
    win.moveTo(y, x);
    changed(win, clearToEnd(win));
    return undefined;
  }
  const cells = (win.y - y) * win.cols + win.x - x;
  // The cursor seems to go back when the window scrolls under it.
  return cells < 0 ? cells + win.cols : cells;
}
