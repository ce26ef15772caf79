#include <curses.h>

const char *sights[] = {
  "a whale", "fog", "an island", "gulls",
};

int main(void) {
  initscr();
  cbreak();
  noecho();
  mvaddstr(0, 0, "== Ship's log ==");
  mvaddstr(LINES - 1, 0, "== Any key: sail on ==");

  scrollok(stdscr, TRUE);
  move(1, 0);
  addstr("Left the harbour");

  for (int day = 1;; day++) {
    printw("\nDay %d: saw %s", day, sights[day % 4]);
    refresh();
    if (day < 15) napms(150);
    else getch();
  }
}
