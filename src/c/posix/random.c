/*
 * The random numbers of glibc and BSD, so that a seed gives the same game as on Linux. Each word is the sum of those 3
 * and 31 places before it, and the first 31 come from the seed by the "minimal standard" generator.
 */
#include <stdint.h>
#include <stdlib.h>

#define LAG 31
#define SHORT_LAG 3
#define DISCARDED (10 * LAG)

struct generator {
  uint32_t oldest, words[LAG];
} __attribute__((packed));

static struct generator own, *current;

void srandom(unsigned seed) {
  if (!current) current = &own;
  int32_t word = seed ? seed : 1;
  for (int at = 0; at < LAG; at++) {
    current->words[(at + LAG - SHORT_LAG) % LAG] = word;
    word = (16807LL * word % INT32_MAX + INT32_MAX) % INT32_MAX;
  }
  current->oldest = 0;
  for (int count = 0; count < DISCARDED; count++) random();
}

long random(void) {
  if (!current) srandom(1);
  unsigned at = current->oldest % LAG;
  current->oldest = at + 1;
  current->words[at] += current->words[(at + LAG - SHORT_LAG) % LAG];
  return current->words[at] >> 1;
}

int rand(void) { return random(); }
void srand(unsigned seed) { srandom(seed); }

char *setstate(char *state) {
  if (!current) srandom(1);
  char *before = (char *)current;
  current = (struct generator *)state;
  return before;
}

/* A state that is too small for this generator is left unused. */
char *initstate(unsigned seed, char *state, size_t size) {
  char *before = setstate(size < sizeof own ? (char *)&own : state);
  srandom(seed);
  return before;
}
