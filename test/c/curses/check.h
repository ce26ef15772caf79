/*
 * The parts of a program that checks curses from C. Built with gcc and ncurses 6.4 it passes too, so what it expects is
 * what ncurses does, except under `#ifdef __webcurses__`.
 */
#define _XOPEN_SOURCE 700
#define _DEFAULT_SOURCE

#include <curses.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

void same_number(const char *place, int line, long got, long wanted);
void same_text(const char *place, int line, const char *got, const char *wanted);

#define SAME(got, wanted) same_number(__FILE__, __LINE__, (long)(got), (long)(wanted))
#define TEXT(got, wanted) same_text(__FILE__, __LINE__, got, wanted)
#define CHECK(condition) SAME(!!(condition), 1)

/* A row of a window, without the blanks at its end. The cursor stays. */
const char *row(WINDOW *win, int y);

void windows(void), text(void), wide(void), colors(void), dumps(void), keys(void), screens(void);
void terminfo(void), panels(void), menus(void), forms(void), field_types(void), bad_handles(void);
void typing(void), signals(void), stuck(void), plain_locale(void);
