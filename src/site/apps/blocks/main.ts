// Falling blocks. One loop serves both the keys and the clock: getch waits only until the piece is next due to fall.
import * as c from 'webcurses';
import { run } from 'webcurses/run';
import { Game } from './game.ts';
import { View } from './view.ts';

const SPACE = 32;
const PAUSE = 'p'.charCodeAt(0);
const QUIT = 'q'.charCodeAt(0);
const TAB = 9;

let best = 0;

/** Shows a notice until a key is pressed, and says whether the player wants to go on. */
async function wait(view: View, game: Game, notice: string[]): Promise<boolean> {
  view.draw(game, best, notice);
  c.timeout(-1);
  let key = await c.getch();
  while (key === c.KEY_RESIZE) key = await c.getch();
  return key !== QUIT;
}

async function land(view: View, game: Game): Promise<void> {
  game.settle();
  if (game.fullRows.length > 0) {
    view.draw(game, best, []);
    await view.wipe(game.fullRows);
  }
  game.advance();
  best = Math.max(best, game.score);
}

/** Plays one game, and says whether it ran to its end. */
async function play(view: View, game: Game): Promise<boolean> {
  let due = performance.now() + game.interval;
  while (!game.over) {
    view.draw(game, best, []);
    c.timeout(Math.max(0, Math.ceil(due - performance.now())));
    const key = await c.getch();

    if (key === QUIT) return false;
    if (key === c.KEY_LEFT) game.shift(0, -1);
    else if (key === c.KEY_RIGHT) game.shift(0, 1);
    else if (key === c.KEY_UP) game.turn();
    else if (key === PAUSE && !(await wait(view, game, ['PAUSED', 'Press a key']))) return false;

    // A touch screen's key bar has Tab but no space bar.
    const dropped = key === SPACE || key === TAB;
    const falls = key === c.ERR || key === c.KEY_DOWN;
    if (dropped || (falls && !game.shift(1, 0))) await land(view, game);
    if (dropped || falls || key === PAUSE) due = performance.now() + game.interval;
  }
  return true;
}

run(async () => {
  c.initscr();
  c.cbreak();
  c.noecho();
  c.keypad(c.stdscr, true);
  c.curs_set(0);

  const view = new View();
  let game = new Game();
  if (!(await wait(view, game, ['READY', 'Press a key', 'to start']))) return;
  while (await play(view, game)) {
    // Let the player's last frantic keys go by, so that they do not start another game.
    view.draw(game, best, ['GAME OVER']);
    await c.napms(800);
    c.flushinp();
    if (!(await wait(view, game, ['GAME OVER', 'Press a key', 'to play again']))) return;
    game = new Game();
  }
});
