/* What the sources of the curses library share, the generated ones too. */
#define NCURSES_NOMACROS
#define NCURSES_WIDECHAR 1

#include <curses.h>
#include <errno.h>
#include <form.h>
#include <menu.h>
#include <panel.h>
#include <stdlib.h>
#include <string.h>
#include <webcurses/host.h>
#include <webcurses/terminal.h>

#include "imports.h"

#define UNUSED __attribute__((unused))

/* The most bytes or characters that a line is read into when the program names no limit. */
#define LONGEST_LINE 2047

/* The values of TABSIZE and ESCDELAY that the engine has. */
extern int __curses_tab_size, __curses_escape_delay;

/* Tells the engine where the variables are, and gives the name of the terminal that `type` stands for. */
const char *__curses_prepare(const char *type);

/* Finishes the opening of a screen. */
void __curses_opened(void);

/* Passes on what the program has assigned to TABSIZE and ESCDELAY. */
static inline void follow_settings(void) {
  if (TABSIZE != __curses_tab_size) js_set_tab_size(__curses_tab_size = TABSIZE);
  if (ESCDELAY != __curses_escape_delay) js_set_escape_delay(__curses_escape_delay = ESCDELAY);
}

/* A pair that is too large for a short comes by way of `opts`. */
static inline int real_pair(short pair, const void *opts) {
  return opts ? *(const int *)opts : pair;
}

static inline void give_pair(int value, short *pair, void *opts) {
  if (pair) *pair = (short)value;
  if (opts) *(int *)opts = value;
}

/* Gives `result`, and says in errno why if it is null. */
void *__curses_or_error(void *result, int cause);
#define or_error __curses_or_error
