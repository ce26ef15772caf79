#include <curses.h>
#include <stdlib.h>
#include <time.h>

#define MOST_FISH 100

typedef struct {
  int y;
  double x, speed;
} Fish;

Fish hatch(void) {
  double speed = (1 + rand() % 3) / 3.0;
  int y = 2 + rand() % (LINES - 4);
  return (Fish){y, 2 + rand() % (COLS - 9), speed};
}

int main(void) {
  srand(time(NULL));
  initscr();
  cbreak();
  noecho();
  curs_set(0);
  timeout(120);
  start_color();
  use_default_colors();
  init_pair(1, COLOR_CYAN, -1);
  init_pair(2, COLOR_YELLOW, -1);

  Fish school[MOST_FISH];
  int count = 0;
  while (count < 6) school[count++] = hatch();
  for (int tick = 0;; tick++) {
    erase();
    box(stdscr, 0, 0);
    mvaddstr(0, 2, " Aquarium: f adds a fish, q quits ");
    int depth = LINES - 2 - tick % (LINES - 2);
    mvaddch(depth, 12, 'o' | COLOR_PAIR(1));

    color_set(2, NULL);
    for (Fish *fish = school; fish < school + count; fish++) {
      fish->x += fish->speed;
      if (fish->x < 2 || fish->x > COLS - 7) fish->speed *= -1;
      const char *body = fish->speed > 0 ? "><))>" : "<((><";
      mvaddstr(fish->y, (int)fish->x, body);
    }
    color_set(0, NULL);

    int key = getch();
    if (key == 'f' && count < MOST_FISH) school[count++] = hatch();
    if (key == 'q') break;
  }
  endwin();
}
