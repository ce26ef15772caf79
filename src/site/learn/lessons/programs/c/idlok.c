#include <curses.h>

const char *news[] = {
  "Lighthouse keeper wins at chess",
  "Ferry delayed by curious dolphins",
  "Record turnip baffles the judges",
  "Brass band marches into the sea",
  "Missing cat was mayor all along",
  "Snow expected, mostly in winter",
  "Village quiz ends in a 0-0 draw",
};

int main(void) {
  initscr();
  cbreak();
  noecho();
  mvhline(6, 0, ACS_HLINE, COLS);
  refresh();

  WINDOW *upper = newwin(6, COLS, 0, 0);
  WINDOW *lower = newwin(5, COLS, 7, 0);
  scrollok(upper, TRUE);
  scrollok(lower, TRUE);
  idlok(upper, TRUE);

  for (int n = 0;; n++) {
    wprintw(upper, "\n%s", news[n % 7]);
    wprintw(lower, "\n%s", news[n * 3 % 7]);
    wnoutrefresh(upper);
    wnoutrefresh(lower);
    doupdate();
    if (n < 14) napms(200);
    else getch();
  }
}
