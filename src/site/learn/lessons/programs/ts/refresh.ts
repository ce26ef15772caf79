import { getch, initscr, mvaddstr, napms } from 'webcurses';
import { run } from 'webcurses/run';

run(async () => {
  initscr();

  for (let count = 5; count > 0; count--) {
    mvaddstr(2, 4, `Launch in ${count}`);
    await napms(400);
  }

  mvaddstr(4, 4, 'Lift-off!');
  await getch();
});
