/* What all the curses headers share. */
#ifndef __WEBCURSES_CURSES_BASE_H
#define __WEBCURSES_CURSES_BASE_H

/* The release of ncurses whose interface this is. Programs test these to use its extensions. */
#define NCURSES_VERSION "6.4"
#define NCURSES_VERSION_MAJOR 6
#define NCURSES_VERSION_MINOR 4
#define NCURSES_VERSION_PATCH 20221231

#define NCURSES_CONST const

#ifdef __cplusplus
#define __CURSES_BEGIN extern "C" {
#define __CURSES_END }
#else
#define __CURSES_BEGIN
#define __CURSES_END
#endif

/* Takes output a byte at a time. */
typedef int (*NCURSES_OUTC)(int);

#endif
