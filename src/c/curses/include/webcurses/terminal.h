/* All of term.h but the capabilities' variables, which are macros with common names. */
#ifndef __WEBCURSES_TERMINAL_H
#define __WEBCURSES_TERMINAL_H

#include <webcurses/capability-counts.h>
#include <webcurses/curses-base.h>

typedef struct term TERMINAL;

/* The standard capabilities, in the order of the tables of names. */
typedef struct {
  char Booleans[BOOLCOUNT];
  int Numbers[NUMCOUNT];
  char *Strings[STRCOUNT];
} TERMTYPE;

__CURSES_BEGIN
extern TERMINAL *cur_term;
extern char ttytype[];
extern const char *const boolnames[], *const boolcodes[], *const boolfnames[];
extern const char *const numnames[], *const numcodes[], *const numfnames[];
extern const char *const strnames[], *const strcodes[], *const strfnames[];

/* Those of cur_term. */
TERMTYPE *__curses_capabilities(void);
__CURSES_END

#include <webcurses/term-calls.h>
#include <webcurses/termcap-calls.h>
#include <webcurses/terminfo-calls.h>

#endif
