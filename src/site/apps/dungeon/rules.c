/* What happens in a turn. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "dungeon.h"

const Species species[KINDS] = {
    [RAT] = {"rat", 'r', 4, 2, 2},
    [BAT] = {"bat", 'b', 6, 3, 3},
    [GOBLIN] = {"goblin", 'g', 10, 5, 5},
    [SKELETON] = {"skeleton", 's', 15, 8, 8},
    [TROLL] = {"troll", 'T', 26, 11, 14},
    [WRAITH] = {"wraith", 'W', 22, 15, 18},
    [DRAGON] = {"dragon", 'D', 80, 22, 60},
};

enum { TURNS_TO_HEAL = 12 };

int experience_needed(const Hero *hero) { return 12 * hero->level; }

void tell(Game *game, const char *format, ...) {
  memmove(game->news[0], game->news[1], (NEWS_LINES - 1) * NEWS_WIDTH);
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(game->news[NEWS_LINES - 1], NEWS_WIDTH, format, arguments);
  va_end(arguments);
}

void new_game(Game *game, unsigned seed) {
  *game = (Game){.seed = seed, .depth = 1};
  game->hero = (Hero){.health = 24, .most_health = 24, .attack = 4, .level = 1, .potions = 1};
  dig_level(game);
  tell(game, "Your torch gutters. The lantern lies %d floors down.", LAST_DEPTH);
}

static void heal(Hero *hero, int amount) {
  hero->health += amount;
  if (hero->health > hero->most_health) hero->health = hero->most_health;
}

static void gain_experience(Game *game, int amount) {
  Hero *hero = &game->hero;
  for (hero->experience += amount; hero->experience >= experience_needed(hero); hero->level++) {
    hero->experience -= experience_needed(hero);
    hero->most_health += 5;
    hero->attack++;
    heal(hero, 10);
    tell(game, "You feel stronger. Welcome to level %d!", hero->level + 1);
  }
}

static void strike(Game *game, Monster *monster) {
  const Species *kind = &species[monster->kind];
  int damage = roll(game, game->hero.attack / 2, game->hero.attack);
  monster->health -= damage;
  if (monster->health > 0) {
    tell(game, "You hit the %s for %d.", kind->name, damage);
    return;
  }
  tell(game, "The %s falls.", kind->name);
  *monster = game->monsters[--game->monster_count];
  gain_experience(game, kind->worth);
}

static void be_struck(Game *game, const Species *kind) {
  int damage = roll(game, 1, kind->attack) - roll(game, 0, game->hero.defence);
  if (damage <= 0) {
    tell(game, "The %s misses.", kind->name);
    return;
  }
  heal(&game->hero, -damage);
  if (game->hero.health > 0) {
    tell(game, "The %s hits you for %d.", kind->name, damage);
    return;
  }
  game->hero.health = 0;
  game->state = DEAD;
  tell(game, "The %s kills you.", kind->name);
}

/* A monster sleeps until the light reaches it. Then it takes the step that leads nearest, unless it is a bat. */
static void move_monster(Game *game, Monster *monster) {
  static const Point ways[] = {{0, -1}, {0, 1}, {-1, 0}, {1, 0}};
  Point hero = game->hero.at, from = monster->at;
  if (!monster->awake) {
    monster->awake = in_sight(game, from);
    return;
  }
  if (abs(hero.y - from.y) + abs(hero.x - from.x) == 1) {
    be_struck(game, &species[monster->kind]);
    return;
  }
  if (monster->kind == BAT && roll(game, 0, 1)) {
    hero.y = roll(game, 0, MAP_ROWS);
    hero.x = roll(game, 0, MAP_COLS);
  }
  for (int i = 0; i < 4; i++) {
    Point to = {from.y + ways[i].y, from.x + ways[i].x};
    bool is_nearer = distance_squared(to, hero) < distance_squared(monster->at, hero);
    if (is_nearer && is_open(game, to) && !monster_at(game, to)) monster->at = to;
  }
}

static void end_turn(Game *game) {
  if (++game->turn % TURNS_TO_HEAL == 0) heal(&game->hero, 1);
  for (int i = 0; i < game->monster_count && game->state == PLAYING; i++) move_monster(game, &game->monsters[i]);
  look_around(game);
}

static void arrive(Game *game) {
  Hero *hero = &game->hero;
  Tile found = game->tiles[hero->at.y][hero->at.x];
  game->tiles[hero->at.y][hero->at.x] = FLOOR;
  switch (found) {
    case GOLD: {
      int coins = roll(game, 5, 15) * game->depth;
      hero->gold += coins;
      tell(game, "You pick up %d gold pieces.", coins);
      break;
    }
    case POTION:
      hero->potions++;
      tell(game, "You find a healing potion. Press p to drink it.");
      break;
    case SWORD:
      hero->attack++;
      tell(game, "You find a keener sword.");
      break;
    case SHIELD:
      hero->defence++;
      tell(game, "You find a stouter shield.");
      break;
    case STAIRS:
      game->depth++;
      dig_level(game);
      tell(game, game->depth < LAST_DEPTH ? "You climb down into the dark." : "The air is hot. Something snores.");
      break;
    case LANTERN:
      game->state = WON;
      tell(game, "You lift the lantern, and the dark draws back.");
      break;
    default:
      break;
  }
}

/* Walks, or attacks what is in the way. A step of no length waits for a turn. */
void step(Game *game, int down, int right) {
  Point to = {game->hero.at.y + down, game->hero.at.x + right};
  if (!is_open(game, to)) return;
  Monster *monster = monster_at(game, to);
  if (monster) {
    strike(game, monster);
  } else {
    game->hero.at = to;
    arrive(game);
  }
  end_turn(game);
}

void drink(Game *game) {
  Hero *hero = &game->hero;
  if (hero->potions == 0 || hero->health == hero->most_health) {
    tell(game, hero->potions == 0 ? "You have no potion." : "You are not hurt, and keep the potion.");
    return;
  }
  hero->potions--;
  heal(hero, hero->most_health * 2 / 3);
  tell(game, "The potion tastes of pine. You feel much better.");
  end_turn(game);
}
