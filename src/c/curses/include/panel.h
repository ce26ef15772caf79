/* Windows with depth, on webcurses. */
#ifndef __WEBCURSES_PANEL_H
#define __WEBCURSES_PANEL_H

#include "curses.h"

/* A copy for old programs to read. */
typedef struct panel {
  WINDOW *win;
} PANEL;

#include <webcurses/panel-calls.h>

#endif
