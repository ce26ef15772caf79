#include <menu.h>

int main(void) {
  initscr();
  cbreak();
  noecho();
  curs_set(0);
  keypad(stdscr, TRUE);

  ITEM *items[] = {
    new_item("Soup", "of the day before"),
    new_item("Pie", "round, mostly"),
    new_item("Noodles", "one, but very long"),
    new_item("Trifle", "not to be trifled with"),
    NULL,
  };
  MENU *menu = new_menu(items);
  set_menu_mark(menu, " > ");
  post_menu(menu);

  for (;;) {
    int key = getch();
    if (key == KEY_DOWN) menu_driver(menu, REQ_DOWN_ITEM);
    if (key == KEY_UP) menu_driver(menu, REQ_UP_ITEM);
    if (key == '\n') {
      const char *dish = "something";
      mvprintw(7, 3, "You ordered: %s", dish);
      clrtoeol();
    }
  }
}
