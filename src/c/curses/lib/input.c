/* The reads. They wait here and not in the engine, so that a signal's handler runs on C's own stack. */
#include "library.h"

/* What a read gives when a signal cuts short a wait that has no time limit. */
#define INTERRUPTED (-2)

/* Finishes the read that `start` began, and tells whether to begin it again. */
static bool must_restart(int start, int *result) {
  *result = __webcurses_await(start);
  if (*result != INTERRUPTED) {
    __webcurses_turn();
    return false;
  }
  *result = ERR;
  return __webcurses_deliver() != SIGNALS_INTERRUPT;
}

#define RETURN_READ(start)               \
  int result;                            \
  do follow_settings();                  \
  while (must_restart(start, &result));  \
  return result

static int limit(int n) {
  return n < 0 ? LONGEST_LINE : n;
}

int wgetch(WINDOW *win) {
  RETURN_READ(js_read_key(win));
}

int wget_wch(WINDOW *win, wint_t *character) {
  RETURN_READ(js_read_character(win, character));
}

int wgetnstr(WINDOW *win, char *text, int n) {
  RETURN_READ(js_read_line(win, text, limit(n)));
}

int wgetn_wstr(WINDOW *win, wint_t *text, int n) {
  RETURN_READ(js_read_wide_line(win, text, limit(n)));
}
