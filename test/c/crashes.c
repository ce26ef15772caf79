/* Crashes in the way that its argument names, with the screen open. */
#include <assert.h>
#include <curses.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct monster {
  int x, y;
};

static volatile int zero;

static int descend(int depth) { return zero ? 0 : descend(depth + 1) + 1; }

static int hoard(int depth) {
  volatile char room[10000];
  room[depth] = 1;
  return zero ? 0 : hoard(depth + 1) + room[depth];
}

static void last_words(int number) { endwin(), printf("handled %d\n", number); }

static int misbehave(const char *how) {
  struct monster *none = (struct monster *)(long)zero;
  int (*nothing)(void) = (int (*)(void))(long)zero;
  if (!strcmp(how, "null")) return none->y;
  if (!strcmp(how, "copy")) strcpy((char *)none, how), getch();
  if (!strcmp(how, "wild")) return *(int *)(0x7f000000L + zero);
  if (!strcmp(how, "text")) return addstr((char *)0x7f000000L);
  if (!strcmp(how, "call")) return nothing();
  if (!strcmp(how, "divide")) return (int)strlen(how) / zero;
  if (!strcmp(how, "recurse")) return descend(0);
  if (!strcmp(how, "array")) return hoard(0);
  if (!strcmp(how, "handled")) signal(SIGABRT, last_words), abort();
  if (!strcmp(how, "abort")) abort();
  assert(strcmp(how, "assert"));
  for (;;) *(char *)malloc(100 << 20) = 1;
}

int main(int count, char **words) {
  puts("before");
  initscr();
  addstr("on the screen");
  getch();
  return misbehave(words[count - 1]);
}
