/* X/Open curses with ncurses' extensions, on webcurses. */
#ifndef __NCURSES_H
#define __NCURSES_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <webcurses/curses-base.h>

/*
 * A program has to ask for the wide functions, since it may use their names for its own. When it names no standard,
 * this C library defines _XOPEN_SOURCE by itself, as 700 and along with _BSD_SOURCE: that is not asking.
 */
#ifndef NCURSES_WIDECHAR
#if defined _XOPEN_SOURCE_EXTENDED || defined _GNU_SOURCE
#define NCURSES_WIDECHAR 1
#elif _XOPEN_SOURCE + 0 == 700 && defined _BSD_SOURCE && !defined _DEFAULT_SOURCE
#define NCURSES_WIDECHAR 0
#elif _XOPEN_SOURCE + 0 >= 500
#define NCURSES_WIDECHAR 1
#else
#define NCURSES_WIDECHAR 0
#endif
#endif

#define CURSES 1
#define CURSES_H 1
#undef NCURSES_EXT_FUNCS
#define NCURSES_EXT_FUNCS NCURSES_VERSION_PATCH
#define NCURSES_MOUSE_VERSION 2
#define NCURSES_ATTR_T int
#define NCURSES_BOOL bool
#define NCURSES_COLOR_T short
#define NCURSES_PAIRS_T short
#define NCURSES_SIZE_T short
#define NCURSES_CAST(type, value) ((type)(value))
#ifndef NCURSES_OPAQUE
#define NCURSES_OPAQUE 0
#endif
#ifndef GCC_UNUSED
#define GCC_UNUSED __attribute__((__unused__))
#endif
#ifndef GCC_NORETURN
#define GCC_NORETURN __attribute__((__noreturn__))
#endif

/* A program may have its own idea of these four. */
#undef TRUE
#undef FALSE
#undef OK
#undef ERR
#define TRUE 1
#define FALSE 0
#define OK (0)
#define ERR (-1)

typedef unsigned chtype;
typedef chtype attr_t;
typedef unsigned mmask_t;
typedef struct screen SCREEN;
typedef struct _win_st WINDOW;

/* The cells are in the engine. These members are copies for old programs to read: assigning one has no effect. */
struct _win_st {
  int _cury, _curx;
  attr_t _attrs;
  int _maxy, _maxx; /* The last row and column. */
  int _begy, _begx;
  int _pary, _parx;
  WINDOW *_parent;
  int _flags;
  int _regtop, _regbottom;
  chtype _bkgd;
  int _delay;
  int _clear, _idcok, _idlok, _immed, _leaveok, _notimeout, _scroll, _sync, _use_keypad;
};

/* The bits of `_flags`. */
#define _SUBWIN 0x01
#define _ISPAD 0x10

typedef struct {
  short id;
  int x, y, z;
  mmask_t bstate;
} MEVENT;

typedef int (*NCURSES_WINDOW_CB)(WINDOW *, void *);
typedef int (*NCURSES_SCREEN_CB)(SCREEN *, void *);
typedef int (*__curses_line_init)(WINDOW *, int);

__CURSES_BEGIN
extern WINDOW *stdscr, *curscr, *newscr;
extern int LINES, COLS, COLORS, COLOR_PAIRS;
extern int ESCDELAY, TABSIZE; /* These two may be assigned. */
extern chtype acs_map[];
extern char ttytype[];
__CURSES_END

#include <webcurses/curses-calls.h>
#include <webcurses/terminfo-calls.h>

#if NCURSES_WIDECHAR
#include <wchar.h>

#define _XOPEN_CURSES 1
#undef NCURSES_EXT_COLORS
#define NCURSES_EXT_COLORS NCURSES_VERSION_PATCH
#define CCHARW_MAX 5

/* A character with its marks. The pair is in `ext_color`, or if that is 0 in `attr`. */
typedef struct {
  attr_t attr;
  wchar_t chars[CCHARW_MAX];
  int ext_color;
} cchar_t;

__CURSES_BEGIN
extern cchar_t __curses_wide_lines[];
__CURSES_END

#include <webcurses/wide-calls.h>
#endif

#define NCURSES_ATTR_SHIFT 8
#define NCURSES_BITS(mask, shift) ((chtype)(mask) << (NCURSES_ATTR_SHIFT + (shift)))
#define NCURSES_ACS(key) (acs_map[(unsigned char)(key)])
#define COLOR_PAIR(pair) (NCURSES_BITS(pair, 0) & A_COLOR)
#define PAIR_NUMBER(attrs) ((int)((A_COLOR & (chtype)(attrs)) >> NCURSES_ATTR_SHIFT))
#define KEY_F(number) (KEY_F0 + (number))

#define NCURSES_BUTTON_RELEASED BUTTON1_RELEASED
#define NCURSES_BUTTON_PRESSED BUTTON1_PRESSED
#define NCURSES_BUTTON_CLICKED BUTTON1_CLICKED
#define NCURSES_DOUBLE_CLICKED BUTTON1_DOUBLE_CLICKED
#define NCURSES_TRIPLE_CLICKED BUTTON1_TRIPLE_CLICKED
#define NCURSES_MOUSE_MASK(button, events) ((events) << (5 * ((button) - 1)))
#define BUTTON_RELEASE(state, button) ((state) & NCURSES_MOUSE_MASK(button, BUTTON1_RELEASED))
#define BUTTON_PRESS(state, button) ((state) & NCURSES_MOUSE_MASK(button, BUTTON1_PRESSED))
#define BUTTON_CLICK(state, button) ((state) & NCURSES_MOUSE_MASK(button, BUTTON1_CLICKED))
#define BUTTON_DOUBLE_CLICK(state, button) ((state) & NCURSES_MOUSE_MASK(button, BUTTON1_DOUBLE_CLICKED))
#define BUTTON_TRIPLE_CLICK(state, button) ((state) & NCURSES_MOUSE_MASK(button, BUTTON1_TRIPLE_CLICKED))

#define getyx(win, y, x) ((y) = getcury(win), (x) = getcurx(win))
#define getbegyx(win, y, x) ((y) = getbegy(win), (x) = getbegx(win))
#define getmaxyx(win, y, x) ((y) = getmaxy(win), (x) = getmaxx(win))
#define getparyx(win, y, x) ((y) = getpary(win), (x) = getparx(win))
#define getsyx(y, x) (is_leaveok(newscr) ? (void)((y) = -1, (x) = -1) : (void)getyx(newscr, y, x))
#define setsyx(y, x) ((void)leaveok(newscr, (y) == -1 && (x) == -1), (void)wmove(newscr, y, x))

/* As macros, these two work beside a local variable of the same name. */
#if !defined __cplusplus && !defined NCURSES_NOMACROS
#define box(win, side, edge) wborder(win, side, side, edge, edge, 0, 0, 0, 0)
#define scroll(win) wscrl(win, 1)
#endif

/* The names of BSD curses. */
#define crmode() cbreak()
#define nocrmode() nocbreak()
#define saveterm() def_prog_mode()
#define fixterm() reset_prog_mode()
#define resetterm() reset_shell_mode()
#define gettmode()
#define setterm(type) setupterm(type, 1, (int *)0)

#endif
