/* What menus and forms share. Both call the first function, which brings the exports into the program. */
#include "library.h"

void *or_error(void *result, int cause) {
  errno = result ? E_OK : cause;
  return result;
}

/* The engine calls the program's hooks and field types through these: one for each shape of function. */

WEBCURSES_EXPORT("curses_notify") void __curses_notify(void (*hook)(void *), void *subject) {
  hook(subject);
}

WEBCURSES_EXPORT("curses_ask") int __curses_ask(bool (*check)(void *, void *), void *subject, void *arg) {
  return check(subject, arg);
}

WEBCURSES_EXPORT("curses_convert") void *__curses_convert(void *(*convert)(void *), void *subject) {
  return convert(subject);
}
