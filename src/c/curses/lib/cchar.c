/* Making complex characters, and taking them apart. */
#include "library.h"

#define LAST_SHORT_PAIR 255

static int length_of(const cchar_t *cell) {
  return wcsnlen(cell->chars, CCHARW_MAX);
}

int setcchar(cchar_t *cell, const wchar_t *text, attr_t attrs, short pair, const void *opts) {
  int number = real_pair(pair, opts);
  if (!cell || !text || number < 0 || (text[0] && text[1] && wcwidth(text[0]) < 0)) return ERR;
  cchar_t made = {.attr = attrs & ~A_COLOR, .chars = {text[0]}, .ext_color = number};
  made.attr |= COLOR_PAIR(number < LAST_SHORT_PAIR ? number : LAST_SHORT_PAIR);
  for (int i = 1; text[0] && i < CCHARW_MAX && text[i] && wcwidth(text[i]) == 0; i++) made.chars[i] = text[i];
  *cell = made;
  return OK;
}

int getcchar(const cchar_t *cell, wchar_t *text, attr_t *attrs, short *pair, void *opts) {
  if (!cell) return ERR;
  int length = length_of(cell);
  if (!text) return length < CCHARW_MAX ? length + 1 : length;
  if (!attrs || !pair) return ERR;
  wmemcpy(text, cell->chars, length);
  text[length] = 0;
  *attrs = cell->attr & A_ATTRIBUTES;
  give_pair(cell->ext_color ? cell->ext_color : PAIR_NUMBER(cell->attr), pair, opts);
  return OK;
}

wchar_t *wunctrl(cchar_t *cell) {
  static wchar_t text[CCHARW_MAX + 1];
  if (!cell) return NULL;
  wchar_t first = cell->chars[0];
  wmemset(text, 0, CCHARW_MAX);
  if (first < ' ' || (first >= 0x7f && first < 0xa0)) {
    const char *spelling = unctrl(first);
    for (int i = 0; spelling[i]; i++) text[i] = (unsigned char)spelling[i];
  } else {
    wmemcpy(text, cell->chars, CCHARW_MAX);
  }
  return text;
}
