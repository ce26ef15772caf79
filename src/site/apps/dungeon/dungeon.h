/* A dungeon crawl. On a computer with ncurses: gcc *.c -lncurses -o dungeon */
#ifndef DUNGEON_H
#define DUNGEON_H

#include <stdbool.h>

enum { MAP_ROWS = 18, MAP_COLS = 58, LAST_DEPTH = 6, MOST_MONSTERS = 16, NEWS_LINES = 3, NEWS_WIDTH = 78 };

typedef enum { ROCK, WALL, FLOOR, STAIRS, GOLD, POTION, SWORD, SHIELD, LANTERN, TILES } Tile;
typedef enum { RAT, BAT, GOBLIN, SKELETON, TROLL, WRAITH, DRAGON, KINDS } Kind;
typedef enum { PLAYING, DEAD, WON } State;

typedef struct {
  int y, x;
} Point;

typedef struct {
  const char *name;
  char letter;
  int health, attack, worth;
} Species;

typedef struct {
  Point at;
  int kind, health, awake;
} Monster;

typedef struct {
  Point at;
  int health, most_health, attack, defence, level, experience, gold, potions;
} Hero;

/* It holds no pointers, so the saved game is just its bytes. */
typedef struct {
  unsigned seed;
  int state, depth, turn, monster_count;
  Hero hero;
  Monster monsters[MOST_MONSTERS];
  unsigned char tiles[MAP_ROWS][MAP_COLS], seen[MAP_ROWS][MAP_COLS];
  char news[NEWS_LINES][NEWS_WIDTH];
} Game;

/* level.c */
int roll(Game *game, int least, int most);
int distance_squared(Point a, Point b);
bool is_open(const Game *game, Point at);
bool in_sight(const Game *game, Point at);
Monster *monster_at(Game *game, Point at);
void dig_level(Game *game);
void look_around(Game *game);

/* rules.c */
extern const Species species[KINDS];
int experience_needed(const Hero *hero);
void tell(Game *game, const char *format, ...);
void new_game(Game *game, unsigned seed);
void step(Game *game, int down, int right);
void drink(Game *game);

/* save.c */
bool save_game(const Game *game);
bool load_game(Game *game);

/* view.c */
void choose_colours(void);
void draw(const Game *game);
void draw_notice(const char *title, const char *const lines[]);

#endif
