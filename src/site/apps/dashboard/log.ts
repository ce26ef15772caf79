// The event log: a pad far taller than the screen, of which the pane shows a part.
import * as c from 'webcurses';
import { INFO, made, Pane } from './pane.ts';

const ROWS = 500;
const COLS = 80;

export class Log {
  readonly pane = new Pane();
  private readonly pad = made(c.newpad(ROWS, COLS));
  /** How many rows the reader has scrolled back from the newest. */
  private back = 0;

  constructor() {
    c.scrollok(this.pad, true);
    c.idlok(this.pane.win, true);
  }

  add(name: string, text: string, attrs = c.A_NORMAL): void {
    c.wattrset(this.pad, c.A_DIM);
    c.wprintw(this.pad, '%s ', new Date().toTimeString().slice(0, 8));
    c.wattrset(this.pad, INFO);
    c.wprintw(this.pad, '%-10s', name);
    c.wattrset(this.pad, attrs);
    c.wprintw(this.pad, ' %s\n', text);
    if (this.back > 0) this.back++;
  }

  scroll(rows: number): void {
    this.back = Math.max(0, this.back - rows);
  }

  draw(): void {
    const [rows, cols] = this.pane.inside;
    const lastTop = Math.max(0, c.getcury(this.pad) - rows);
    this.back = Math.min(this.back, lastTop);
    c.werase(this.pane.win);
    this.pane.frame(this.back > 0 ? `Events: ${this.back} newer below` : 'Events');
    // prefresh would paint over any panel that lies on top. Copied into a panel's window, the pad takes its turn.
    c.copywin(this.pad, this.pane.win, lastTop - this.back, 0, 1, 2, rows, Math.min(cols, COLS), false);
  }
}
