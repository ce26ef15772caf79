#include <form.h>
#include <stdlib.h>

int main(void) {
  initscr();
  cbreak();
  noecho();
  keypad(stdscr, TRUE);

  // Height, width, row, column, hidden rows, spare buffers.
  FIELD *name = new_field(1, 20, 1, 10, 0, 0);
  FIELD *seats = new_field(1, 4, 3, 10, 0, 0);
  set_field_back(name, A_UNDERLINE);
  set_field_back(seats, A_UNDERLINE);

  FIELD *fields[] = {name, seats, NULL};
  FORM *form = new_form(fields);
  post_form(form);
  mvaddstr(1, 2, "Name");
  mvaddstr(3, 2, "Seats");
  mvaddstr(6, 2, "Tab: next field   Enter: book");

  for (;;) {
    pos_form_cursor(form);
    int key = getch();
    if (key == '\t') form_driver(form, REQ_NEXT_FIELD);
    else if (key == KEY_BACKSPACE) form_driver(form, REQ_DEL_PREV);
    else if (key != '\n') form_driver(form, key);
    else {
      bool valid = form_driver(form, REQ_VALIDATION) == E_OK;
      int count = atoi(field_buffer(seats, 0));
      if (valid) mvprintw(8, 2, "Booked %d.", count);
      else mvaddstr(8, 2, "No such table.");
      clrtoeol();
    }
  }
}
