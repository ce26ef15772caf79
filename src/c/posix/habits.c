/* Where POSIX leaves a choice, programs have come to depend on glibc's. */
#include <getopt.h>
#include <stdlib.h>
#include <string.h>

typedef int comparison(const void *, const void *);

/* Options may follow other words. <unistd.h> and <getopt.h> lead getopt here. */
int __webcurses_getopt(int count, char *const words[], const char *letters) {
  static const struct option none[1];
  return getopt_long(count, words, letters, none, NULL);
}

static void merge_sort(char *items, size_t count, size_t size, comparison *compare, char *spare) {
  if (count < 2) return;
  char *middle = items + count / 2 * size, *end = items + count * size, *left = items, *right = middle, *merged = spare;
  merge_sort(items, count / 2, size, compare, spare);
  merge_sort(middle, count - count / 2, size, compare, spare);
  for (; left < middle; merged += size) {
    char **next = right == end || compare(left, right) <= 0 ? &left : &right;
    memcpy(merged, *next, size);
    *next += size;
  }
  memcpy(items, spare, merged - spare);
}

static int compare_with(const void *first, const void *second, void *compare) {
  return ((comparison *)compare)(first, second);
}

/* Equal items keep their order, if there is the memory for it. */
void qsort(void *items, size_t count, size_t size, comparison *compare) {
  char *spare = malloc(count * size);
  if (spare) merge_sort(items, count, size, compare, spare);
  else qsort_r(items, count, size, compare_with, (void *)compare);
  free(spare);
}
