import {
  box, cbreak, curs_set, getch, initscr, mvaddstr, mvwaddstr,
  newwin, noecho, refresh, wrefresh,
} from 'webcurses';
import { run } from 'webcurses/run';

run(async () => {
  initscr();
  cbreak();
  noecho();
  curs_set(0);
  mvaddstr(1, 3, 'Press any key to feed the sheep.');
  refresh();

  // Height, width, then the top left corner.
  const barn = newwin(5, 22, 3, 3);
  const field = newwin(5, 22, 3, 28);
  box(barn, 0, 0);
  box(field, 0, 0);

  for (let fed = 0; ; fed++) {
    mvwaddstr(barn, 2, 3, `Bales left: ${50 - fed} `);
    mvwaddstr(field, 2, 3, `Happy sheep: ${fed}`);
    wrefresh(barn);
    wrefresh(field);
    await getch();
  }
});
