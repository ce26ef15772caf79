#include <curses.h>
#include <string.h>

int main(void) {
  initscr();

  const char *greeting = "Hello, terminal!";
  int y = 0;
  int x = 0;
  mvaddstr(y, x, greeting);

  // Wait for a key, then give the terminal back.
  getch();
  endwin();
}
