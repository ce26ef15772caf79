// The panel, menu and form libraries together, as a person uses them: an order is filled in, then a drink is picked
// from a menu that pops up over the form.
import { expect, type Harness, test } from './page/harness.ts';

const ORDER = `
  const [p, m, f] = await Promise.all(['panel', 'menu', 'form'].map((name) => import('/dist/' + name + '.js')));
  initscr(); cbreak(); noecho(); keypad(stdscr, true);
  mousemask(BUTTON1_CLICKED | BUTTON1_DOUBLE_CLICKED); mouseinterval(1500);

  const fields = [f.new_field(1, 12, 0, 6, 0, 0), f.new_field(1, 3, 1, 6, 0, 0)];
  f.set_field_type(fields[1], f.TYPE_INTEGER, 1, 1, 9);
  const form = f.new_form(fields);
  f.post_form(form);
  mvaddstr(0, 0, 'Name'); mvaddstr(1, 0, 'Cups'); mvaddstr(3, 0, 'Press Enter to choose a drink');

  const win = newwin(5, 12, 1, 8);
  box(win, 0, 0);
  const menu = m.new_menu(['Tea', 'Coffee', '抹茶', 'Cocoa', 'Water'].map((name) => m.new_item(name, '')));
  m.set_menu_win(menu, win); m.set_menu_sub(menu, derwin(win, 3, 10, 1, 1));
  m.set_menu_format(menu, 3, 1); m.menu_opts_off(menu, m.O_MOUSE_MENU);
  m.post_menu(menu);

  const formKeys = { 9: f.REQ_NEXT_FIELD, 10: f.REQ_VALIDATION, [KEY_BACKSPACE]: f.REQ_DEL_PREV };
  for (;;) {
    f.pos_form_cursor(form);
    const key = await getch();
    const result = f.form_driver(form, formKeys[key] ?? key);
    if (key === 10 && result === f.E_OK) break;
    mvaddstr(6, 0, result === f.E_INVALID_FIELD ? 'From 1 to 9' : ''); clrtoeol();
  }

  const popUp = p.new_panel(win);
  const menuKeys = { [KEY_DOWN]: m.REQ_DOWN_ITEM, [KEY_UP]: m.REQ_UP_ITEM };
  for (;;) {
    p.update_panels(); doupdate();
    const key = await getch();
    const result = m.menu_driver(menu, menuKeys[key] ?? key);
    if (result === m.E_UNKNOWN_COMMAND && (key === 10 || key === KEY_MOUSE)) break;
  }

  p.del_panel(popUp);
  const [name, cups] = fields.map((field) => f.field_buffer(field, 0).trim());
  mvaddstr(6, 0, cups + ' ' + m.item_name(m.current_item(menu)) + ' for ' + name);
  p.update_panels(); doupdate();
  await getch();`;

const PROMPT = 'Press Enter to choose a drink';

async function openOrder(t: Harness) {
  await t.open(ORDER, { rows: 7, cols: 32 });
  await t.shows(PROMPT);
}

test('a form is filled in and a menu picked from by keyboard @firefox', async ({ t, page }) => {
  await openOrder(t);
  await t.focus();
  await page.keyboard.type('Zoex');
  await t.press('Backspace', 'Tab', '1', '2', 'Enter');
  await t.shows('From 1 to 9');
  await t.press('Backspace', 'Backspace', '3', 'Enter', 'ArrowDown');
  await expect
    .poll(t.rows)
    .toEqual([
      'Name  Zoe',
      'Cups  3 ┌──────────┐',
      '        │ Tea      │',
      'Press En│-Coffee   │e a drink',
      '        │ 抹茶     │',
      '        └──────────┘',
      '',
    ]);
  await page.keyboard.type('coc');
  await t.shows('-Cocoa');
  await t.press('Enter');
  await expect.poll(t.rows).toEqual(['Name  Zoe', 'Cups  3', '', PROMPT, '', '', '3 Cocoa for Zoe']);
  expect(await t.errors()).toEqual([]);
});

test('fields and items are chosen with the mouse @firefox', async ({ t, page }) => {
  const click = async (y: number, x: number) => page.mouse.click(...(await t.point(y, x)));
  await openOrder(t);
  await click(1, 7);
  await t.press('2');
  await t.shows('Cups 2');
  await click(0, 10);
  await t.send('山田');
  await t.press('Enter');
  await t.shows('-Tea');

  await click(5, 12);
  await t.shows('Cocoa');
  await click(4, 12);
  await t.shows('-Cocoa');
  await page.mouse.dblclick(...(await t.point(3, 11)));
  await expect.poll(t.rows).toEqual(['Name  山田', 'Cups  2', '', PROMPT, '', '', '2 抹茶 for 山田']);
  expect(await t.errors()).toEqual([]);
});
