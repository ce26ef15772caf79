#include <curses.h>

int main(void) {
  initscr();
  cbreak();
  noecho();
  curs_set(0);
  mvaddstr(1, 3, "Press any key to feed the sheep.");
  refresh();

  // Height, width, then the top left corner.
  WINDOW *barn = newwin(5, 22, 3, 3);
  WINDOW *field = newwin(5, 22, 3, 28);
  box(barn, 0, 0);
  box(field, 0, 0);

  for (int fed = 0;; fed++) {
    mvwprintw(barn, 2, 3, "Bales left: %d ", 50 - fed);
    mvwprintw(field, 2, 3, "Happy sheep: %d", fed);
    wrefresh(barn);
    wrefresh(field);
    getch();
  }
}
