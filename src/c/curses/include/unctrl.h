/* curses.h declares unctrl. */
#include "curses.h"
