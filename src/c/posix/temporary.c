/* Temporary files. */
#include "runtime.h"
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define BLANKS "XXXXXX"
#define BLANK_COUNT 6

/* Fills in the blanks before the last `suffix` bytes of `name` until `make` no longer finds that it exists. */
static int make_unique(char *name, int suffix, int (*make)(const char *, int), int flags) {
  static const char letters[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
  int at = (int)strlen(name) - suffix - BLANK_COUNT, result;
  if (suffix < 0 || at < 0 || memcmp(name + at, BLANKS, BLANK_COUNT)) return fail(EINVAL);
  do {
    unsigned char chance[BLANK_COUNT];
    getentropy(chance, sizeof chance);
    for (int each = 0; each < BLANK_COUNT; each++) name[at + each] = letters[chance[each] % (sizeof letters - 1)];
  } while ((result = make(name, flags)) < 0 && errno == EEXIST);
  return result;
}

static int make_file(const char *name, int flags) { return open(name, flags | O_RDWR | O_CREAT | O_EXCL, 0600); }
static int make_folder(const char *name, int flags UNUSED) { return mkdir(name, 0700); }
static int make_nothing(const char *name, int flags UNUSED) { return access(name, F_OK) ? 0 : fail(EEXIST); }

int mkostemps(char *name, int suffix, int flags) { return make_unique(name, suffix, make_file, flags); }
int mkostemp(char *name, int flags) { return mkostemps(name, 0, flags); }
int mkstemps(char *name, int suffix) { return mkostemps(name, suffix, 0); }
int mkstemp(char *name) { return mkostemps(name, 0, 0); }
char *mkdtemp(char *name) { return make_unique(name, 0, make_folder, 0) ? NULL : name; }

char *mktemp(char *name) {
  if (make_unique(name, 0, make_nothing, 0)) *name = '\0';
  return name;
}

char *tmpnam(char *name) {
  static char own[L_tmpnam];
  return mktemp(strcpy(name ? name : own, P_tmpdir "/file" BLANKS));
}

char *tempnam(const char *folder, const char *prefix) {
  const char *chosen = getenv("TMPDIR");
  char *name;
  if (!chosen) chosen = folder ? folder : P_tmpdir;
  return asprintf(&name, "%s/%.5s" BLANKS, chosen, prefix ? prefix : "file") < 0 ? NULL : mktemp(name);
}

FILE *tmpfile(void) {
  char name[] = P_tmpdir "/file" BLANKS;
  int fd = mkstemp(name);
  if (fd < 0) return NULL;
  unlink(name);
  return fdopen(fd, "w+");
}
