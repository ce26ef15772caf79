import {
  box, cbreak, curs_set, doupdate, getch, initscr, mvaddstr,
  mvwaddstr, newwin, noecho,
} from 'webcurses';
import { new_panel, update_panels } from 'webcurses/panel';
import { run } from 'webcurses/run';

const notes = ['Buy more jam', 'Feed the sheep', 'Learn curses'];

run(async () => {
  initscr();
  cbreak();
  noecho();
  curs_set(0);
  mvaddstr(0, 2, 'Press 1, 2 or 3 to pick a card.');

  const cards = notes.map((note, n) => {
    const win = newwin(6, 24, 2 + n * 2, 4 + n * 9);
    box(win, 0, 0);
    mvwaddstr(win, 0, 2, ` Card ${n + 1} `);
    mvwaddstr(win, 3, 7, note);
    return new_panel(win);
  });

  for (;;) {
    update_panels();
    doupdate();
    const digit = (await getch()) - '0'.charCodeAt(0);
    const card = cards[digit - 1];
    if (!card) continue;
    mvaddstr(0, 36, `You picked ${digit}.`);
  }
});
