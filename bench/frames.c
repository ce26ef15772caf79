/*
 * Draws frames in several common ways, and prints for each its name and the microseconds that a frame took in the
 * fastest round. bench/c.mjs builds it both with the system's ncurses and with webcurses.
 */
#define _XOPEN_SOURCE 700

#include <curses.h>
#include <locale.h>
#include <time.h>

#define ROUNDS 25
#define FRAMES 40

static unsigned seed;

static int below(int limit) {
  seed = seed * 1103515245 + 12345;
  return (seed >> 16) % limit;
}

/* A map that is drawn afresh cell by cell, with a few things moving on it. */
static void cells(int frame) {
  for (int y = 0; y < LINES; y++) {
    for (int x = 0; x < COLS; x++) mvaddch(y, x, (y * 7 + x * 3) % 11 ? '.' : '#' | COLOR_PAIR(1));
  }
  for (int i = 0; i < 10; i++) mvaddch((frame + i * 5) % LINES, (frame * 2 + i * 9) % COLS, '@' | A_BOLD);
}

/* Characters in changing colours, all over the screen. */
static void rain(int frame) {
  for (int i = 0; i < 300; i++) {
    int pair = 1 + below(7), y = below(LINES), x = below(COLS);
    attron(COLOR_PAIR(pair));
    mvaddch(y, x, 'a' + (frame + i) % 26);
    attroff(COLOR_PAIR(pair));
  }
}

/* A table of changing figures in a box. */
static void table(int frame) {
  erase();
  box(stdscr, 0, 0);
  for (int y = 1; y < LINES - 1; y++) {
    attrset(y == frame % LINES ? A_REVERSE : A_NORMAL);
    mvprintw(y, 2, "%5d %-12s %6d %3d%%", y * 131, "worker", y * 4096, below(100));
    mvaddstr(y, 40, "/usr/local/bin/worker --quiet");
  }
}

/* An editor's page of short words, each in its colour. */
static void words(int frame) {
  static const char *const tokens[] = {"if ", "(count ", "> 0) ", "return ", "total; ", "/* sum */ ", "x"};
  for (int y = 0; y < LINES; y++) {
    move(y, 0);
    for (int i = 0; i < 8; i++) {
      int token = ((y + frame / 8) * (i + 1) + i) % 7;
      attrset(COLOR_PAIR(token));
      addstr(tokens[token]);
    }
    clrtoeol();
  }
}

/* A log that scrolls. */
static void scrolling(int frame) {
  scrollok(stdscr, TRUE);
  for (int i = 0; i < 3; i++) printw("%d: naïve café, 漢字 and a line of ordinary text (%d)\n", frame, below(1000));
  scrollok(stdscr, FALSE);
}

/* Box-drawing characters, as complex characters. */
static void wide(int frame) {
  for (int y = 0; y < LINES; y++) {
    for (int x = 0; x < COLS; x += 2) {
      cchar_t cell;
      setcchar(&cell, (wchar_t[]){0x2500 + (x + y + (y == frame % LINES)) % 64, 0}, A_NORMAL, y % 8, NULL);
      mvadd_wch(y, x, &cell);
    }
  }
}

/* A thousand looks for a key that is not there. */
static void polling(int frame) {
  for (int i = 0; i < 1000; i++) frame += getch();
}

static double microseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1e6 + now.tv_nsec / 1e3;
}

static void measure(const char *name, void (*draw)(int)) {
  double best = 1e12;
  attrset(A_NORMAL);
  clear();
  for (int round = 0; round < ROUNDS; round++) {
    double start = microseconds();
    for (int frame = 0; frame < FRAMES; frame++) {
      draw(frame);
      refresh();
    }
    double taken = microseconds() - start;
    if (taken < best) best = taken;
  }
  fprintf(stderr, "%s %f\n", name, best / FRAMES);
}

#define MEASURE(draw) measure(#draw, draw)

int main(void) {
  setlocale(LC_ALL, "");
  initscr();
  cbreak();
  nodelay(stdscr, TRUE);
  idlok(stdscr, TRUE);
  typeahead(-1);
  start_color();
  for (int pair = 1; pair < 8; pair++) init_pair(pair, pair, COLOR_BLACK);
  MEASURE(cells);
  MEASURE(rain);
  MEASURE(table);
  MEASURE(words);
  MEASURE(scrolling);
  MEASURE(wide);
  MEASURE(polling);
  endwin();
}
