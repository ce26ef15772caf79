#include <curses.h>

int main(void) {
  initscr();
  mvaddstr(1, 2, "Your name:");

  leaveok(stdscr, TRUE);
  for (int n = 0; n < 24; n++) {
    mvaddch(5, 2 + n, '#');
    move(1, 13);
    refresh();
    napms(100);
  }

  char name[17];
  getnstr(name, 16);
  mvprintw(8, 2, "Welcome aboard, %s.", name);
  getch();
  endwin();
}
