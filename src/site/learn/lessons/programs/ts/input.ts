import {
  cbreak, erase, getch, initscr, KEY_LEFT,
  KEY_RIGHT, keyname, keypad, mvaddch, mvaddstr,
  nl, noecho, stdscr,
} from 'webcurses';
import { run } from 'webcurses/run';

run(async () => {
  initscr();
  cbreak();
  noecho();
  keypad(stdscr, true);
  nl();

  let [y, x] = [6, 16];
  let note = 'Try the arrows, then Enter.';
  for (;;) {
    erase();
    mvaddch(y, x, '@');
    mvaddstr(0, 0, note);

    const key = await getch();
    note = `Key ${key} is ${keyname(key)}`;
    if (key === KEY_LEFT) x--;
    if (key === KEY_RIGHT) x++;
  }
});
