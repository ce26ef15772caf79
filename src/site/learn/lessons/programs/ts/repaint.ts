import {
  cbreak, clearok, getch, immedok, initscr, mvaddstr,
  napms, noecho, putp, refresh, stdscr, touchwin,
} from 'webcurses';
import { run } from 'webcurses/run';

// Scribbles on the terminal behind curses' back.
function noise(): void {
  putp('\x1b7\x1b[3;6H#%&@!~#\x1b8');
}

run(async () => {
  initscr();
  cbreak();
  noecho();

  // No refresh in this loop.
  immedok(stdscr, true);
  const steps = ['Dial', 'Screech', 'Log in', 'Read mail'];
  for (const [n, step] of steps.entries()) {
    mvaddstr(n + 1, 2, `${step}... done`);
    await napms(400);
  }
  immedok(stdscr, false);

  noise();
  mvaddstr(7, 2, 'n: more noise   r: repair');
  refresh();
  await napms(1200);
  clearok(stdscr, true);
  refresh();

  for (;;) {
    const key = String.fromCharCode(await getch());
    if (key === 'n') noise();
    if (key === 'r') touchwin(stdscr);
    refresh();
  }
});
