/* The functions that give pairs and colours as shorts. */
#include "library.h"

static void give(int value, short *place) {
  if (place) *place = value > INT16_MAX ? INT16_MAX : (short)value;
}

int pair_content(short pair, short *foreground, short *background) {
  int colors[2];
  if (extended_pair_content(pair, &colors[0], &colors[1]) == ERR) return ERR;
  give(colors[0], foreground);
  give(colors[1], background);
  return OK;
}

int color_content(short color, short *red, short *green, short *blue) {
  int parts[3];
  if (extended_color_content(color, &parts[0], &parts[1], &parts[2]) == ERR) return ERR;
  give(parts[0], red);
  give(parts[1], green);
  give(parts[2], blue);
  return OK;
}

int wattr_get(WINDOW *win, attr_t *attrs, short *pair, void *opts) {
  int value;
  if (js_window_style(win, attrs, &value) == ERR) return ERR;
  give_pair(value, pair, opts);
  return OK;
}
