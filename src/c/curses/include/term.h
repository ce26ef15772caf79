/* A terminal's capabilities by name and as variables, on webcurses. */
#ifndef __WEBCURSES_TERM_H
#define __WEBCURSES_TERM_H

#include <termios.h>
#include <webcurses/terminal.h>

#define CUR __curses_capabilities()->

#include <webcurses/capability-variables.h>

#endif
