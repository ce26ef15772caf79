/* Fields to fill in, with editing, validation and pages, on webcurses. */
#ifndef __WEBCURSES_FORM_H
#define __WEBCURSES_FORM_H

#include "curses.h"
#include "eti.h"

/* The members of these two are copies, for old programs to read. */
typedef struct fieldnode {
  int rows, cols, frow, fcol;
  int drows, dcols; /* The size that it has grown to. */
} FIELD;

typedef struct formnode {
  int currow, curcol; /* The cursor in the current field. */
  int toprow, begincol; /* How far that is scrolled. */
  int curpage;
  FIELD **field;
  int maxfield;
  FIELD *current;
} FORM;

typedef struct typenode FIELDTYPE;

typedef int Field_Options;
typedef int Form_Options;
typedef void (*Form_Hook)(FORM *);
typedef bool (*__form_field_check)(FIELD *, const void *);
typedef bool (*__form_character_check)(int, const void *);
typedef void *(*__form_make_arg)(va_list *);
typedef void *(*__form_copy_arg)(const void *);
typedef void (*__form_free_arg)(void *);

__CURSES_BEGIN
extern FIELDTYPE *TYPE_ALPHA, *TYPE_ALNUM, *TYPE_ENUM, *TYPE_INTEGER, *TYPE_NUMERIC, *TYPE_REGEXP, *TYPE_IPV4;
__CURSES_END

#include <webcurses/form-calls.h>

#endif
