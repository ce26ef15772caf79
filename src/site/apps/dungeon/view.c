/* Draws the whole game after every key. curses sends only what changed. */
#include <curses.h>
#include <string.h>

#include "dungeon.h"

enum { PANEL_LEFT = MAP_COLS + 2, PANEL_COLS = 20, ALL_COLS = PANEL_LEFT + PANEL_COLS };
enum { ALL_ROWS = MAP_ROWS + 2 + NEWS_LINES };
enum { BAR_COLS = PANEL_COLS - 4, SHADES = 4, REMEMBERED = SHADES - 1 };

/* Colour pairs. Walls and floors have one for each shade, from the torch's side to the dark. */
enum { FRAME = 1, RED, GREEN, YELLOW, CYAN, MAGENTA, WHITE, WALL_SHADE, FLOOR_SHADE = WALL_SHADE + SHADES };

static const struct {
  char letter;
  short pair;
  const char *name;
} things[TILES] = {
    [STAIRS] = {'>', WHITE, "stairs"}, [GOLD] = {'$', YELLOW, "gold"},   [POTION] = {'!', MAGENTA, "potion"},
    [SWORD] = {'/', CYAN, "sword"},    [SHIELD] = {']', CYAN, "shield"}, [LANTERN] = {'*', YELLOW, "the lantern"},
};

static const short monster_pairs[KINDS] = {RED, MAGENTA, GREEN, WHITE, GREEN, CYAN, RED};

void choose_colours(void) {
  static const short inks[] = {COLOR_RED, COLOR_GREEN, COLOR_YELLOW, COLOR_CYAN, COLOR_MAGENTA, COLOR_WHITE};
  static const short walls[SHADES] = {179, 137, 94, 241}, floors[SHADES] = {222, 179, 137, 242};
  if (start_color() == ERR) return;
  short paper = use_default_colors() == OK ? -1 : COLOR_BLACK;
  bool rich = COLORS >= 256 && COLORS < 1 << 24;
  init_pair(FRAME, rich ? 245 : COLOR_WHITE, paper);
  for (short pair = RED; pair <= WHITE; pair++) init_pair(pair, inks[pair - RED], paper);
  for (short shade = 0; shade < SHADES; shade++) {
    short plain = shade == REMEMBERED ? COLOR_BLUE : COLOR_YELLOW;
    init_pair(WALL_SHADE + shade, rich ? walls[shade] : plain, paper);
    init_pair(FLOOR_SHADE + shade, rich ? floors[shade] : plain, paper);
  }
}

static chtype bright(char letter, short pair) { return (chtype)letter | COLOR_PAIR(pair) | A_BOLD; }

static chtype monster_look(const Monster *monster) {
  return bright(species[monster->kind].letter, monster_pairs[monster->kind]);
}

static chtype tile_look(const Game *game, Point at) {
  Tile tile = game->tiles[at.y][at.x];
  if (!game->seen[at.y][at.x] || tile == ROCK) return ' ';
  int distance = distance_squared(game->hero.at, at);
  int shade = !in_sight(game, at) ? REMEMBERED : distance <= 25 ? 0 : distance <= 72 ? 1 : 2;
  if (tile == WALL) return ACS_CKBOARD | COLOR_PAIR(WALL_SHADE + shade);
  if (tile == FLOOR) return ACS_BULLET | COLOR_PAIR(FLOOR_SHADE + shade);
  return bright(things[tile].letter, things[tile].pair);
}

static void frame(WINDOW *win, const char *title) {
  wattrset(win, COLOR_PAIR(FRAME));
  box(win, 0, 0);
  wattrset(win, COLOR_PAIR(YELLOW) | A_BOLD);
  mvwprintw(win, 0, 2, " %s ", title);
  wattrset(win, A_NORMAL);
}

static void draw_map(WINDOW *win, const Game *game) {
  static const char *const floors[LAST_DEPTH] = {"The cellars", "The old mine", "The warrens",
                                                 "The crypt",   "The deep halls", "The lair"};
  frame(win, floors[game->depth - 1]);
  for (int y = 0; y < MAP_ROWS; y++)
    for (int x = 0; x < MAP_COLS; x++) mvwaddch(win, y + 1, x + 1, tile_look(game, (Point){y, x}));
  for (const Monster *monster = game->monsters; monster < game->monsters + game->monster_count; monster++)
    if (in_sight(game, monster->at)) mvwaddch(win, monster->at.y + 1, monster->at.x + 1, monster_look(monster));
  mvwaddch(win, game->hero.at.y + 1, game->hero.at.x + 1, bright('@', game->state == DEAD ? RED : WHITE));
}

static void draw_bar(WINDOW *win, int cols, int value, int most, short pair) {
  int filled = (value * cols + most - 1) / most;
  for (int i = 0; i < cols; i++)
    waddch(win, i < filled ? ' ' | A_REVERSE | COLOR_PAIR(pair) : ACS_CKBOARD | COLOR_PAIR(WALL_SHADE + REMEMBERED));
}

static void draw_figure(WINDOW *win, int y, const char *name, int value, int most) {
  char figure[32];
  snprintf(figure, sizeof figure, most ? "%d/%d" : "%d", value, most);
  mvwprintw(win, y, 2, "%-8s%*s", name, BAR_COLS - 8, figure);
  wmove(win, y + 1, 2);
}

/* Names what the torch shows, from row `y` down: the monsters, then each kind of thing. */
static void draw_key(WINDOW *win, int y, const Game *game) {
  for (const Monster *monster = game->monsters; monster < game->monsters + game->monster_count; monster++) {
    if (y > MAP_ROWS || !in_sight(game, monster->at)) continue;
    mvwaddch(win, y++, 2, monster_look(monster));
    wprintw(win, " %-9s", species[monster->kind].name);
    draw_bar(win, BAR_COLS - 11, monster->health, species[monster->kind].health, RED);
  }
  bool named[TILES] = {false};
  for (int cell = 0; cell < MAP_ROWS * MAP_COLS && y <= MAP_ROWS; cell++) {
    Point at = {cell / MAP_COLS, cell % MAP_COLS};
    Tile tile = game->tiles[at.y][at.x];
    if (tile <= FLOOR || named[tile] || !in_sight(game, at)) continue;
    named[tile] = true;
    mvwaddch(win, y++, 2, tile_look(game, at));
    wprintw(win, " %s", things[tile].name);
  }
}

static void draw_panel(WINDOW *win, const Game *game) {
  const Hero *hero = &game->hero;
  frame(win, "You");
  draw_figure(win, 1, "Health", hero->health, hero->most_health);
  draw_bar(win, BAR_COLS, hero->health, hero->most_health, 3 * hero->health > hero->most_health ? GREEN : RED);
  draw_figure(win, 3, "Level", hero->level, 0);
  draw_bar(win, BAR_COLS, hero->experience, experience_needed(hero), CYAN);
  draw_figure(win, 6, "Attack", hero->attack, 0);
  draw_figure(win, 7, "Defence", hero->defence, 0);
  draw_figure(win, 8, "Potions", hero->potions, 0);
  draw_figure(win, 9, "Gold", hero->gold, 0);
  draw_figure(win, 10, "Floor", game->depth, LAST_DEPTH);
  draw_figure(win, 11, "Turn", game->turn, 0);
  draw_key(win, 13, game);
}

void draw(const Game *game) {
  erase();
  if (LINES < ALL_ROWS || COLS < ALL_COLS) {
    printw("The dungeon needs %d columns and %d rows.", ALL_COLS, ALL_ROWS);
    return;
  }
  int top = (LINES - ALL_ROWS) / 2, left = (COLS - ALL_COLS) / 2;
  WINDOW *map = derwin(stdscr, MAP_ROWS + 2, PANEL_LEFT, top, left);
  WINDOW *panel = derwin(stdscr, MAP_ROWS + 2, PANEL_COLS, top, left + PANEL_LEFT);
  draw_map(map, game);
  draw_panel(panel, game);
  delwin(map);
  delwin(panel);
  for (int line = 0; line < NEWS_LINES; line++) {
    attrset(line == NEWS_LINES - 1 ? A_NORMAL : COLOR_PAIR(FRAME));
    mvaddstr(top + MAP_ROWS + 2 + line, left + 1, game->news[line]);
  }
}

/* A box of centred lines over the map. The list ends with NULL. */
void draw_notice(const char *title, const char *const lines[]) {
  enum { NOTICE_COLS = 48 };
  int count = 0;
  while (lines[count]) count++;
  int top = (LINES - NEWS_LINES - count - 4) / 2, left = (COLS - PANEL_COLS - NOTICE_COLS) / 2;
  WINDOW *win = derwin(stdscr, count + 4, NOTICE_COLS, top, left);
  if (!win) return;
  werase(win);
  frame(win, title);
  for (int i = 0; i < count; i++) mvwaddstr(win, 2 + i, (NOTICE_COLS - (int)strlen(lines[i])) / 2, lines[i]);
  delwin(win);
}
