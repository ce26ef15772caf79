/* Each part of this program prints the checks that fail. They pass with gcc on Linux too, unless they say not. */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

void check(int holds, const char *test, int line);

#define CHECK(test) check(!!(test), #test, __LINE__)
#define SAME(text, wanted) CHECK(!strcmp(text, wanted))
#define FAILS(call, error) CHECK((errno = 0, (call) == -1) && errno == (error))

void put_file(const char *path, const char *text);
const char *file_text(const char *path);

typedef void part(void);
part files, folders, descriptors, links, saving, signals, timers, waiting, clocks, identity, unsupported, text, habits;
part prompt, raw_keys, interrupted, flood, ending;
