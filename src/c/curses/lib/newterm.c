/* Screens on a stream of the program's choice. */
#include "library.h"
#include <unistd.h>

#define OWN_TERMINAL (-1)

/* The engine sends the output of a screen on a file through this. */
WEBCURSES_EXPORT("curses_write") void __curses_write(int file, const char *bytes, int length) {
  for (int sent; length > 0 && (sent = write(file, bytes, length)) > 0; length -= sent) bytes += sent;
}

SCREEN *newterm(const char *type, FILE *out, FILE *in UNUSED) {
  int file = out ? fileno(out) : STDOUT_FILENO;
  SCREEN *screen = js_open_screen(__curses_prepare(type), file == STDOUT_FILENO || isatty(file) ? OWN_TERMINAL : file);
  if (screen) __curses_opened();
  return screen;
}
