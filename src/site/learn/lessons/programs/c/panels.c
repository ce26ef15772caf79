#include <panel.h>

const char *notes[] = {
  "Buy more jam", "Feed the sheep", "Learn curses",
};

int main(void) {
  initscr();
  cbreak();
  noecho();
  curs_set(0);
  mvaddstr(0, 2, "Press 1, 2 or 3 to pick a card.");

  PANEL *cards[3];
  for (int n = 0; n < 3; n++) {
    WINDOW *win = newwin(6, 24, 2 + n * 2, 4 + n * 9);
    box(win, 0, 0);
    mvwprintw(win, 0, 2, " Card %d ", n + 1);
    mvwaddstr(win, 3, 7, notes[n]);
    cards[n] = new_panel(win);
  }

  for (;;) {
    update_panels();
    doupdate();
    int digit = getch() - '0';
    bool valid = digit >= 1 && digit <= 3;
    PANEL *card = valid ? cards[digit - 1] : NULL;
    if (!card) continue;
    mvprintw(0, 36, "You picked %d.", digit);
  }
}
