// The list of hosts: a menu in a pane.
import * as c from 'webcurses';
import * as m from 'webcurses/menu';
import { BUSY, type Host, loadOf } from './fleet.ts';
import { ACCENT, BAD, made, Pane } from './pane.ts';

/** The columns right of the menu, where the loads go. */
const LOAD_WIDTH = 5;

export class HostList {
  readonly pane = new Pane();
  private readonly menu = made(m.new_menu(null));
  private readonly hosts: readonly Host[];
  private items: m.ITEM[] = [];
  private sub: c.WINDOW | null = null;

  constructor(hosts: readonly Host[]) {
    this.hosts = hosts;
    m.set_menu_mark(this.menu, '>');
    m.set_menu_fore(this.menu, ACCENT | c.A_REVERSE);
  }

  get index(): number {
    return Math.max(0, m.item_index(m.current_item(this.menu)));
  }

  /** Fills the menu afresh, after the hosts or the pane's size have changed. */
  rebuild(selected = this.index): void {
    const [rows, cols] = this.pane.inside;
    const [oldItems, oldSub] = [this.items, this.sub];
    m.unpost_menu(this.menu);
    c.werase(this.pane.win);
    this.items = this.hosts.map((host) => made(m.new_item(host.name, host.role)));
    this.sub = c.derwin(this.pane.win, rows, cols - LOAD_WIDTH, 1, 1);
    m.set_menu_items(this.menu, this.items);
    m.set_menu_win(this.menu, this.pane.win);
    m.set_menu_sub(this.menu, this.sub);
    m.set_menu_format(this.menu, rows, 1);
    m.post_menu(this.menu);
    this.select(selected);
    for (const item of oldItems) m.free_item(item);
    c.delwin(oldSub);
  }

  step(direction: number): void {
    m.menu_driver(this.menu, direction < 0 ? m.REQ_UP_ITEM : m.REQ_DOWN_ITEM);
  }

  /** Selects the host on a row of the screen, if there is one. */
  click(y: number): void {
    const row = y - c.getbegy(this.pane.win) - 1;
    if (row >= 0 && row < this.pane.inside[0]) this.select(m.top_row(this.menu) + row);
  }

  draw(): void {
    const [rows, cols] = this.pane.inside;
    const top = m.top_row(this.menu);
    this.pane.frame(`Hosts: ${this.hosts.length}`);
    this.hosts.slice(top, top + rows).forEach((host, row) => {
      const load = loadOf(host);
      this.pane.write(row + 1, cols + 1 - LOAD_WIDTH, `${load}%`.padStart(4), load >= BUSY ? BAD : c.A_NORMAL);
    });
  }

  private select(index: number): void {
    if (this.items[index]) m.set_current_item(this.menu, this.items[index]);
  }
}
