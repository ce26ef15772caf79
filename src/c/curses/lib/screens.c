/* The library's variables, and the opening of the program's own terminal. */
#include "library.h"

#define MOST_RIPPED_LINES 5
#define USUAL_TAB_SIZE 8

WINDOW *stdscr, *curscr, *newscr;
TERMINAL *cur_term;
int LINES, COLS, COLORS, COLOR_PAIRS;
int TABSIZE = USUAL_TAB_SIZE, ESCDELAY = 25;
char ttytype[256];
int __curses_tab_size = -1, __curses_escape_delay = -1;

/* No header declares SP, so a program's own variable of that name must not be written to. */
static SCREEN *current_screen;
extern SCREEN *SP __attribute__((weak, alias("current_screen")));

static struct {
  __curses_line_init init;
  WINDOW *win;
} ripped[MOST_RIPPED_LINES];
static int ripped_count;

/* The number in an environment variable, or -1. */
static int number_in(const char *name) {
  const char *text = getenv(name);
  return text && *text >= '0' && *text <= '9' ? atoi(text) : -1;
}

const char *__curses_prepare(const char *type) {
  js_share_variables(&stdscr, &curscr, &newscr, &current_screen, &cur_term, &LINES, &COLS, &COLORS, &COLOR_PAIRS,
                     ttytype);
  js_wish_for_size(number_in("LINES"), number_in("COLUMNS"));
  fflush(NULL);
  return type ? type : getenv("TERM");
}

void __curses_opened(void) {
  int delay = number_in("ESCDELAY"), count = ripped_count;
  if (delay >= 0) ESCDELAY = delay;
  js_set_tab_size(TABSIZE = __curses_tab_size = USUAL_TAB_SIZE);
  if (MB_CUR_MAX == 1) js_use_plain_symbols();
  ripped_count = 0;
  for (int i = 0; i < count; i++) {
    if (ripped[i].init) ripped[i].init(ripped[i].win, COLS);
  }
}

WINDOW *initscr(void) {
  if (!current_screen) {
    js_open_terminal(__curses_prepare(NULL));
    __curses_opened();
  }
  return stdscr;
}

int ripoffline(int side, __curses_line_init init) {
  if (side == 0) return OK;
  if (ripped_count == MOST_RIPPED_LINES || js_reserve_line(side, &ripped[ripped_count].win) == ERR) return ERR;
  ripped[ripped_count++].init = init;
  return OK;
}

int use_screen(SCREEN *screen, NCURSES_SCREEN_CB call, void *data) {
  SCREEN *previous = set_term(screen);
  int result = call(screen, data);
  set_term(previous);
  return result;
}
