/* Setting a terminal up without a screen, and sending it capabilities. */
#include "library.h"

int setupterm(const char *type, int file UNUSED, int *found) {
  int result = js_set_up_terminal(__curses_prepare(type), !found);
  if (found) *found = result == OK;
  return result;
}

/* The length of the delay, such as `$<5*>`, that `text` starts with, or 0. */
static size_t delay_at(const char *text) {
  if (text[0] != '$' || text[1] != '<') return 0;
  size_t end = 2 + strspn(text + 2, "0123456789.*/");
  return end > 2 && text[end] == '>' ? end + 1 : 0;
}

/* No padding is sent. A delay that ends in `/` is meant to be seen, as in a flash, so it is slept. */
int tputs(const char *text, int lines UNUSED, NCURSES_OUTC put) {
  if (!text || text == (char *)-1 || !put) return ERR;
  while (*text) {
    size_t delay = delay_at(text);
    if (!delay) put((unsigned char)*text++);
    else if (memchr(text, '/', delay)) delay_output(atoi(text + 2));
    text += delay;
  }
  return OK;
}

int mcprint(char *data, int length) {
  const char *counted = tigetstr("mc5p"), *on = tigetstr("mc5"), *off = tigetstr("mc4");
  if (!cur_term || !data || length < 0 || !(counted || (on && off))) {
    errno = ENODEV;
    return ERR;
  }
  putp(counted ? tiparm(counted, length) : on);
  int sent = fwrite(data, 1, length, stdout);
  if (!counted) putp(off);
  return fflush(stdout) == 0 ? sent : ERR;
}

TERMTYPE *__curses_capabilities(void) {
  enum { COLUMNS_AT = 0, LINES_AT = 2 };
  static TERMTYPE values;
  static TERMINAL *described;
  if (described != cur_term) {
    described = cur_term;
    for (int i = 0; i < BOOLCOUNT; i++) values.Booleans[i] = tigetflag(boolnames[i]) > 0;
    for (int i = 0; i < NUMCOUNT; i++) values.Numbers[i] = tigetnum(numnames[i]);
    for (int i = 0; i < STRCOUNT; i++) values.Strings[i] = cur_term ? tigetstr(strnames[i]) : NULL;
  }
  values.Numbers[COLUMNS_AT] = tigetnum("cols");
  values.Numbers[LINES_AT] = tigetnum("lines");
  return &values;
}
