/* Narrow and wide text, attributes and colours. */
#include "check.h"
#include <locale.h>

void text(void) {
  char got[100], many[1500];
  chtype cells[] = {'a' | A_BOLD, 'b', 0, 0};
  initscr();
  mvprintw(0, 0, "%-4s|%5.1f|%lld", "ab", 2.25, 1LL << 40);
  TEXT(row(stdscr, 0), "ab  |  2.2|1099511627776");
  mvaddnstr(1, 0, "né", 2);
  addstr("\xa9 漢\1");
  addnstr("xyz", 1);
  TEXT(row(stdscr, 1), "né 漢^Ax");
  SAME(mvinnstr(1, 0, got, 6), 4);
  TEXT(got, "né ");

  TABSIZE = 3;
  mvaddstr(2, 0, "a\tb");
  set_tabsize(6);
  addch('\t');
  addch('c');
  TEXT(row(stdscr, 2), "a  b  c");
  mvinsnstr(2, 1, "123", 2);
  mvinsch(2, 0, '>');
  mvdelch(2, 1);
  TEXT(row(stdscr, 2), ">12  b  c");
  mvaddch(2, 1, inch() | A_REVERSE);
  SAME(mvinch(2, 1), '1' | A_REVERSE);

  mvaddchstr(3, 0, cells);
  mvchgat(3, 1, 1, A_UNDERLINE, 0, NULL);
  SAME(mvinchnstr(3, 0, cells, 3), 3);
  CHECK(cells[0] == ('a' | A_BOLD) && cells[1] == ('b' | A_UNDERLINE) && cells[2] == ' ' && cells[3] == 0);
  mvhline(4, 0, 0, 2);
  SAME(inch(), ACS_HLINE);
  CHECK(mvaddstr(99, 0, "x") == ERR && addstr(NULL) == ERR && mvinch(-1, 0) == (chtype)ERR);

  memset(many, 'x', sizeof many);
  mvprintw(5, 0, "%.*s!", (int)sizeof many, many);
  SAME(mvinch(5 + 1500 / 80, 1500 % 80), '!');
  TEXT(unctrl(1), "^A");
  TEXT(unctrl(0x81), "~A");
  SAME(use_legacy_coding(2), 0);
  TEXT(unctrl(0x81), "\x81");
}

/* Shows some symbols until a key comes, as a program that never calls setlocale would. */
void plain_locale(void) {
  setlocale(LC_ALL, "C");
  initscr();
  addchstr(((chtype[]){ACS_BLOCK, ACS_BOARD, ACS_DARROW, ACS_RARROW, ACS_HLINE, 0}));
  SAME(inch(), '0' | A_ALTCHARSET);
  getch();
}

void wide(void) {
  cchar_t cell, cells[4] = {0}, literal = {A_BOLD, L"ß", 0};
  wchar_t got[20];
  attr_t attrs;
  short pair;
  int large = 40000, found = 0;
  initscr();
  start_color();
  SAME(setcchar(&cell, L"e\u0301x", A_UNDERLINE, 0, &large), OK);
  mvadd_wch(0, 0, &cell);
  addnwstr(L"漢字かな", 2);
  add_wch(&literal);
  add_wch(WACS_D_ULCORNER);
  mvins_wstr(0, 0, L"😀");
  TEXT(row(stdscr, 0), "😀e\u0301漢字ß╔");
  SAME(mvin_wch(0, 2, &cell), OK);
  SAME(getcchar(&cell, NULL, NULL, NULL, NULL), 3);
  SAME(getcchar(&cell, got, &attrs, &pair, &found), OK);
  CHECK(!wcscmp(got, L"e\u0301") && (attrs & ~A_COLOR) == A_UNDERLINE && found == large);
  CHECK(mvin_wch(0, 4, &cell) == OK && cell.chars[0] == L'漢');
  SAME(mvinnwstr(0, 3, got, 3), 3);
  CHECK(!wcscmp(got, L"漢字ß"));

  SAME(mvin_wchnstr(0, 7, cells, 2), OK);
  CHECK(cells[0].chars[0] == L'ß' && cells[0].attr == A_BOLD);
  mvadd_wchstr(1, 0, cells);
  TEXT(row(stdscr, 1), "ß╔");
  WINDOW *win = newwin(3, 4, 0, 0);
  wbkgrnd(win, WACS_BULLET);
  box_set(win, WACS_T_VLINE, NULL);
  TEXT(row(win, 1), "┃··┃");
  CHECK(wgetbkgrnd(win, &cell) == OK && cell.chars[0] == L'·');
  setcchar(&cell, L"\3", 0, 0, NULL);
  CHECK(!wcscmp(wunctrl(&cell), L"^C"));
  TEXT(key_name(L'é'), "é");
}

void colors(void) {
  short pair, parts[3];
  attr_t attrs;
  int large = 40000, found;
  initscr();
  SAME(COLORS, 0);
  CHECK(has_colors() && start_color() == OK && use_default_colors() == OK);
  CHECK(COLORS == 256 && COLOR_PAIRS == 65536);
  init_pair(3, COLOR_RED, -1);
  CHECK(pair_content(3, &parts[0], &parts[1]) == OK && parts[0] == COLOR_RED && parts[1] == -1);
  init_color(20, 1, 500, 1000);
  CHECK(color_content(20, &parts[0], &parts[1], &parts[2]) == OK && parts[0] == 1 && parts[2] == 1000);
  SAME(find_pair(COLOR_RED, -1), 3);

  attron(COLOR_PAIR(3) | A_ITALIC | A_BOLD);
  attroff(A_BOLD);
  CHECK(attr_get(&attrs, &pair, NULL) == OK && attrs == (A_ITALIC | COLOR_PAIR(3)) && pair == 3);
  SAME(PAIR_NUMBER(getattrs(stdscr)), 3);
  color_set(0, &large);
  CHECK((wattr_get)(stdscr, NULL, NULL, &found) == OK && found == large);
  standend();
  bkgd('.' | COLOR_PAIR(3));
  CHECK(getbkgd(stdscr) == ('.' | COLOR_PAIR(3)) && mvinch(5, 5) == getbkgd(stdscr));
}
