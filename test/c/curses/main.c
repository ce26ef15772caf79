/* Runs the part that the first argument names, then prints the checks that failed and how many passed. */
#include "check.h"
#include <locale.h>

static char failures[4096];
static int passed;

void same_text(const char *place, int line, const char *got, const char *wanted) {
  size_t used = strlen(failures);
  if (got == wanted || (got && wanted && !strcmp(got, wanted))) passed++;
  else snprintf(failures + used, sizeof failures - used, "%s:%d: \"%s\", not \"%s\"\n", place, line, got, wanted);
}

void same_number(const char *place, int line, long got, long wanted) {
  char texts[2][24];
  sprintf(texts[0], "%ld", got);
  sprintf(texts[1], "%ld", wanted);
  same_text(place, line, texts[0], texts[1]);
}

const char *row(WINDOW *win, int y) {
  static char line[1024];
  wchar_t cells[256];
  int old_y, old_x, length;
  getyx(win, old_y, old_x);
  mvwinwstr(win, y, 0, cells);
  wmove(win, old_y, old_x);
  for (length = wcstombs(line, cells, sizeof line); length > 0 && line[length - 1] == ' ';) line[--length] = 0;
  return line;
}

#define PART(name) if (!strcmp(argv[1], #name)) name()

int main(int argc, char **argv) {
  if (argc != 2) return 2;
  setlocale(LC_ALL, "");
  PART(windows); PART(text); PART(wide); PART(colors); PART(dumps); PART(keys); PART(screens);
  PART(terminfo); PART(panels); PART(menus); PART(forms); PART(field_types); PART(bad_handles);
  PART(typing); PART(signals); PART(stuck); PART(plain_locale);
  endwin();
  printf("%s%d passed\n", failures, passed);
  return failures[0] != 0;
}
