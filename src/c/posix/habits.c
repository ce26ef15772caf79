/* Where POSIX leaves a choice, programs have come to depend on glibc's. */
#include <ctype.h>
#include <getopt.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <webcurses/host.h>

/* The headers give getopt and strftime other names, which a program's own definition of either then has too. */
size_t standard_strftime(char *, size_t, const char *, const struct tm *) __asm__("strftime");

/* Options may follow other words. */
WEAK int getopt(int count, char *const words[], const char *letters) {
  static const struct option none[1];
  return getopt_long(count, words, letters, none, NULL);
}

/* Writes the conversion at `*format`, and steps past it. `text` has room for any. */
static void convert(char *text, size_t size, const char **format, const struct tm *date) {
  char standard[16] = "%", *end = standard + 1;
  int (*recase)(int) = NULL;
  for (++*format; **format && strchr("^_-+0123456789EO", **format); ++*format) {
    if (**format == '^') recase = toupper;
    else if (end < standard + 12) *end++ = **format;
  }
  char letter = **format ? *(*format)++ : '%';
  if ((letter == 'k' || letter == 'l') && end == standard + 1) *end++ = '_';
  if (letter == 'P') recase = tolower;
  *end = letter == 'k' ? 'H' : letter == 'l' ? 'I' : letter == 'P' ? 'p' : letter;
  text[standard_strftime(text, size, standard, date)] = '\0';
  for (; recase && *text; text++) *text = recase(*text);
}

/* Adds %k, %l, %P and the flag ^. */
WEAK size_t strftime(char *text, size_t size, const char *format, const struct tm *date) {
  if (size == 0) return 0;
  for (*text = '\0'; *format;) {
    char piece[128] = "";
    if (*format == '%') convert(piece, sizeof piece, &format, date);
    else *piece = *format++;
    if (strlcat(text, piece, size) >= size) return 0;
  }
  return strlen(text);
}

typedef int comparison(const void *, const void *);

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
