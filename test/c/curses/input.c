/* Keys, lines, the mouse, and signals during a read. */
#include "check.h"
#include <signal.h>
#include <sys/time.h>

void keys(void) {
  MEVENT event = {.id = 1, .x = 7, .y = 3, .bstate = BUTTON1_PRESSED}, got;
  mmask_t before;
  wint_t character;
  int y = 3, x = 7, timeout = 0;
  initscr();
  cbreak();
  keypad(stdscr, TRUE);
  timeout(timeout);
  CHECK(getch() == ERR && get_wch(&character) == ERR && is_nodelay(stdscr));
  ungetch(KEY_F(2));
  unget_wch(L'漢');
  CHECK(get_wch(&character) == OK && character == L'漢');
  CHECK(get_wch(&character) == KEY_CODE_YES && character == KEY_F(2));
  const char *names[] = {keyname(KEY_LEFT), keyname(1)};
  TEXT(names[0], "KEY_LEFT");
  TEXT(names[1], "^A");
  CHECK(define_key("\033[99x", 600) == OK && key_defined("\033[99x") == 600 && has_key(600));
  char *sequence = keybound(600, 0);
  TEXT(sequence, "\033[99x");
  free(sequence);
  ESCDELAY = 70;
  SAME(get_escdelay(), 70);

  CHECK(mousemask(BUTTON1_PRESSED, &before) == BUTTON1_PRESSED && before == 0);
  CHECK(ungetmouse(&event) == OK && getch() == KEY_MOUSE && getmouse(&got) == OK);
  CHECK(got.id == 1 && got.x == 7 && got.y == 3 && BUTTON_PRESS(got.bstate, 1));
  CHECK(wmouse_trafo(newwin(5, 5, 2, 4), &y, &x, FALSE) && y == 1 && x == 3);
}

/* Expects the keys "naïve⏎漢字かな⏎12 ab⏎", then Up, then a change of size to 30 by 100. */
void typing(void) {
  char line[8] = "#######", word[8];
  wint_t wide_line[4];
  int number;
  initscr();
  cbreak();
  keypad(stdscr, TRUE);
  addstr("ready ");
  SAME(getnstr(line, 4), OK);
  TEXT(line, "naï");
  SAME(line[5], '#');
  CHECK(getn_wstr(wide_line, 2) == OK && !wcscmp((wchar_t *)wide_line, L"漢字"));
  CHECK(mvscanw(5, 0, "%d %7s", &number, word) == 2 && number == 12 && !strcmp(word, "ab"));
  SAME(getch(), KEY_UP);
  CHECK(getch() == KEY_RESIZE && LINES == 30 && COLS == 100 && stdscr->_maxx == 99);
}

static volatile int ticks;

static void on_alarm(int number) {
  if (number == SIGALRM && ++ticks == 3) ungetch('!');
}

static void tick_with(int flags) {
  sigaction(SIGALRM, &(struct sigaction){.sa_handler = on_alarm, .sa_flags = flags}, NULL);
  setitimer(ITIMER_REAL, &(struct itimerval){{0, 20000}, {0, 20000}}, NULL);
}

void signals(void) {
  initscr();
  cbreak();
  ticks = 3;
  tick_with(0);
  SAME(getch(), ERR);
  tick_with(SA_RESTART);
  timeout(60000);
  SAME(getch(), ERR);
#ifdef __webcurses__
  /* ncurses would not see the pushed key until another was typed. */
  ticks = 0;
  timeout(-1);
  SAME(getch(), '!');
#endif
  signal(SIGALRM, SIG_IGN);
}
