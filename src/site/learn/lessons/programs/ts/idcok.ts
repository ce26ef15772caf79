import {
  addch, COLS, cbreak, getch, idcok, initscr, move,
  mvaddstr, napms, noecho, refresh, stdscr,
} from 'webcurses';
import { run } from 'webcurses/run';

const ticker = 'Wool up 3, turnips down 12, jam steady. ';

run(async () => {
  initscr();
  cbreak();
  noecho();
  idcok(stdscr, true);

  for (let n = 0; n < 30; n++) {
    const text = ticker.repeat(3).slice(n, n + COLS);
    mvaddstr(1, 0, text);
    refresh();
    await napms(80);
  }

  mvaddstr(4, 0, 'Type an adjective:');
  mvaddstr(6, 0, 'The fox jumps over the dog');
  for (let x = 4; ; x++) {
    move(6, x);
    const key = await getch();
    addch(key);
  }
});
