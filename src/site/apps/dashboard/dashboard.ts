// Lays the panes out, and sends each key and click to the one that it is meant for.
import * as c from 'webcurses';
import { update_panels } from 'webcurses/panel';
import { drawChart } from './chart.ts';
import { DIALOG_COLS, DIALOG_ROWS, Dialog } from './dialog.ts';
import { BUSY, loadOf, randomEvent, sample, startingFleet } from './fleet.ts';
import { HostList } from './hosts.ts';
import { Log } from './log.ts';
import { ACCENT, BAD, GOOD, Pane } from './pane.ts';

const RETURN = 10;
const ESCAPE = 27;

/** The labels on the bottom line. A click on one presses its first letter. */
const COMMANDS = ['add', 'delete', 'pause', 'quit'];
const COMMAND_WIDTH = 9;

export class Dashboard {
  running = true;
  private paused = false;
  private readonly fleet = startingFleet();
  private readonly hosts = new HostList(this.fleet);
  private readonly chart = new Pane();
  private readonly log = new Log();
  private dialog?: Dialog;
  /** The column of the dialog's title that the mouse is holding. */
  private grip?: number;

  constructor() {
    for (const host of this.fleet) this.log.add(host.name, 'came up', GOOD);
    for (let count = 0; count < 30; count++) this.tick();
    this.layOut();
  }

  private get cramped(): boolean {
    return c.LINES <= DIALOG_ROWS || c.COLS < DIALOG_COLS;
  }

  tick(): void {
    if (this.paused) return;
    for (const host of this.fleet) {
      const before = loadOf(host);
      sample(host);
      if (before < BUSY && loadOf(host) >= BUSY) this.log.add(host.name, `is busy: load ${loadOf(host)}%`, BAD);
      else if (Math.random() < 0.06) this.log.add(host.name, randomEvent());
    }
  }

  handle(key: number): void {
    if (key === c.KEY_RESIZE) this.layOut();
    else if (this.cramped) this.running = key !== 'q'.charCodeAt(0);
    else if (key === c.KEY_MOUSE) this.point();
    else if (!this.dialog) this.command(key);
    else if (key === RETURN || key === c.KEY_ENTER) this.submit();
    else if (key === ESCAPE) this.closeDialog();
    else this.dialog.press(key);
  }

  draw(): void {
    c.erase();
    c.curs_set(this.dialog && !this.cramped ? 1 : 0);
    if (this.cramped) {
      c.addstr(`The dashboard needs ${DIALOG_ROWS + 1} rows and ${DIALOG_COLS} columns.`);
      c.refresh();
      return;
    }
    COMMANDS.forEach((label, index) => {
      c.mvaddch(c.LINES - 1, 1 + index * COMMAND_WIDTH, label.charCodeAt(0) | ACCENT | c.A_BOLD | c.A_UNDERLINE);
      c.addstr(label === 'pause' && this.paused ? 'lay' : label.slice(1));
    });
    this.hosts.draw();
    drawChart(this.chart, this.fleet[this.hosts.index]);
    this.log.draw();
    this.dialog?.draw();
    update_panels();
    c.doupdate();
  }

  /** Puts the hosts beside the other panes on a wide screen, and above them on a narrow one. */
  private layOut(): void {
    if (this.cramped) return;
    const rows = c.LINES - 1;
    const wide = c.COLS >= 70;
    const [y, x] = wide ? [0, 29] : [Math.ceil(rows / 3), 0];
    const half = (rows - y) >> 1;
    this.hosts.pane.place(y || rows, x || c.COLS, 0, 0);
    this.chart.place(half, c.COLS - x, y, x);
    this.log.pane.place(rows - y - half, c.COLS - x, y + half, x);
    this.hosts.rebuild();
    this.dialog?.layOut();
  }

  private command(key: number): void {
    const letter = String.fromCharCode(key);
    if (key === c.KEY_UP) this.hosts.step(-1);
    else if (key === c.KEY_DOWN) this.hosts.step(1);
    else if (key === c.KEY_PPAGE) this.log.scroll(-this.log.pane.inside[0]);
    else if (key === c.KEY_NPAGE) this.log.scroll(this.log.pane.inside[0]);
    else if (letter === 'a') this.dialog = new Dialog();
    else if (letter === 'd') this.deleteHost();
    else if (letter === 'p') this.paused = !this.paused;
    else if (letter === 'q') this.running = false;
  }

  private point(): void {
    const event = c.getmouse();
    if (!event) return;
    const { y, x, bstate } = event;
    const pressed = (bstate & c.BUTTON1_PRESSED) !== 0;
    const wheel = bstate & c.BUTTON4_PRESSED ? -1 : bstate & c.BUTTON5_PRESSED ? 1 : 0;

    if (bstate & c.BUTTON1_RELEASED) this.grip = undefined;
    else if (this.dialog && pressed) this.clickDialog(this.dialog, y, x);
    else if (this.grip !== undefined) this.dialog?.pane.moveTo(y, x - this.grip);
    else if (this.dialog) return;
    else if (c.wenclose(this.log.pane.win, y, x)) this.log.scroll(3 * wheel);
    else if (c.wenclose(this.hosts.pane.win, y, x) && wheel) this.hosts.step(wheel);
    else if (c.wenclose(this.hosts.pane.win, y, x) && pressed) this.hosts.click(y);
    else if (y === c.LINES - 1 && pressed) this.command(COMMANDS[Math.floor(x / COMMAND_WIDTH)]?.charCodeAt(0));
  }

  private clickDialog(dialog: Dialog, y: number, x: number): void {
    if (!c.wenclose(dialog.pane.win, y, x)) return;
    const [top, left] = c.getbegyx(dialog.pane.win);
    if (y === top) this.grip = x - left;
    const button = dialog.click(y - top, x - left);
    if (button === 'add') this.submit();
    else if (button === 'cancel') this.closeDialog();
  }

  private submit(): void {
    const host = this.dialog?.submit(this.fleet);
    if (!host) return;
    this.closeDialog();
    this.fleet.push(host);
    this.hosts.rebuild(this.fleet.length - 1);
    this.log.add(host.name, `joined as ${host.role}`, GOOD);
  }

  private closeDialog(): void {
    this.dialog?.close();
    this.dialog = this.grip = undefined;
  }

  private deleteHost(): void {
    const { index } = this.hosts;
    if (this.fleet.length === 1) {
      this.log.add(this.fleet[0].name, 'is the last, so stays', BAD);
      return;
    }
    const [host] = this.fleet.splice(index, 1);
    this.hosts.rebuild(Math.min(index, this.fleet.length - 1));
    this.log.add(host.name, 'was deleted', ACCENT);
  }
}
