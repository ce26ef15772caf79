// "Add a host": a form on a panel above the others. The form library checks each field as the cursor leaves it.
import * as c from 'webcurses';
import * as f from 'webcurses/form';
import { type Host, ROLES } from './fleet.ts';
import { ACCENT, BAD, made, Pane } from './pane.ts';

export const DIALOG_ROWS = 13;
export const DIALOG_COLS = 36;
const BUTTON_ROW = DIALOG_ROWS - 2;
const FIELD_X = 12;

const PROMPTS = [
  { label: 'Name', width: 10, start: '', hint: 'Letters and digits' },
  { label: 'Address', width: 16, start: '', hint: 'IPv4, such as 192.0.2.7' },
  { label: 'Port', width: 6, start: '443', hint: 'From 1 to 65535' },
  { label: 'Role', width: 9, start: ROLES[0], hint: 'Left and right choose one' },
];
const ROLE_FIELD = 3;

const REQUESTS = new Map([
  [c.KEY_LEFT, f.REQ_PREV_CHAR],
  [c.KEY_RIGHT, f.REQ_NEXT_CHAR],
  [c.KEY_HOME, f.REQ_BEG_LINE],
  [c.KEY_END, f.REQ_END_LINE],
  [c.KEY_BACKSPACE, f.REQ_DEL_PREV],
  [127, f.REQ_DEL_PREV],
  [c.KEY_DC, f.REQ_DEL_CHAR],
]);

export class Dialog {
  readonly pane = new Pane();
  private readonly fields = PROMPTS.map(({ width }, index) => made(f.new_field(1, width, 2 * index, 0, 0, 0)));
  private readonly form = made(f.new_form(this.fields));
  private sub: c.WINDOW | null = null;
  private complaint = '';

  constructor() {
    const [name, address, port, role] = this.fields;
    f.set_field_type(name, f.TYPE_ALNUM, 1);
    f.set_field_type(address, f.TYPE_IPV4);
    f.set_field_type(port, f.TYPE_INTEGER, 0, 1, 65535);
    f.set_field_type(role, f.TYPE_ENUM, ROLES, false, false);
    this.fields.forEach((field, index) => {
      f.set_field_buffer(field, 0, PROMPTS[index].start);
      f.set_field_back(field, c.A_UNDERLINE);
      f.field_opts_off(field, f.O_AUTOSKIP);
    });
    f.form_opts_off(this.form, f.O_BS_OVERLOAD);
    this.layOut();
  }

  /** Posts the form in the middle of the screen. What has been typed stays. */
  layOut(): void {
    f.unpost_form(this.form);
    c.delwin(this.sub);
    this.pane.place(DIALOG_ROWS, DIALOG_COLS, (c.LINES - DIALOG_ROWS) >> 1, (c.COLS - DIALOG_COLS) >> 1);
    c.werase(this.pane.win);
    this.sub = c.derwin(this.pane.win, 7, 16, 2, FIELD_X);
    f.set_form_win(this.form, this.pane.win);
    f.set_form_sub(this.form, this.sub);
    f.post_form(this.form);
  }

  private get index(): number {
    return f.field_index(f.current_field(this.form));
  }

  press(key: number): void {
    this.complaint = '';
    if (key === 9 || key === c.KEY_DOWN) this.enter((this.index + 1) % PROMPTS.length);
    else if (key === c.KEY_BTAB || key === c.KEY_UP) this.enter((this.index || PROMPTS.length) - 1);
    else if (this.index === ROLE_FIELD && key === c.KEY_LEFT) f.form_driver(this.form, f.REQ_PREV_CHOICE);
    else if (this.index === ROLE_FIELD && key === c.KEY_RIGHT) f.form_driver(this.form, f.REQ_NEXT_CHOICE);
    else if (REQUESTS.has(key) || key < 127) f.form_driver(this.form, REQUESTS.get(key) ?? key);
  }

  /** Takes a click at a cell of the pane, and names the button that it hit, if any. */
  click(y: number, x: number): 'add' | 'cancel' | undefined {
    if (y === BUTTON_ROW) return x < DIALOG_COLS / 2 ? 'add' : 'cancel';
    if (PROMPTS[y / 2 - 1]) this.enter(y / 2 - 1);
  }

  /** The new host, or else nothing, with the cursor on the field that is wrong. */
  submit(fleet: readonly Host[]): Host | undefined {
    if (f.form_driver(this.form, f.REQ_VALIDATION) !== f.E_OK) return this.refuse(this.index);
    const values = this.fields.map((field) => f.field_buffer(field, 0)?.trim() ?? '');
    if (values.includes('')) return this.refuse(values.indexOf(''));
    const [name, address, port, role] = values;
    if (fleet.some((host) => host.name === name)) return this.refuse(0, 'That name is taken');
    return { name, address, port: Number(port), role, loads: [] };
  }

  draw(): void {
    const { pane } = this;
    pane.frame('Add a host', ACCENT);
    for (const [index, { label }] of PROMPTS.entries()) {
      pane.write(2 + 2 * index, 3, label, index === this.index ? ACCENT | c.A_BOLD : c.A_NORMAL);
    }
    const note = this.complaint ? `! ${this.complaint}` : PROMPTS[this.index].hint;
    pane.write(BUTTON_ROW - 1, 3, note.padEnd(DIALOG_COLS), this.complaint ? BAD | c.A_BOLD : c.A_DIM);
    pane.write(BUTTON_ROW, 3, ' Return: add ', ACCENT | c.A_REVERSE);
    pane.write(BUTTON_ROW, 20, ' Esc: cancel ', c.A_REVERSE);
    f.pos_form_cursor(this.form);
  }

  close(): void {
    f.unpost_form(this.form);
    f.free_form(this.form);
    for (const field of this.fields) f.free_field(field);
    c.delwin(this.sub);
    this.pane.close();
  }

  private enter(index: number): void {
    const refused = f.set_current_field(this.form, this.fields[index]) !== f.E_OK;
    this.complaint = refused ? PROMPTS[this.index].hint : '';
  }

  private refuse(index: number, complaint = PROMPTS[index].hint): undefined {
    this.enter(index);
    this.complaint = complaint;
  }
}
