/* What programs may call or pass beside the libraries' functions. Each has a twin in helpers.mjs, which explains it. */
#include "player.h"

void queue_click(int y, int x, mmask_t bstate) { ungetmouse(&(MEVENT){ .y = y, .x = x, .bstate = bstate }); }

bool click_waits(WINDOW *win) {
  MEVENT event;
  return wgetch(win) == KEY_MOUSE && getmouse(&event) == OK;
}

char *field_text(FIELD *field) {
  char *text = strdup(field_buffer(field, 0));
  for (int end = strlen(text); end && text[end - 1] == ' ';) text[--end] = 0;
  return text;
}

static void noteMenu(const char *name, MENU *menu) {
  printf("%s(%d,%d", name, item_index(current_item(menu)), top_row(menu));
  performHeld();
  printf(") ");
}
void itemInit(MENU *menu) { noteMenu(__func__, menu); }
void itemTerm(MENU *menu) { noteMenu(__func__, menu); }
void menuInit(MENU *menu) { noteMenu(__func__, menu); }
void menuTerm(MENU *menu) { noteMenu(__func__, menu); }

static void noteForm(const char *name, FORM *form) {
  printf("%s(%d,%d) ", name, form_page(form), field_index(current_field(form)));
}
void formInit(FORM *form) { noteForm(__func__, form); }
void formTerm(FORM *form) { noteForm(__func__, form); }
void fieldInit(FORM *form) { noteForm(__func__, form); }
void fieldTerm(FORM *form) { noteForm(__func__, form); }

void meddle(FORM *form) {
  printf("meddle(%d,%d,%d,%d,%d) ",
    form_driver(form, 'x'), unpost_form(form), set_form_page(form, 0), post_form(form), free_form(form));
}
void highlight(FORM *form) { set_field_back(current_field(form), A_REVERSE); }
void dim(FORM *form) { set_field_back(current_field(form), A_UNDERLINE); }

static long noteStep(const char *name, long step) { return printf("%s(%ld) ", name, step), step; }
long makeStep(va_list *args) { return noteStep(__func__, va_arg(*args, int)); }
long copyStep(long step) { return noteStep(__func__, step); }
void freeStep(long step) { noteStep(__func__, step); }

static bool add(FIELD *field, long step) {
  char text[32];
  long value = atoi(field_buffer(field, 0)) + step;
  sprintf(text, "%ld", value);
  return value >= 0 && set_field_buffer(field, 0, text) == E_OK;
}
bool isMultiple(FIELD *field, long step) { return atoi(field_buffer(field, 0)) % step == 0; }
bool isDigit(int c) { return c >= '0' && c <= '9'; }
bool nextMultiple(FIELD *field, long step) { return add(field, step); }
bool previousMultiple(FIELD *field, long step) { return add(field, -step); }
