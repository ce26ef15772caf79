/* Lists and grids of items to choose from, on webcurses. */
#ifndef __WEBCURSES_MENU_H
#define __WEBCURSES_MENU_H

#include "curses.h"
#include "eti.h"

/* The strings that an item was made with, for old programs to read. */
typedef struct tagITEM {
  struct {
    const char *str;
    int length;
  } name, description;
} ITEM;

/* Copies, for old programs to read. */
typedef struct tagMENU {
  int height, width; /* In cells. */
  int rows, cols;    /* In items. */
  int namelen, desclen, marklen, itemlen;
  ITEM **items;
  int nitems;
  ITEM *curitem;
  int toprow;
} MENU;

typedef int Item_Options;
typedef int Menu_Options;
typedef void (*Menu_Hook)(MENU *);

#include <webcurses/menu-calls.h>

#endif
