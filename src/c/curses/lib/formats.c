/* printw and scanw, on the C library's own conversions. */
#include "library.h"

int vw_printw(WINDOW *win, const char *format, va_list list) {
  if (!format) return ERR;
  char brief[1024];
  va_list again;
  va_copy(again, list);
  int length = vsnprintf(brief, sizeof brief, format, list);
  char *text = length < (int)sizeof brief ? brief : malloc(length + 1);
  if (text && text != brief) vsnprintf(text, length + 1, format, again);
  va_end(again);
  int result = length < 0 ? ERR : waddnstr(win, text, -1);
  if (text != brief) free(text);
  return result;
}

int vw_scanw(WINDOW *win, const char *format, va_list list) {
  char line[LONGEST_LINE + 1];
  return !format || wgetnstr(win, line, LONGEST_LINE) == ERR ? ERR : vsscanf(line, format, list);
}
