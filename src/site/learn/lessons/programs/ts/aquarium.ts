import {
  box, COLOR_CYAN, COLOR_PAIR, COLOR_YELLOW, COLS, cbreak,
  color_set, curs_set, erase, getch, init_pair, initscr, LINES,
  mvaddch, mvaddstr, noecho, start_color, stdscr, timeout,
  use_default_colors,
} from 'webcurses';
import { run } from 'webcurses/run';

interface Fish {
  y: number;
  x: number;
  speed: number;
}

const random = (limit: number) => Math.floor(Math.random() * limit);

function hatch(): Fish {
  const speed = (1 + random(3)) / 3;
  return { y: 2 + random(LINES - 4), x: 2 + random(COLS - 9), speed };
}

run(async () => {
  initscr();
  cbreak();
  noecho();
  curs_set(0);
  timeout(120);
  start_color();
  use_default_colors();
  init_pair(1, COLOR_CYAN, -1);
  init_pair(2, COLOR_YELLOW, -1);

  const school = Array.from({ length: 6 }, hatch);
  for (let tick = 0; ; tick++) {
    erase();
    box(stdscr, 0, 0);
    mvaddstr(0, 2, ' Aquarium: f adds a fish, q quits ');
    const bubble = 'o'.charCodeAt(0) | COLOR_PAIR(1);
    mvaddch(LINES - 2 - (tick % (LINES - 2)), 12, bubble);

    color_set(2);
    for (const fish of school) {
      fish.x += fish.speed;
      if (fish.x < 2 || fish.x > COLS - 7) fish.speed *= -1;
      const body = fish.speed > 0 ? '><))>' : '<((><';
      mvaddstr(fish.y, Math.floor(fish.x), body);
    }
    color_set(0);

    const key = String.fromCharCode(await getch());
    if (key === 'f') school.push(hatch());
    if (key === 'q') return;
  }
});
