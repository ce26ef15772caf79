/* Plays calls on the system's ncursesw and prints a line for each; record.mjs writes the calls and reads the lines.
 * usage: play TERMINAL_OUTPUT RIPPED_LINES < calls
 * A call is its name, its signature (see signatures.mjs) and its arguments, all of which fit a long. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <locale.h>
#include <menu.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct { char name[40], signature[12]; long args[8]; } Call;

static void *handles[4096];
static int made;
static FILE *terminal;
static WINDOW *keys; /* a pad, since reading from one refreshes nothing */
static Call deferred;

static void perform(Call *call);

static void hook(const char *name, MENU *menu) {
  printf("[%s item %d top %d", name, item_index(current_item(menu)), top_row(menu));
  if (*deferred.name) {
    Call call = deferred;
    *deferred.name = 0;
    printf(": ");
    perform(&call);
  }
  printf("] ");
}
#define HOOK(name) static void on_##name(MENU *menu) { hook(#name, menu); }
HOOK(item_init) HOOK(item_term) HOOK(menu_init) HOOK(menu_term)
static Menu_Hook hooks[] = { NULL, on_item_init, on_item_term, on_menu_init, on_menu_term };

static long number(void) { long n; if (scanf("%ld", &n) != 1) exit(2); return n; }

static long argument(char kind) {
  long n = number();
  if (kind == 'k') return (long)hooks[n];
  if (!strchr("hHs", kind)) return n;
  if (n < 0) return 0;
  if (kind == 'h') return (long)handles[n];
  long *list = calloc(n + 1, sizeof *list);
  for (long i = 0; i < n; i++) {
    if (kind == 'H') list[i] = argument('h');
    else ((char *)list)[i] = number();
  }
  return (long)list;
}

static int handle_number(void *handle) {
  int n = made - 1;
  while (n >= 0 && handles[n] != handle) n--;
  return handle ? n : -1;
}

static int read_call(Call *call) {
  if (scanf("%39s %11s", call->name, call->signature) != 2) return 0;
  for (int k = 2; call->signature[k]; k++) call->args[k - 2] = argument(call->signature[k]);
  return 1;
}

static long frame(void) { wrefresh(curscr); fflush(terminal); return lseek(fileno(terminal), 0, SEEK_CUR); }
static int in_next_hook(void) { return read_call(&deferred) - 1; }
static int click(int y, int x, mmask_t bstate) { ungetmouse(&(MEVENT){ 0, x, y, 0, bstate }); return wgetch(keys); }
static int click_put_back(void) { MEVENT event; return wgetch(keys) == KEY_MOUSE && getmouse(&event) == OK; }
static int ripped(WINDOW *line, int cols) { return OK; }

#define OWN(function) if (!strcmp(name, #function)) return function;
static void *function_called(const char *name) {
  OWN(frame) OWN(in_next_hook) OWN(click) OWN(click_put_back)
  return dlsym(RTLD_DEFAULT, name);
}

static void perform(Call *call) {
  long (*function)(long, long, long, long, long, long, long, long) = function_called(call->name);
  long *a = call->args;
  int out[3] = { -1, -1, -1 }, result = *call->signature;
  if (!function) exit(3);
  if (strchr("23", result)) for (int k = 0; k < 3; k++) a[k + 1] = (long)(out + k);
  long value = function(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7]);
  switch (result) {
    case 'i': printf("%d", (int)value); break;
    case 'b': printf("%d", (char)value != 0); break;
    case 's': printf(value ? "'%s'" : "null", (char *)value); break;
    case 'n': handles[made++] = (void *)value; /* falls through */
    case 'h': printf("#%d", handle_number((void *)value)); break;
    case 'k': for (int n = 0; n < 5; n++) if ((long)hooks[n] == value) printf("%d", n); break;
    case 'H': for (void **item = (void **)value; item && *item; item++) printf("#%d", handle_number(*item)); break;
    case '2': printf(*out < 0 ? "null" : "%d,%d", out[0], out[1]); break;
    case '3': printf("%d,%d,%d", out[0], out[1], out[2]); break;
  }
}

int main(int argc, char **argv) {
  if (argc != 3 || !setlocale(LC_ALL, "C.UTF-8")) return 2;
  for (int n = atoi(argv[2]); n > 0; n--) ripoffline(1, ripped);
  if (!newterm("xterm-256color", terminal = fopen(argv[1], "w"), fopen("/dev/null", "r"))) return 2;
  typeahead(-1);
  noecho();
  mousemask(ALL_MOUSE_EVENTS, NULL);
  nodelay(keys = newpad(1, 1), TRUE);
  handles[made++] = stdscr;
  for (Call call; read_call(&call); puts("")) perform(&call);
  return 0;
}
