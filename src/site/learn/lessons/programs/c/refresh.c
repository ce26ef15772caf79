#include <curses.h>

int main(void) {
  initscr();

  for (int count = 5; count > 0; count--) {
    mvprintw(2, 4, "Launch in %d", count);
    napms(400);
  }

  mvaddstr(4, 4, "Lift-off!");
  getch();
  endwin();
}
