/* Windows, screens, panels and dumps. */
#include "check.h"
#include <panel.h>

static int rows_of(WINDOW *win, void *extra) {
  return getmaxy(win) + *(int *)extra;
}

void windows(void) {
  int y, x, extra = 100;
  CHECK(initscr() == stdscr && curscr && newscr);
  SAME(LINES * 1000 + COLS, 24080);
  WINDOW *win = newwin(5, 20, 2, 3), *inner = derwin(win, 2, 4, 1, 6), *pad = newpad(50, 100);
  getbegyx(inner, y, x);
  SAME(y * 100 + x, 309);
  getparyx(inner, y, x);
  SAME(y * 100 + x, 106);
  CHECK(wgetparent(inner) == win && is_subwin(inner) && is_pad(pad) && !is_pad(win));
  SAME(use_window(win, rows_of, &extra), 105);
  SAME(delwin(win), ERR);

  mvwaddstr(win, 1, 2, "abc");
  wattrset(win, A_BOLD);
  scrollok(win, TRUE);
  wsetscrreg(win, 1, 3);
  mvwin(win, 4, 5);
  SAME(win->_cury * 100 + win->_curx, 105);
  SAME(win->_maxy * 100 + win->_maxx, 419);
  SAME(win->_begy * 100 + win->_begx, 405);
  CHECK(win->_attrs == A_BOLD && win->_scroll && !win->_leaveok && win->_regbottom == 3 && win->_delay == -1);
  CHECK(inner->_parent == win && inner->_flags & _SUBWIN && pad->_flags & _ISPAD);
  CHECK(wgetscrreg(win, &y, &x) == OK && y == 1 && x == 3);
  wresize(win, 5, 8);
  SAME(inner->_maxx, 1);

  mvwaddstr(pad, 40, 90, "far");
  SAME(prefresh(pad, 40, 90, 0, 0, 0, 5), OK);
  TEXT(row(curscr, 0), "far");
  SAME(copywin(pad, stdscr, 40, 90, 1, 1, 1, 3, FALSE), OK);
  TEXT(row(stdscr, 1), " far");
  CHECK(untouchwin(win) == OK && !is_wintouched(win) && touchline(win, 2, 1) == OK && is_linetouched(win, 2));
  setsyx(3, 4);
  getsyx(y, x);
  SAME(y * 100 + x, 304);
  CHECK(delwin(inner) == OK && delwin(win) == OK);

  resize_term(30, 100);
  SAME(LINES * 1000 + COLS, 30100);
  SAME(stdscr->_maxx, 99);
}

static int ripped_cols;

static int on_ripped(WINDOW *win, int cols) {
  ripped_cols = cols + getbegy(win) * 1000;
  return OK;
}

static int lines_of(SCREEN *screen, void *wanted) {
  return screen == wanted ? LINES : ERR;
}

void screens(void) {
  char sent[4096] = "";
  CHECK(!newterm("no such terminal", stdout, stdin));
  ripoffline(-1, on_ripped);
  slk_init(1);
  SCREEN *first = newterm(NULL, stdout, stdin);
  CHECK(LINES == 22 && ripped_cols == 23080);
  slk_set(1, "Help", 0);
  slk_wset(2, L"Déjà", 0);
  const char *labels[] = {slk_label(1), slk_label(2)};
  TEXT(labels[0], "Help");
  TEXT(labels[1], "Déjà");

  FILE *file = fopen("screen.out", "w+");
  setenv("LINES", "10", 1);
  setenv("ESCDELAY", "40", 1);
  SCREEN *second = newterm("vt100", file, fopen("/dev/null", "r"));
  CHECK(LINES == 10 && get_escdelay() == 40);
  TEXT(termname(), "vt100");
  addstr("to the file");
  SAME(getch(), ERR);
  rewind(file);
  CHECK(fread(sent, 1, sizeof sent - 1, file) && strstr(sent, "to the file"));
  endwin();
  CHECK(set_term(first) == second);
  SAME(use_screen(first, lines_of, first), LINES);
  SAME(getmaxy(stdscr), 22);
}

void panels(void) {
  initscr();
  WINDOW *wins[] = {newwin(1, 5, 0, 0), newwin(1, 5, 0, 2), newwin(1, 1, 0, 0)};
  PANEL *lower = new_panel(wins[0]), *upper = new_panel(wins[1]);
  waddstr(wins[0], "lower");
  waddstr(wins[1], "UPPER");
  set_panel_userptr(lower, upper);
  CHECK(panel_userptr(lower) == upper && !panel_userptr(upper));
  CHECK(panel_above(NULL) == lower && panel_above(lower) == upper && !panel_below(lower));
  move_panel(upper, 0, 3);
  update_panels();
  TEXT(row(newscr, 0), "lowUPPER");
  SAME(wins[1]->_begx, 3);
  CHECK(hide_panel(upper) == OK && panel_hidden(upper) == TRUE && panel_hidden(NULL) == ERR);
  CHECK(replace_panel(lower, wins[2]) == OK && panel_window(lower) == wins[2] && lower->win == wins[2]);
  CHECK(del_panel(lower) == OK && !panel_above(NULL));
}

void dumps(void) {
  initscr();
  FILE *file = fopen("windows", "w+");
  WINDOW *win = newwin(2, 9, 3, 4);
  waddstr(win, "漢字 one");
  SAME(putwin(win, file), OK);
  mvwaddstr(win, 1, 0, "two");
  SAME(putwin(win, file), OK);
  fputs("the program's own\n", file);
  rewind(file);
  TEXT(row(getwin(file), 1), "");
  win = getwin(file);
  TEXT(row(win, 1), "two");
  SAME(win->_begx, 4);
  CHECK(!getwin(file));

  addstr("kept");
  refresh();
  SAME(scr_dump("screen"), OK);
  erase();
  refresh();
  CHECK(scr_restore("screen") == OK && doupdate() == OK);
  TEXT(row(curscr, 0), "kept");
  CHECK(scr_restore("missing") == ERR && scr_dump("no/folder") == ERR);
}
