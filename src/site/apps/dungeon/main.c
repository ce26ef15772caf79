/* A dungeon crawl. The game is saved after every key, and `dungeon SEED` digs the same floors each time. */
#include <curses.h>
#include <locale.h>
#include <stdlib.h>
#include <time.h>

#include "dungeon.h"

static const char *const WELCOME[] = {
    "A dragon has taken the town's last lantern.",
    "Go down and bring it back.",
    "",
    "Arrows walk and fight. Space waits.",
    "p drinks a potion. q leaves, for now.",
    "",
    "Press Enter to begin.",
    NULL,
};

static int ask(const Game *game, const char *title, const char *const lines[]) {
  int key;
  do {
    draw(game);
    draw_notice(title, lines);
  } while ((key = getch()) == KEY_RESIZE);
  return key;
}

static bool wants_another(const Game *game) {
  char score[64];
  snprintf(score, sizeof score, "Floor %d, with %d gold, in %d turns.", game->depth, game->hero.gold, game->turn);
  const char *const lines[] = {score, "", "Enter plays again. q leaves.", NULL};
  for (;;) {
    int key = ask(game, game->state == WON ? "The lantern is yours" : "Here you lie", lines);
    if (key == '\n' || key == 'q' || key == ERR) return key == '\n';
  }
}

static bool gives_up(const Game *game) {
  const char *const lines[] = {"Give up this game for a new one?", "", "y does. Any other key goes on.", NULL};
  return ask(game, "New game", lines) == 'y';
}

/* Returns whether to go on. */
static bool play_key(Game *game) {
  if (game->state != PLAYING) {
    if (!wants_another(game)) return false;
    new_game(game, game->seed);
  }
  draw(game);
  switch (getch()) {
    case KEY_LEFT:  case 'h': step(game, 0, -1); break;
    case KEY_DOWN:  case 'j': step(game, 1, 0);  break;
    case KEY_UP:    case 'k': step(game, -1, 0); break;
    case KEY_RIGHT: case 'l': step(game, 0, 1);  break;
    case ' ':       case '.': step(game, 0, 0);  break;
    case 'p': drink(game); break;
    case 'n': if (gives_up(game)) new_game(game, game->seed); break;
    case 'q': case ERR: return false;
  }
  return true;
}

int main(int argc, char *argv[]) {
  setlocale(LC_ALL, "");
  initscr();
  cbreak();
  noecho();
  curs_set(0);
  keypad(stdscr, TRUE);
  choose_colours();

  Game game;
  if (load_game(&game) && game.state == PLAYING) {
    tell(&game, "Welcome back. Your game is as you left it.");
  } else {
    new_game(&game, argc > 1 ? strtoul(argv[1], NULL, 10) : (unsigned long)time(NULL));
    ask(&game, "The Last Lantern", WELCOME);
  }
  while (play_key(&game))
    if (!save_game(&game)) tell(&game, "The game could not be saved. Is your home folder writable?");
  endwin();
  return 0;
}
