/* Stands in for the C library's header of this name. Signal n is bit n - 1. */
#ifndef __WEBCURSES_TYPEDEF_SIGSET_T_H
#define __WEBCURSES_TYPEDEF_SIGSET_T_H

typedef unsigned long sigset_t;

#endif
