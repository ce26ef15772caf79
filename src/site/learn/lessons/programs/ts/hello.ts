import { getch, initscr, mvaddstr } from 'webcurses';
import { run } from 'webcurses/run';

run(async () => {
  initscr();

  const greeting = 'Hello, terminal!';
  const y = 0;
  const x = 0;
  mvaddstr(y, x, greeting);

  // Wait for Enter. When this function returns,
  // the program is over.
  await getch();
});
