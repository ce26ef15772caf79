/* The saved game: a mark with the format's version, the game's bytes, and their checksum. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "dungeon.h"

static const char MARK[8] = "crawl 1";

typedef struct {
  char mark[sizeof MARK];
  Game game;
  unsigned checksum;
} Saved;

enum { LONGEST_PATH = 1024 };

static char *in_home(char path[LONGEST_PATH], const char *name) {
  const char *home = getenv("HOME");
  snprintf(path, LONGEST_PATH, "%s/%s", home ? home : ".", name);
  return path;
}

static unsigned checksum(const Game *game) {
  unsigned sum = 0;
  for (size_t i = 0; i < sizeof *game; i++) sum = sum * 31 + ((const unsigned char *)game)[i];
  return sum;
}

/* The last game is replaced only when the new one is whole. */
bool save_game(const Game *game) {
  char path[LONGEST_PATH], draft[LONGEST_PATH];
  Saved saved;
  memcpy(saved.mark, MARK, sizeof MARK);
  memcpy(&saved.game, game, sizeof *game);
  saved.checksum = checksum(game);

  FILE *file = fopen(in_home(draft, ".dungeon.new"), "wb");
  if (!file) return false;
  bool written = fwrite(&saved, sizeof saved, 1, file) == 1;
  return fclose(file) == 0 && written && rename(draft, in_home(path, ".dungeon")) == 0;
}

bool load_game(Game *game) {
  char path[LONGEST_PATH];
  Saved saved;
  FILE *file = fopen(in_home(path, ".dungeon"), "rb");
  if (!file) return false;
  bool whole = fread(&saved, sizeof saved, 1, file) == 1;
  fclose(file);
  if (!whole || memcmp(saved.mark, MARK, sizeof MARK) != 0 || saved.checksum != checksum(&saved.game)) return false;
  *game = saved.game;
  return true;
}
