/* Menus, and pointers that name nothing. */
#include "check.h"
#include <form.h>
#include <menu.h>
#include <panel.h>

static char visited[20];

static void on_item(MENU *menu) {
  strcat(visited, item_userptr(current_item(menu)));
}

void menus(void) {
  char name[] = "[ ] one";
  int rows, cols;
  initscr();
  CHECK(!new_item("", NULL) && errno == E_BAD_ARGUMENT);
  ITEM *items[] = {new_item(name, "first"), new_item("two", NULL), new_item("três", "third"), NULL};
  const char *numbers[] = {"1", "2", "3"};
  for (int i = 0; i < 3; i++) set_item_userptr(items[i], (void *)numbers[i]);
  MENU *menu = new_menu(items);
  CHECK(item_name(items[0]) == name && !item_description(items[1]) && items[0]->name.str == name);
  CHECK(menu_items(menu) == items && item_count(menu) == 3 && menu_win(menu) == stdscr);
  CHECK(free_item(items[0]) == E_CONNECTED && errno == E_CONNECTED);
  set_menu_mark(menu, "=>");
  TEXT(menu_mark(menu), "=>");
  CHECK(scale_menu(menu, &rows, &cols) == E_OK && rows == 3 && cols == 15 && menu->itemlen == 15);
  menu_format(menu, &rows, NULL);
  SAME(rows, 16);

  CHECK(set_item_init(menu, on_item) == E_OK && item_init(menu) == on_item && !item_term(menu));
  SAME(post_menu(menu), E_OK);
  TEXT(row(stdscr, 0), "=>[ ] one first");
  name[1] = 'x';
  menu_driver(menu, REQ_DOWN_ITEM);
  TEXT(row(stdscr, 0), "  [x] one first");
  CHECK(set_menu_pattern(menu, "tr") == E_OK && menu->curitem == items[2]);
  TEXT(menu_pattern(menu), "tr");
  TEXT(visited, "123");
  CHECK(menu_driver(menu, REQ_DOWN_ITEM) == E_REQUEST_DENIED && errno == E_REQUEST_DENIED);
  TEXT(menu_request_name(REQ_UP_ITEM), "UP_ITEM");
  SAME(menu_request_by_name("up_item"), REQ_UP_ITEM);

  unpost_menu(menu);
  set_menu_sub(menu, derwin(stdscr, 1, 5, 9, 0));
  SAME(post_menu(menu), E_OK);
  TEXT(row(stdscr, 9), "  [x]");
  CHECK(!new_menu(items) && errno == E_NOT_CONNECTED);
  CHECK(unpost_menu(menu) == E_OK && set_menu_items(menu, NULL) == E_OK && !menu_items(menu));
  SAME(scale_menu(menu, &rows, &cols), E_NOT_CONNECTED);
  CHECK(free_menu(menu) == E_OK && free_item(items[0]) == E_OK);
}

static void wait_for_a_key(MENU *menu) {
  while (wgetch(menu_win(menu)) == ERR) continue;
}

void stuck(void) {
  initscr();
  MENU *menu = new_menu((ITEM *[]){new_item("one", NULL), NULL});
  set_menu_init(menu, wait_for_a_key);
  post_menu(menu);
}

void bad_handles(void) {
  SAME(addch('a'), ERR);
  initscr();
  WINDOW *deleted = newwin(1, 1, 0, 0);
  delwin(deleted);
#ifdef __webcurses__
  void *bad[] = {deleted, (void *)12345, (void *)-1, &LINES};
  char line[9];
  for (int i = 0; i < 4; i++) {
    CHECK(waddstr(bad[i], "x") == ERR && wrefresh(bad[i]) == ERR && wgetch(bad[i]) == ERR && delwin(bad[i]) == ERR);
    CHECK(keypad(bad[i], TRUE) == ERR && getmaxx(bad[i]) == ERR && winnstr(bad[i], line, 8) == ERR && !dupwin(bad[i]));
    CHECK(!new_panel(bad[i]) && move_panel(bad[i], 0, 0) == ERR && !panel_above(bad[i]) && !set_term(bad[i]));
    CHECK(post_menu(bad[i]) == E_BAD_ARGUMENT && set_menu_mark(bad[i], "*") == E_BAD_ARGUMENT && !item_name(bad[i]));
    CHECK(form_driver(bad[i], 'a') == E_BAD_ARGUMENT && set_field_pad(bad[i], '_') == E_BAD_ARGUMENT);
    CHECK(set_field_type(NULL, bad[i]) == E_BAD_ARGUMENT && set_menu_win(NULL, bad[i]) == E_BAD_ARGUMENT);
    delscreen(bad[i]);
  }
#endif
  SAME(LINES, 24);
}
