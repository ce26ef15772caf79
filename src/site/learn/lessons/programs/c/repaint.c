#include <curses.h>

const char *steps[] = {
  "Dial", "Screech", "Log in", "Read mail",
};

// Scribbles on the terminal behind curses' back.
void noise(void) {
  printf("\0337\033[3;6H#%%&@!~#\0338");
  fflush(stdout);
}

int main(void) {
  initscr();
  cbreak();
  noecho();

  // No refresh in this loop.
  immedok(stdscr, TRUE);
  for (int n = 0; n < 4; n++) {
    mvprintw(n + 1, 2, "%s... done", steps[n]);
    napms(400);
  }
  immedok(stdscr, FALSE);

  noise();
  mvaddstr(7, 2, "n: more noise   r: repair");
  refresh();
  napms(1200);
  clearok(stdscr, TRUE);
  refresh();

  for (;;) {
    int key = getch();
    if (key == 'n') noise();
    if (key == 'r') touchwin(stdscr);
    refresh();
  }
}
