/* The shape of a level: digging it, filling it, and what can be seen of it. */
#include <stdlib.h>
#include <string.h>

#include "dungeon.h"

enum { MOST_ROOMS = 9, LIGHT = 12 };

typedef struct {
  int top, left, bottom, right;
} Room;

/* The generator's state is saved with the game, so loading it again never changes the dice. */
int roll(Game *game, int least, int most) {
  game->seed = game->seed * 1664525u + 1013904223u;
  return least + (int)(game->seed >> 16) % (most - least + 1);
}

/* A cell is about twice as tall as it is wide. */
int distance_squared(Point a, Point b) { return 4 * (a.y - b.y) * (a.y - b.y) + (a.x - b.x) * (a.x - b.x); }

bool is_open(const Game *game, Point at) {
  return at.y >= 0 && at.y < MAP_ROWS && at.x >= 0 && at.x < MAP_COLS && game->tiles[at.y][at.x] >= FLOOR;
}

Monster *monster_at(Game *game, Point at) {
  for (int i = 0; i < game->monster_count; i++)
    if (distance_squared(game->monsters[i].at, at) == 0) return &game->monsters[i];
  return NULL;
}

static bool line_is_clear(const Game *game, Point from, Point to) {
  int down = to.y - from.y, right = to.x - from.x;
  int steps = abs(down) > abs(right) ? abs(down) : abs(right);
  for (int i = 1; i < steps; i++) {
    Point at = {from.y + down * i / steps, from.x + right * i / steps};
    if (!is_open(game, at)) return false;
  }
  return true;
}

bool in_sight(const Game *game, Point at) {
  Point eye = game->hero.at;
  return distance_squared(eye, at) <= LIGHT * LIGHT && (line_is_clear(game, eye, at) || line_is_clear(game, at, eye));
}

void look_around(Game *game) {
  for (int y = 0; y < MAP_ROWS; y++)
    for (int x = 0; x < MAP_COLS; x++)
      if (in_sight(game, (Point){y, x})) game->seen[y][x] = true;
}

/* Makes floor of a rectangle, with walls wherever it meets rock. */
static void carve(Game *game, Room room) {
  for (int y = room.top - 1; y <= room.bottom + 1; y++)
    for (int x = room.left - 1; x <= room.right + 1; x++) {
      bool inside = y >= room.top && y <= room.bottom && x >= room.left && x <= room.right;
      if (inside || game->tiles[y][x] == ROCK) game->tiles[y][x] = inside ? FLOOR : WALL;
    }
}

static Room between(Point a, Point b) {
  return (Room){a.y < b.y ? a.y : b.y, a.x < b.x ? a.x : b.x, a.y > b.y ? a.y : b.y, a.x > b.x ? a.x : b.x};
}

static Point middle(Room room) { return (Point){(room.top + room.bottom) / 2, (room.left + room.right) / 2}; }

static bool overlap(Room a, Room b) {
  return a.top <= b.bottom + 2 && b.top <= a.bottom + 2 && a.left <= b.right + 3 && b.left <= a.right + 3;
}

static int leftmost_first(const void *a, const void *b) {
  const Room *first = a, *second = b;
  return first->left != second->left ? first->left - second->left : first->top - second->top;
}

static int place_rooms(Game *game, Room rooms[]) {
  int count = 0;
  for (int tries = 0; count < MOST_ROOMS && (tries < 200 || count < 2); tries++) {
    int rows = roll(game, 3, 5), cols = roll(game, 6, 12);
    int top = roll(game, 1, MAP_ROWS - 1 - rows), left = roll(game, 1, MAP_COLS - 1 - cols);
    rooms[count] = (Room){top, left, top + rows - 1, left + cols - 1};
    int other = 0;
    while (other < count && !overlap(rooms[other], rooms[count])) other++;
    if (other == count) count++;
  }
  qsort(rooms, count, sizeof *rooms, leftmost_first);
  return count;
}

/* A bare spot in any room but the first, where the hero arrives. Gives false if it hit on a taken one. */
static bool find_spot(Game *game, const Room rooms[], int count, Point *at) {
  Room room = rooms[roll(game, 1, count - 1)];
  at->y = roll(game, room.top, room.bottom);
  at->x = roll(game, room.left, room.right);
  return game->tiles[at->y][at->x] == FLOOR && !monster_at(game, *at);
}

static void add_monster(Game *game, int kind, Point at) {
  game->monsters[game->monster_count++] = (Monster){at, kind, species[kind].health, false};
}

static void furnish(Game *game, const Room rooms[], int count) {
  static const Tile treasures[] = {SWORD, SHIELD, POTION, POTION, GOLD, GOLD, GOLD, GOLD, GOLD};
  Point goal = middle(rooms[count - 1]), at;
  game->tiles[goal.y][goal.x] = game->depth == LAST_DEPTH ? LANTERN : STAIRS;
  if (game->depth == LAST_DEPTH) add_monster(game, DRAGON, goal);
  for (size_t i = 0; i < sizeof treasures / sizeof *treasures; i++)
    if (find_spot(game, rooms, count, &at)) game->tiles[at.y][at.x] = treasures[i];
  for (int i = 0; i < 6 + game->depth; i++) {
    int kind = game->depth + roll(game, -2, 0);
    if (find_spot(game, rooms, count, &at)) add_monster(game, kind < RAT ? RAT : kind > WRAITH ? WRAITH : kind, at);
  }
}

void dig_level(Game *game) {
  memset(game->tiles, ROCK, sizeof game->tiles);
  memset(game->seen, false, sizeof game->seen);
  game->monster_count = 0;

  Room rooms[MOST_ROOMS];
  int count = place_rooms(game, rooms);
  for (int i = 0; i < count; i++) carve(game, rooms[i]);
  for (int i = 1; i < count; i++) {
    Point from = middle(rooms[i - 1]), to = middle(rooms[i]), corner = {from.y, to.x};
    carve(game, between(from, corner));
    carve(game, between(corner, to));
  }
  game->hero.at = middle(rooms[0]);
  furnish(game, rooms, count);
  look_around(game);
}
