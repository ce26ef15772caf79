#include <curses.h>

int main(void) {
  initscr();
  cbreak();
  noecho();
  curs_set(0);
  keypad(stdscr, TRUE);
  mvaddstr(0, 0, "Sail with the arrow keys.");
  refresh();

  WINDOW *sea = newpad(60, 200);
  for (int wave = 0; wave < 400; wave++) {
    mvwaddstr(sea, wave % 60, wave * wave % 197, "~~");
  }
  mvwaddstr(sea, 4, 18, " The treasure lies east. ");
  mvwaddstr(sea, 20, 18, " No, east! ");
  mvwaddstr(sea, 4, 80, " X marks the spot ");

  int top = 0, left = 0;
  for (;;) {
    prefresh(sea, top, left, 2, 0, LINES - 1, COLS - 1);
    int key = getch();
    if (key == KEY_UP && top > 0) top--;
    if (key == KEY_DOWN && top < 40) top++;
  }
}
