/* Plays a list of calls on the system's ncursesw, and prints a line for each. ncurses.mjs writes the list.
 * usage: player TERM RIPPED_LINES MODE TERMINAL_OUTPUT < calls      MODE: plain | repaint | time
 * A call is its name, the kinds of its result and arguments (see signatures.mjs), then the arguments. Every name is
 * looked up as a symbol, of the libraries or of helpers.c. Doubles travel in registers of their own, and all else
 * fits a long, so one function type serves (64-bit Linux). */
#include "player.h"
#include <dlfcn.h>
#include <locale.h>
#include <time.h>
#include <unistd.h>

enum { MAX_CALLS = 1 << 20, MAX_ARGS = 12, MAX_REALS = 4, MAX_OUTS = 6 };

typedef long (*Function)(long, ...);
typedef struct {
  Function function; /* NULL for a frame */
  char result, kinds[MAX_ARGS + 1];
  long args[MAX_ARGS];
  double *reals;
} Call;

static void *handles[MAX_CALLS];
static int made, outs[MAX_OUTS];
static double noReals[MAX_REALS];
static Call *held;
static bool holdNext;

static long number(void) {
  long n;
  if (scanf("%ld", &n) != 1) exit(2);
  return n;
}

static void *symbol(const char *name) {
  void *address = dlsym(RTLD_DEFAULT, name);
  if (!address) fprintf(stderr, "no %s\n", name), exit(2);
  return address;
}

static long argument(char kind);

static void readCell(cchar_t *into) {
  wchar_t *text = (wchar_t *)argument('W');
  long attrs = number();
  setcchar(into, text, attrs, number(), NULL);
}

/* A length, -1 for a null pointer, and then the items. The list gets a zero at its end. */
static void *list(char kind) {
  long length = number();
  if (length < 0) return NULL;
  void *items = calloc(length + 1, sizeof(cchar_t));
  for (long i = 0; i < length; i++) switch (kind) {
    case 's': ((char *)items)[i] = number(); break;
    case 'W': case 'U': ((unsigned *)items)[i] = number(); break;
    case 'H': ((long *)items)[i] = number(); break;
    case 'S': ((long *)items)[i] = argument('s'); break;
    default: readCell((cchar_t *)items + i);
  }
  return items;
}

static long argument(char kind) {
  if (strchr("sWUHScC", kind)) return (long)list(kind);
  if (kind == 'o') return 0;
  if (kind != 'k' && kind != 'g') return number();
  char *name = (char *)argument('s');
  if (!name) return 0;
  return kind == 'k' ? (long)symbol(name) : *(long *)symbol(name);
}

static int outCount(const Call *call) { return call->result >= '1' && call->result <= '6' ? call->result - '0' : 0; }

static bool readCall(Call *call) {
  char name[64], kinds[32];
  if (scanf("%63s %31s", name, kinds) != 2) return false;
  call->function = strcmp(name, "frame") ? (Function)symbol(name) : NULL;
  call->result = kinds[0];
  call->reals = strchr(kinds, 'd') ? calloc(MAX_REALS, sizeof(double)) : noReals;
  int count = 0, reals = 0;
  for (char *kind = kinds + 1; *kind; kind++) {
    if (*kind != 'd') call->kinds[count] = *kind, call->args[count++] = argument(*kind);
    else if (scanf("%lf", call->reals + reals++) != 1) exit(2);
  }
  for (int k = 0; k < outCount(call); k++) call->args[count++] = (long)(outs + k);
  return true;
}

static long invoke(Call *call) {
  long *a = call->args;
  double *d = call->reals;
  for (int k = 0; call->kinds[k]; k++) {
    if (call->kinds[k] == 'h') a[k] = a[k] < 0 ? 0 : (long)handles[a[k]];
    if (call->kinds[k] == 'H') for (long *h = (long *)a[k]; h && *h; h++) *h = (long)handles[*h];
  }
  long value = call->function(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], d[0], d[1], d[2], d[3]);
  if (call->result == 'n') handles[made++] = (void *)value;
  return value;
}

/* The last number that it was given, as a freed address may come round again. */
static void printHandle(void *handle) {
  int n = made - 1;
  while (n >= 0 && handles[n] != handle) n--;
  printf("#%d", n);
}

static void perform(Call *call) {
  Dl_info found;
  outs[0] = -1;
  long value = invoke(call);
  if (strchr("snhHk", call->result) ? !value : outCount(call) && outs[0] < 0) return (void)printf("null");
  switch (call->result) {
    case 'i': printf("%d", (int)value); break;
    case 'u': printf("%u", (unsigned)value); break;
    case 'b': printf("%d", (char)value != 0); break;
    case 's': printf("'%s'", (char *)value); break;
    case 'n': case 'h': printHandle((void *)value); break;
    case 'H': for (void **item = (void **)value; *item; item++) printHandle(*item); break;
    case 'k': printf("%s", dladdr((void *)value, &found) ? found.dli_sname : "?"); break;
    default: for (int k = 0; k < outCount(call); k++) printf(k ? ",%d" : "%d", outs[k]);
  }
}

void in_next_hook(void) { holdNext = true; }

void performHeld(void) {
  Call *call = held;
  held = NULL;
  if (call) printf(": "), perform(call);
}

/* In a field that scrolls, ncurses redraws only the lines that it takes to have changed, and misses some. */
static void touchField(const Call *call) {
  FORM *form = call->function == (Function)(void *)form_driver && call->args[0] >= 0 ? handles[call->args[0]] : NULL;
  if (form && form->w) touchwin(form->w);
}

static void play(Call *call, Call *end, FILE *terminal, bool repaint) {
  setvbuf(stdout, NULL, _IOLBF, 1 << 16);
  for (; call < end; call++, putchar('\n')) {
    if (holdNext) {
      held = call, holdNext = false;
    } else if (call->function) {
      if (repaint) touchField(call);
      perform(call);
    } else {
      if (repaint) wrefresh(curscr);
      fflush(terminal);
      printf("%ld %d", (long)lseek(fileno(terminal), 0, SEEK_CUR), is_leaveok(newscr));
    }
  }
}

static void printTime(Call *call, Call *end) {
  struct timespec from, to;
  clock_gettime(CLOCK_MONOTONIC, &from);
  for (; call < end; call++) if (call->function) invoke(call);
  clock_gettime(CLOCK_MONOTONIC, &to);
  printf("%f\n", (to.tv_sec - from.tv_sec) * 1e3 + (to.tv_nsec - from.tv_nsec) / 1e6);
}

static int leaveBlank(WINDOW *line, int cols) { return (void)line, (void)cols, OK; }

int main(int argc, char **argv) {
  if (argc != 5 || !setlocale(LC_ALL, "C.UTF-8")) return 2;
  Call *calls = calloc(MAX_CALLS, sizeof *calls), *end = calls;
  while (end < calls + MAX_CALLS && readCall(end)) end++;
  for (int n = atoi(argv[2]); n > 0; n--) ripoffline(1, leaveBlank);
  FILE *terminal = fopen(argv[4], "w");
  if (!newterm(argv[1], terminal, fopen("/dev/null", "r"))) return 2;
  typeahead(-1);
  handles[made++] = stdscr;
  handles[made++] = curscr;
  if (!strcmp(argv[3], "time")) printTime(calls, end);
  else play(calls, end, terminal, !strcmp(argv[3], "repaint"));
  return 0;
}
