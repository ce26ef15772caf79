/* Windows and screens in files. A dump is one line, so a file can hold several, among the program's own data. */
#include "library.h"

/* The next line of `file`, for the caller to free. */
static char *read_dump(FILE *file) {
  char *line = NULL;
  size_t size = 0;
  if (file && getline(&line, &size, file) > 0) return line;
  free(line);
  return NULL;
}

static int with_dump(const char *path, int (*use)(const char *)) {
  FILE *file = path ? fopen(path, "rb") : NULL;
  if (!file) return ERR;
  char *dump = read_dump(file);
  fclose(file);
  int result = use(dump);
  free(dump);
  return result;
}

int putwin(WINDOW *win, FILE *file) {
  char *dump = file ? js_dump_window(win) : NULL;
  int result = dump && fputs(dump, file) != EOF ? OK : ERR;
  free(dump);
  return result;
}

WINDOW *getwin(FILE *file) {
  char *dump = read_dump(file);
  WINDOW *win = js_load_window(dump);
  free(dump);
  return win;
}

int scr_dump(const char *path) {
  FILE *file = path && newscr ? fopen(path, "wb") : NULL;
  if (!file) return ERR;
  int result = putwin(newscr, file);
  return fclose(file) == 0 ? result : ERR;
}

int scr_restore(const char *path) {
  return with_dump(path, js_restore_screen);
}

int scr_init(const char *path) {
  return with_dump(path, js_assume_screen);
}
