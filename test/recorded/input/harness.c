/* Plays one scenario on ncurses in a pseudo-terminal, and prints each step's result as JSON on a line of its own.
   record.mjs appends the scenarios. Calls with out-parameters are wrapped to take and give what ours do. */
#define _GNU_SOURCE
#define NCURSES_NOMACROS
#include <curses.h>
#include <fcntl.h>
#include <locale.h>
#include <pty.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <wchar.h>

#define null NULL

typedef struct { const char *text; } Json;

static int master, slave;
static const char *terminal;
static WINDOW *win;

static Json json(const char *format, ...) {
  char *text;
  va_list args;
  va_start(args, format);
  if (vasprintf(&text, format, args) < 0) exit(1);
  return (Json){text};
}

static Json quoted(const char *text) {
  if (!text) return json("null");
  Json all = json("");
  for (const unsigned char *c = (const unsigned char *)text; *c; c++)
    all = json(*c < 32 || *c == '"' || *c == '\\' ? "%s\\u%04x" : "%s%c", all.text, *c);
  return json("\"%s\"", all.text);
}

static Json quotedWide(const void *text) { return quoted(json("%ls", text).text); }
static Json number(long value) { return json("%ld", value); }
static Json boolean(bool value) { return json(value ? "true" : "false"); }
static Json same(Json value) { return value; }
static Json window(WINDOW *value) { return boolean(value != NULL); }

#define SHOW(step) puts(_Generic((step), Json: same, bool: boolean, char *: quoted, const char *: quoted, \
  WINDOW *: window, default: number)(step).text)
#define DO(step) (step, puts("null"))

static void openScreen(void) { newterm(terminal, fdopen(slave, "w"), fdopen(dup(slave), "r")); }

static void type(const char *text) {
  if (write(master, text, strlen(text)) < 0) exit(1);
  usleep(20000);
}
#define typeBytes(...) (write(master, (char[]){__VA_ARGS__}, sizeof (char[]){__VA_ARGS__}), usleep(20000))

static void typeLater(const char *text) {
  fflush(stdout);
  if (fork()) return;
  usleep(100000);
  type(text);
  _exit(0);
}

/* What the terminal has been sent since the last call. */
static Json sent(void) {
  static char bytes[65536];
  usleep(20000);
  int length = 0;
  for (int got; (got = read(master, bytes + length, sizeof bytes - 1 - length)) > 0;) length += got;
  bytes[length] = 0;
  return json("%s", bytes);
}
#define hasSent(bytes) ((bool)strstr(sent().text, bytes))

/* A row of the terminal as text, or with `marks` a # for each cell that has one of those attributes. */
static Json readRow(int y, attr_t marks) {
  int cursorY = getcury(curscr), cursorX = getcurx(curscr);
  wchar_t row[1024] = {0};
  for (int x = 0; x < getmaxx(curscr);) {
    cchar_t cell;
    wchar_t text[CCHARW_MAX + 1];
    attr_t attrs;
    short pair;
    mvwin_wch(curscr, y, x, &cell);
    getcchar(&cell, text, &attrs, &pair, NULL);
    wcscat(row, marks ? (attrs & marks ? L"#" : L" ") : text);
    x += !marks && wcwidth(text[0]) == 2 ? 2 : 1;
  }
  wmove(curscr, cursorY, cursorX);
  for (int end = wcslen(row); end && row[end - 1] == ' ';) row[--end] = 0;
  return quotedWide(row);
}
#define row(y) readRow(y, 0)
#define marked(y, attrs) readRow(y, attrs)

static Json pair(long first, long second) { return json("[%ld,%ld]", first, second); }
#undef getyx
#define getyx(w) pair(getcury(w), getcurx(w))

static Json readWide(WINDOW *w) {
  wint_t value;
  int status = wget_wch(w, &value);
  return status == ERR ? json("null") : pair(status, value);
}
#define get_wch() readWide(stdscr)
#define wget_wch(w) readWide(w)

static char line[4096];
static wint_t wideLine[4096];
#define LINE(call) ((call) == ERR ? json("null") : quoted(line))
#define WIDE_LINE(call) ((call) == ERR ? json("null") : quotedWide(wideLine))
#define getstr() LINE(getstr(line))
#define wgetstr(w) LINE(wgetstr(w, line))
#define getnstr(n) LINE(getnstr(line, n))
#define mvgetstr(y, x) LINE(mvgetstr(y, x, line))
#define get_wstr() WIDE_LINE(get_wstr(wideLine))
#define getn_wstr(n) WIDE_LINE(getn_wstr(wideLine, n))

/* `types` has a letter for each value: int, unsigned, long, short, byte, double, text, wide text, or a count from %n. */
static Json scanLine(const char *format, const char *types) {
  union { int i; unsigned u; long l; short h; signed char b; double d; char t[256]; wchar_t w[64]; } v[6] = {0};
  for (int n = 0; types[n]; n++) if (types[n] == 'n') v[n].i = -1;
  int left = scanw(format, v, v + 1, v + 2, v + 3, v + 4, v + 5);
  if (left == ERR) return json("null");
  Json all = json("");
  for (int n = 0; types[n] == 'n' ? v[n].i >= 0 : left-- > 0; n++) {
    char t = types[n];
    Json value = t == 't' ? quoted(v[n].t) : t == 'w' ? quotedWide(v[n].w)
      : t == 'd' ? json(v[n].d - v[n].d == 0 ? "%.17g" : "\"%f\"", v[n].d)
      : number(t == 'u' ? v[n].u : t == 'l' ? v[n].l : t == 'h' ? v[n].h : t == 'b' ? v[n].b : v[n].i);
    all = json("%s%s%s", all.text, n ? "," : "", value.text);
  }
  return json("[%s]", all.text);
}
#define scanw(format, types) scanLine(format, types)

static Json readMouse(void) {
  MEVENT event;
  if (getmouse(&event) == ERR) return json("null");
  return json("{\"id\":%d,\"y\":%d,\"x\":%d,\"z\":%d,\"bstate\":%u}", event.id, event.y, event.x, event.z, event.bstate);
}
#define getmouse() readMouse()
#define pushMouse(row, column, state) ungetmouse(&(MEVENT){.y = row, .x = column, .bstate = state})

static Json setMask(mmask_t wanted) {
  mmask_t before = 0, granted = mousemask(wanted, &before);
  return pair(granted, before);
}
#define mousemask(mask) setMask(mask)

static Json transform(WINDOW *w, int y, int x, bool toScreen) {
  return wmouse_trafo(w, &y, &x, toScreen) ? pair(y, x) : json("null");
}
#define wmouse_trafo(w, y, x, toScreen) transform(w, y, x, toScreen)
#define mouse_trafo(y, x, toScreen) transform(stdscr, y, x, toScreen)

#define has_key(key) ((bool)has_key(key))
#define slk_wset(n, text, justify) slk_wset(n, L##text, justify)
#define slk_attr_on(attrs) slk_attr_on(attrs, NULL)
#define slk_attr_off(attrs) slk_attr_off(attrs, NULL)
#define slk_attr_set(attrs, pair) slk_attr_set(attrs, pair, NULL)

static void play(int scenario);

/* Arguments: the scenario's number, the terminal's name, rows, columns. */
int main(int argc, char **argv) {
  setlocale(LC_ALL, "C.UTF-8");
  setenv("ESCDELAY", "25", 1);
  unsetenv("LINES");
  unsetenv("COLUMNS");
  terminal = argv[2];
  if (openpty(&master, &slave, NULL, NULL, &(struct winsize){atoi(argv[3]), atoi(argv[4])})) return 1;
  fcntl(master, F_SETFL, O_NONBLOCK);
  alarm(10);
  setlinebuf(stdout);
  play(atoi(argv[1]));
  return 0;
}
