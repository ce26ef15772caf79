import {
  getnstr, initscr, leaveok, move, mvaddch,
  mvaddstr, napms, refresh, stdscr,
} from 'webcurses';
import { run } from 'webcurses/run';

run(async () => {
  initscr();
  mvaddstr(1, 2, 'Your name:');

  leaveok(stdscr, true);
  for (let n = 0; n < 24; n++) {
    mvaddch(5, 2 + n, '#');
    move(1, 13);
    refresh();
    await napms(100);
  }

  const name = await getnstr(16);
  mvaddstr(8, 2, `Welcome aboard, ${name}.`);
  await getnstr(0);
});
