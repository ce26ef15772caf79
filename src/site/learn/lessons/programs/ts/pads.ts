import {
  COLS, cbreak, curs_set, getch, initscr, KEY_DOWN, KEY_UP,
  keypad, LINES, mvaddstr, mvwaddstr, newpad, noecho,
  prefresh, refresh, stdscr,
} from 'webcurses';
import { run } from 'webcurses/run';

run(async () => {
  initscr();
  cbreak();
  noecho();
  curs_set(0);
  keypad(stdscr, true);
  mvaddstr(0, 0, 'Sail with the arrow keys.');
  refresh();

  const sea = newpad(60, 200);
  for (let wave = 0; wave < 400; wave++) {
    mvwaddstr(sea, wave % 60, (wave * wave) % 197, '~~');
  }
  mvwaddstr(sea, 4, 18, ' The treasure lies east. ');
  mvwaddstr(sea, 20, 18, ' No, east! ');
  mvwaddstr(sea, 4, 80, ' X marks the spot ');

  const view = { top: 0, left: 0 };
  for (;;) {
    prefresh(sea, view.top, view.left, 2, 0, LINES - 1, COLS - 1);
    const key = await getch();
    if (key === KEY_UP && view.top > 0) view.top--;
    if (key === KEY_DOWN && view.top < 40) view.top++;
  }
});
