/* The termcap functions that keep things in the program's memory. */
#include "library.h"
#include <termcap.h>
#include <termios.h>

char PC, *UP, *BC;
short ospeed;

int tgetent(char *buffer UNUSED, const char *type) {
  int found;
  if (setupterm(type, 1, &found) == OK) {
    const char *pad = tigetstr("pad");
    PC = pad ? *pad : 0;
    UP = tigetstr("cuu1");
    BC = tigetstr("OTbc");
    ospeed = B38400;
  }
  return found;
}

char *tgetstr(const char *code, char **area) {
  char *text = js_termcap_string(code);
  if (!text || !area || !*area) return text;
  text = strcpy(*area, text);
  *area += strlen(text) + 1;
  return text;
}
