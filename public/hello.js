import * as c from './standalone/webcurses.js';

const SHADES = ' .:-=+*#';
const COLOURS = [52, 52, 88, 130, 166, 208, 214, 222];

function drawWaves(time) {
  for (let y = 0; y < c.LINES; y++) {
    for (let x = 0; x < c.COLS; x++) {
      const wave = Math.sin(x / 7 + time) + Math.sin(y / 3 + Math.sin(x / 11 - time) * 2);
      const level = Math.floor((wave + 2) * 1.99);
      c.mvaddch(y, x, SHADES.charCodeAt(level) | c.COLOR_PAIR(level + 1));
    }
  }
}

c.run(async () => {
  c.initscr();
  c.cbreak();
  c.noecho();
  c.curs_set(0);
  c.start_color();
  for (const [i, colour] of COLOURS.entries()) c.init_pair(i + 1, colour, c.COLOR_BLACK);

  const card = c.newwin(7, 28, (c.LINES - 7) >> 1, (c.COLS - 28) >> 1);
  c.keypad(card, true);
  c.box(card, 0, 0);
  c.mvwaddstr(card, 2, 3, 'Hello from a worker.');
  c.mvwaddstr(card, 4, 3, 'Arrows move, p pauses.');

  for (let time = 0, paused = false; ; time += paused ? 0 : 0.04) {
    drawWaves(time);
    c.wnoutrefresh(c.stdscr);
    c.touchwin(card);
    c.wtimeout(card, paused ? -1 : 80);
    const key = await c.wgetch(card); // refreshes, then waits
    const [y, x] = c.getbegyx(card);
    if (key === c.KEY_UP) c.mvwin(card, y - 1, x);
    if (key === c.KEY_DOWN) c.mvwin(card, y + 1, x);
    if (key === c.KEY_LEFT) c.mvwin(card, y, x - 2);
    if (key === c.KEY_RIGHT) c.mvwin(card, y, x + 2);
    if (key === 'p'.charCodeAt(0)) paused = !paused;
    c.touchwin(c.stdscr);
  }
});
