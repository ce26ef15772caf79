import {
  addstr, cbreak, getch, initscr, LINES, move,
  mvaddstr, napms, noecho, refresh, scrollok, stdscr,
} from 'webcurses';
import { run } from 'webcurses/run';

const sights = ['a whale', 'fog', 'an island', 'gulls'];

run(async () => {
  initscr();
  cbreak();
  noecho();
  mvaddstr(0, 0, "== Ship's log ==");
  mvaddstr(LINES - 1, 0, '== Any key: sail on ==');

  scrollok(stdscr, true);
  move(1, 0);
  addstr('Left the harbour');

  for (let day = 1; ; day++) {
    addstr(`\nDay ${day}: saw ${sights[day % 4]}`);
    refresh();
    await (day < 15 ? napms(150) : getch());
  }
});
