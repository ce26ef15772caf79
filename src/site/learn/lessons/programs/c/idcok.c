#include <curses.h>

#define NEWS "Wool up 3, turnips down 12, jam steady. "
const char *ticker = NEWS NEWS NEWS;

int main(void) {
  initscr();
  cbreak();
  noecho();
  idcok(stdscr, TRUE);

  for (int n = 0; n < 30; n++) {
    mvaddnstr(1, 0, ticker + n, COLS);
    refresh();
    napms(80);
  }

  mvaddstr(4, 0, "Type an adjective:");
  mvaddstr(6, 0, "The fox jumps over the dog");
  for (int x = 4;; x++) {
    move(6, x);
    int key = getch();
    addch(key);
  }
}
