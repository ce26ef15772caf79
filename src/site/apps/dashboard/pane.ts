// A bordered window on a panel, and the colours that all panes share.
import * as c from 'webcurses';
import { del_panel, move_panel, new_panel } from 'webcurses/panel';

export const ACCENT = c.COLOR_PAIR(1);
export const GOOD = c.COLOR_PAIR(2);
export const BAD = c.COLOR_PAIR(3);
export const INFO = c.COLOR_PAIR(4);

export function startColours(): void {
  c.start_color();
  c.use_default_colors();
  for (const [index, colour] of [c.COLOR_YELLOW, c.COLOR_GREEN, c.COLOR_RED, c.COLOR_CYAN].entries()) {
    c.init_pair(index + 1, colour, -1);
  }
}

/** Curses reports failure by returning null. This program has no way on from that. */
export function made<T>(value: T | null): T {
  if (value === null) throw new Error('curses could not make a window, a menu or a form');
  return value;
}

export class Pane {
  readonly win = made(c.newwin(1, 1, 0, 0));
  private readonly panel = made(new_panel(this.win));

  /** The rows and columns within the border. */
  get inside(): [number, number] {
    return [c.getmaxy(this.win) - 2, c.getmaxx(this.win) - 2];
  }

  place(rows: number, cols: number, y: number, x: number): void {
    c.wresize(this.win, rows, cols);
    this.moveTo(y, x);
  }

  /** Moves as near to a place as keeps the pane on the screen. */
  moveTo(y: number, x: number): void {
    const [rows, cols] = c.getmaxyx(this.win);
    move_panel(this.panel, Math.max(0, Math.min(y, c.LINES - rows)), Math.max(0, Math.min(x, c.COLS - cols)));
  }

  frame(title: string, attrs = c.A_DIM): void {
    c.wattrset(this.win, attrs);
    c.box(this.win, 0, 0);
    this.write(0, 2, ` ${title} `, ACCENT | c.A_BOLD);
  }

  /** Writes text, cut short of the right border. */
  write(y: number, x: number, text: string, attrs = c.A_NORMAL): void {
    c.wattrset(this.win, attrs);
    c.mvwaddnstr(this.win, y, x, text, Math.max(0, c.getmaxx(this.win) - 1 - x));
    c.wattrset(this.win, c.A_NORMAL);
  }

  close(): void {
    del_panel(this.panel);
    c.delwin(this.win);
  }
}
