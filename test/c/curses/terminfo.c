/* The terminfo and termcap levels. */
#include "check.h"
#include <term.h>

/* As termcap programs do, this one defines the variables itself. */
char *UP, PC;

static char output[100];

static int collect(int byte) {
  output[strlen(output)] = byte;
  return byte;
}

void terminfo(void) {
  char area[100], *next = area;
  int found;
  CHECK(setupterm("no such terminal", 1, &found) == ERR && found == 0);
  CHECK(setupterm("xterm-256color", 1, &found) == OK && found == 1);
  CHECK(auto_right_margin && !hard_copy && columns == 80 && lines == 24 && max_colors == 256 && num_labels == -1);
  CHECK(tigetflag("am") == 1 && tigetflag("cols") == -1 && tigetnum("am") == -2);
  CHECK(tigetstr("am") == (char *)-1 && !tigetstr("pln") && !plab_norm);
  CHECK(!strncmp(ttytype, "xterm-256color|", 15));
  TEXT(tparm(cursor_address, 4, 9), "\033[5;10H");
  TEXT(tiparm("%p1%d %p2%s %p2%l%d", 7, "four"), "7 four 4");
  TEXT(strfnames[5], "clear_screen");
  TEXT(strcodes[5], "cl");
  TEXT(numnames[2], "lines");
  CHECK(tputs("a$<5*>b$x\xe9", 1, collect) == OK && tputs(NULL, 1, collect) == ERR);
  TEXT(output, "ab$x\xe9");
#ifdef __webcurses__
  /* With no screen, ncurses sends these bytes to stdout. */
  CHECK(vidputs(A_BOLD, collect) == OK && strstr(output, "1m"));
#endif

  TERMINAL *first = cur_term;
  CHECK(tgetent(NULL, "no such terminal") == 0 && tgetent(NULL, "vt100") == 1);
  CHECK(tgetflag("am") == 1 && tgetnum("it") == 8 && max_colors == -1 && !tgetstr("AF", &next));
  CHECK(!strcmp(tgetstr("cm", &next), area) && next == area + strlen(area) + 1);
  CHECK(!strncmp(tgoto(area, 9, 4), "\033[5;10H", 7) && !strncmp(UP, "\033[A", 3));
  set_curterm(first);
  SAME(max_colors, 256);
}
