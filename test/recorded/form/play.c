/* Plays the calls that session.mjs logs on the system's ncursesw, and prints a line for each.
 * A call is "NAME RESULT COUNT" and its arguments; a form feed ends a program, which runs in a process of its own.
 * Integers and doubles travel in different registers, so one function type serves (64-bit Linux). */
#define _GNU_SOURCE
#define NCURSES_WIDECHAR 1
#include <dlfcn.h>
#include <form.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>
#include <wchar.h>

static void *handles[4096];
static int made;
static char *input;

/* The twins of the callbacks in session.mjs, in the same order. */
static void note(const char *name, FORM *form) { printf("%s(%d,%d) ", name, form_page(form), field_index(current_field(form))); }
static void formInit(FORM *form) { note("formInit", form); }
static void formTerm(FORM *form) { note("formTerm", form); }
static void fieldInit(FORM *form) { note("fieldInit", form); }
static void fieldTerm(FORM *form) { note("fieldTerm", form); }
static void meddle(FORM *form) {
  printf("meddle(%d,%d,%d,%d,%d) ", form_driver(form, 'x'), unpost_form(form), set_form_page(form, 0), post_form(form), free_form(form));
}
static void highlight(FORM *form) { set_field_back(current_field(form), A_REVERSE); }
static void dim(FORM *form) { set_field_back(current_field(form), A_UNDERLINE); }
static bool isMultiple(FIELD *field, const void *arg) { return atoi(field_buffer(field, 0)) % (long)arg == 0; }
static bool isDigit(int c, const void *arg) { return c >= '0' && c <= '9'; }
static void *makeStep(va_list *args) { long step = va_arg(*args, int); printf("make(%ld) ", step); return (void *)step; }
static void *copyStep(const void *arg) { printf("copy(%ld) ", (long)arg); return (void *)arg; }
static void freeStep(void *arg) { printf("free(%ld) ", (long)arg); }
static bool add(FIELD *field, long step) {
  char text[32];
  long value = atoi(field_buffer(field, 0)) + step;
  sprintf(text, "%ld", value);
  return value >= 0 && set_field_buffer(field, 0, text) == E_OK;
}
static bool nextMultiple(FIELD *field, const void *arg) { return add(field, (long)arg); }
static bool previousMultiple(FIELD *field, const void *arg) { return add(field, -(long)arg); }
static void *callbacks[] = { formInit, formTerm, fieldInit, fieldTerm, meddle, highlight, dim, isMultiple, isDigit,
  makeStep, copyStep, freeStep, nextMultiple, previousMultiple };

static long number(void) { return strtol(input, &input, 10); }
static char *word(void) { input += *input == ' '; return strsep(&input, " "); }

static long argument(double **reals, int *isReal) {
  char kind = *word();
  if (kind == 'd') return *(*reals)++ = strtod(input, &input), *isReal = 1;
  if (kind == 'g') return *(long *)dlsym(RTLD_DEFAULT, word());
  long n = number();
  if (kind == 'h') return (long)handles[n];
  if (kind == 'f') return (long)callbacks[n];
  if (kind == 'i') return n;
  long *list = calloc(n + 1, sizeof *list);
  for (long i = 0; i < n; i++) {
    if (kind == 's') ((char *)list)[i] = number();
    else list[i] = argument(reals, isReal);
  }
  return (long)list;
}

static void look(WINDOW *win) {
  int y, x;
  wrefresh(win);
  getyx(newscr, y, x);
  printf("%d,%d", y, x);
  for (int row = 0; row < LINES; row++) {
    char styles[256] = "";
    putchar('|');
    for (int col = 0; col < COLS; col++) {
      cchar_t cell;
      mvwin_wch(newscr, row, col, &cell);
      printf("%.5ls", cell.chars);
      styles[strlen(styles)] = " _#%"[!!(cell.attr & A_UNDERLINE) + 2 * !!(cell.attr & A_REVERSE)];
      if (wcwidth(cell.chars[0]) == 2) col++;
    }
    printf("|%s", styles);
  }
  wmove(newscr, y, x);
}

static int click(FORM *form, int y, int x, mmask_t bstate) {
  MEVENT event = { .y = y, .x = x, .bstate = bstate };
  mousemask(ALL_MOUSE_EVENTS, NULL);
  ungetmouse(&event);
  int result = form_driver(form, KEY_MOUSE);
  flushinp();
  return result;
}

static void play(void) {
  char *name = word(), result = *word();
  long a[16] = { 0 };
  double reals[4] = { 0 }, *nextReal = reals;
  int count = 0, outs[6], outCount = result >= '1' && result <= '6' ? result - '0' : 0;
  for (int left = number(); left > 0; left--) {
    int isReal = 0;
    a[count] = argument(&nextReal, &isReal);
    count += !isReal;
  }
  for (int i = 0; i < outCount; i++) a[count++] = (long)(outs + i);
  if (!strcmp(name, "look")) return look((WINDOW *)a[0]);
  if (!strcmp(name, "text")) return (void)printf("%s", field_buffer((FIELD *)a[0], 0));
  /* In a field that scrolls, ncurses redraws only the lines that it takes to have changed, and misses some. */
  if (!strcmp(name, "form_driver") && a[0] && ((FORM *)a[0])->w) touchwin(((FORM *)a[0])->w);
  long (*function)(long, ...) = !strcmp(name, "click") ? (void *)click : dlsym(RTLD_DEFAULT, name);
  long value = function(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], reals[0], reals[1], reals[2], reals[3]);
  if (result == 'n' && value) handles[made++] = (void *)value;
  if (result == 'i') printf("%d", (int)value);
  else if (result == 'b') printf((char)value ? "true" : "false");
  else if (outCount ? (int)value != E_OK : !value) printf("null");
  else if (outCount) for (int i = 0; i < outCount; i++) printf(i ? ",%d" : "%d", outs[i]);
  else if (result == 's') printf("\"%s\"", (char *)value);
  else {
    int id = made - 1;
    while (id >= 0 && handles[id] != (void *)value) id--;
    printf("#%d", id);
  }
}

int main(void) {
  if (!setlocale(LC_ALL, "C.UTF-8")) return 2;
  size_t size = 0;
  for (char *program = NULL; getdelim(&program, &size, '\f', stdin) > 1;) {
    if (fork() == 0) {
      alarm(5);
      setvbuf(stdout, NULL, _IOLBF, 1 << 16);
      newterm("xterm", fopen("/dev/null", "w"), fopen("/dev/null", "r"));
      handles[made++] = stdscr;
      for (char *line; *(line = strsep(&program, "\n")) != '\f'; putchar('\n')) input = line, play();
      _exit(0);
    }
    wait(NULL);
    putchar('\f');
    fflush(stdout);
  }
  return 0;
}
