/* A terminal's capabilities by their two-letter codes, on webcurses. */
#ifndef __WEBCURSES_TERMCAP_H
#define __WEBCURSES_TERMCAP_H

#include <sys/types.h>
#include <webcurses/curses-base.h>

/* tgetent sets these. Nothing reads them, since no padding is sent. */
__CURSES_BEGIN
extern char PC, *UP, *BC;
extern short ospeed;
__CURSES_END

#include <webcurses/termcap-calls.h>

#endif
