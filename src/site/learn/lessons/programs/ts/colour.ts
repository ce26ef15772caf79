import {
  A_REVERSE, attroff, attron, COLOR_GREEN, COLOR_PAIR, getch,
  init_pair, initscr, mvaddstr, start_color, use_default_colors,
} from 'webcurses';
import { run } from 'webcurses/run';

run(async () => {
  initscr();
  start_color();
  use_default_colors();
  init_pair(1, COLOR_GREEN, -1);

  attron(A_REVERSE);
  mvaddstr(1, 2, ' Pre-flight checks ');
  attroff(A_REVERSE);

  attron(COLOR_PAIR(1));
  mvaddstr(3, 2, 'GOOD');
  mvaddstr(4, 2, 'GOOD');
  attroff(COLOR_PAIR(1));

  mvaddstr(5, 2, 'FAIL');

  mvaddstr(3, 8, 'Fuel');
  mvaddstr(4, 8, 'Oxygen');
  mvaddstr(5, 8, 'Coffee machine');
  await getch();
});
