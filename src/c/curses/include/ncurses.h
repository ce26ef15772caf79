/* Another name for curses.h. */
#include "curses.h"
