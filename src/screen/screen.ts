import { abilitiesOf } from '../refresh/abilities.ts';
import { Display, LOST } from '../refresh/display.ts';
import { moveTo } from '../refresh/motion.ts';
import { settle, update } from '../refresh/update.ts';
import type { Profile } from '../terminfo/profile.ts';
import { Chain } from './chain.ts';
import type { ColorTable } from './color-table.ts';
import { Keyboard } from './keyboard.ts';
import { TABSIZE } from './state.ts';
import type { Tty } from './tty.ts';
import { Window } from './window.ts';

declare const opaque: unique symbol;

/** A terminal that curses has opened, with all its windows. */
export interface SCREEN {
  readonly [opaque]: 'SCREEN';
}

/** The capability for each value of `curs_set`. */
export const CURSOR_SHAPES = ['civis', 'cnorm', 'cvvis'];

/** A terminal's windows and modes, and the hand-over of the terminal between curses and whatever else uses it. */
export class Screen implements SCREEN {
  declare readonly [opaque]: 'SCREEN';
  readonly tty: Tty;
  readonly profile: Profile;
  /** The name that the profile was found by. */
  term = '';
  readonly display: Display;
  readonly keyboard: Keyboard;
  readonly windows = new Chain<Window>();
  readonly curscr: Window;
  readonly newscr: Window;
  stdscr!: Window;
  /** Rows ripped off the top and the bottom. */
  rowsAbove = 0;
  rowsBelow = 0;
  /** Their windows, each with its distance from the bottom, or 0 for one at the top. */
  readonly ripped = new Map<Window, number>();
  /** Whether the screen is one line of the terminal, as `filter` asks. */
  readonly filtered: boolean;
  colorTable: ColorTable | null = null;
  tabSize = TABSIZE;
  /** The last value of `curs_set`, and the last one that showed the cursor; -1 before any. */
  visibility = -1;
  visibleShape = -1;
  /** Whether the terminal has been given back, or not yet taken. */
  ended = true;
  /** Called after each change of size. */
  readonly afterResize: (() => void)[] = [];
  /** Called when the screen is deleted. */
  readonly subscriptions: (() => void)[] = [];
  /** Whether an update is waiting for a congested terminal. */
  private deferred = false;
  /** While set, mode changes wait for the update that they are part of, which is a single write. */
  private holding = false;

  constructor(tty: Tty, profile: Profile, rows: number, cols: number, filtered: boolean) {
    this.tty = tty;
    this.profile = profile;
    this.filtered = filtered;
    this.display = new Display(abilitiesOf(profile));
    this.curscr = new Window(this, rows, cols);
    this.newscr = new Window(this, rows, cols);
    this.adoptWindows();
    this.keyboard = new Keyboard(tty, profile, (bytes) => this.sendMode(bytes));
    if (tty.onDrain) this.subscriptions.push(tty.onDrain(() => this.deferred && this.update()));
  }

  /** The rows that are left for `stdscr`. */
  get lines(): number {
    return Math.max(this.display.rows - this.rowsAbove - this.rowsBelow, 1);
  }

  /** Hands the cells of `newscr` and `curscr` to the engine, and has the next update start from a clear terminal. */
  adoptWindows(): void {
    this.display.adopt(this.newscr.grid, this.curscr.grid, this.newscr.changes);
    this.newscr.clearok = true;
  }

  /** Sends bytes that leave the cursor, the style and the cells alone. */
  sendMode(bytes: string): void {
    this.display.out.raw(bytes);
    this.flush();
  }

  /** Sends bytes that may do anything to the cursor and the style. */
  send(bytes: string): void {
    const { display } = this;
    if (this.deferred) this.paint();
    settle(display);
    display.y = display.x = LOST;
    display.pen.forget();
    this.sendMode(bytes);
  }

  /** Makes the terminal show `newscr`: now, or as soon as it can take the bytes. */
  update(): void {
    this.deferred = !this.ended && this.tty.congested === true;
    if (this.deferred) return;
    if (this.ended) this.resume();
    this.paint();
    this.flush();
  }

  /** Takes the terminal. The bytes go out with the next flush. */
  resume(): void {
    const { display } = this;
    const { can, out } = display;
    this.tty.setActive?.(true);
    this.ended = false;
    this.newscr.clearok = true;
    out.raw(can.plain('smcup') + can.plain('enacs') + can.wrapOn);
    can.region.send(out, 0, display.rows - 1, display.rows - 1);
    if (this.visibility >= 0 && this.visibility !== 1) out.raw(can.plain(CURSOR_SHAPES[this.visibility]));
    out.raw(this.colorTable?.definitions() ?? '');
    this.holding = true;
    this.keyboard.resume();
    this.holding = false;
  }

  /** Gives the terminal back as it was found, with the cursor on its last row. */
  suspend(): void {
    const { display } = this;
    const { can, out } = display;
    if (this.deferred) this.paint();
    display.y = display.x = LOST;
    settle(display);
    display.pen.normal();
    moveTo(display, display.rows - 1, 0);
    if (this.visibility >= 0 && this.visibility !== 1) out.raw(can.plain('cnorm'));
    this.visibleShape = -1;
    if (this.colorTable?.definitions()) out.raw(can.plain('oc'));
    this.keyboard.suspend();
    this.sendMode(can.plain('rmcup'));
    this.ended = true;
    this.tty.setActive?.(false);
  }

  flush(): void {
    const { out } = this.display;
    if (out.length > 0 && !this.holding) this.tty.write(out.take());
  }

  private paint(): void {
    const { display, newscr, curscr } = this;
    this.deferred = false;
    update(display, newscr.clearok || curscr.clearok);
    newscr.clearok = curscr.clearok = false;
    if (newscr.leaveok) return;
    moveTo(display, newscr.y, newscr.x);
    curscr.y = newscr.y;
    curscr.x = newscr.x;
  }
}
