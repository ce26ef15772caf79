import {
  A_UNDERLINE, cbreak, clrtoeol, getch, initscr, KEY_BACKSPACE,
  keypad, mvaddstr, noecho, stdscr,
} from 'webcurses';
import {
  E_OK, field_buffer, form_driver, new_field, new_form,
  pos_form_cursor, post_form, REQ_DEL_PREV, REQ_NEXT_FIELD,
  REQ_VALIDATION, set_field_back,
} from 'webcurses/form';
import { run } from 'webcurses/run';

run(async () => {
  initscr();
  cbreak();
  noecho();
  keypad(stdscr, true);

  // Height, width, row, column, hidden rows, spare buffers.
  const name = new_field(1, 20, 1, 10, 0, 0);
  const seats = new_field(1, 4, 3, 10, 0, 0);
  set_field_back(name, A_UNDERLINE);
  set_field_back(seats, A_UNDERLINE);

  const form = new_form([name, seats]);
  post_form(form);
  mvaddstr(1, 2, 'Name');
  mvaddstr(3, 2, 'Seats');
  mvaddstr(6, 2, 'Tab: next field   Enter: book');

  for (;;) {
    pos_form_cursor(form);
    const key = await getch();
    if (key === 9) form_driver(form, REQ_NEXT_FIELD);
    else if (key === KEY_BACKSPACE) form_driver(form, REQ_DEL_PREV);
    else if (key !== 10) form_driver(form, key);
    else {
      const valid = form_driver(form, REQ_VALIDATION) === E_OK;
      const count = field_buffer(seats, 0)?.trim();
      mvaddstr(8, 2, valid ? `Booked ${count}.` : 'No such table.');
      clrtoeol();
    }
  }
});
