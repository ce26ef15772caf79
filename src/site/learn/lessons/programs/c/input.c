#include <curses.h>

int main(void) {
  initscr();
  cbreak();
  noecho();
  keypad(stdscr, TRUE);
  nl();

  int y = 6, x = 16;
  mvaddch(y, x, '@');
  mvaddstr(0, 0, "Try the arrows, then Enter.");
  for (;;) {
    int key = getch();
    if (key == KEY_LEFT) x--;
    if (key == KEY_RIGHT) x++;

    erase();
    mvaddch(y, x, '@');
    mvprintw(0, 0, "Key %d is %s", key, keyname(key));
  }
}
