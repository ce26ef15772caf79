import {
  cbreak, clrtoeol, curs_set, getch, initscr, KEY_DOWN, KEY_UP,
  keypad, mvaddstr, noecho, stdscr,
} from 'webcurses';
import {
  menu_driver, new_item, new_menu, post_menu, REQ_DOWN_ITEM,
  REQ_UP_ITEM, set_menu_mark,
} from 'webcurses/menu';
import { run } from 'webcurses/run';

run(async () => {
  initscr();
  cbreak();
  noecho();
  curs_set(0);
  keypad(stdscr, true);

  const menu = new_menu([
    new_item('Soup', 'of the day before'),
    new_item('Pie', 'round, mostly'),
    new_item('Noodles', 'one, but very long'),
    new_item('Trifle', 'not to be trifled with'),
  ]);
  set_menu_mark(menu, ' > ');
  post_menu(menu);

  for (;;) {
    const key = await getch();
    if (key === KEY_DOWN) menu_driver(menu, REQ_DOWN_ITEM);
    if (key === KEY_UP) menu_driver(menu, REQ_UP_ITEM);
    if (key === 10) {
      const dish = 'something';
      mvaddstr(7, 3, `You ordered: ${dish}`);
      clrtoeol();
    }
  }
});
