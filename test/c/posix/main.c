#include "check.h"

static int checks;

void check(int holds, const char *test, int line) {
  checks++;
  if (!holds) printf("line %d: %s\n", line, test);
}

void put_file(const char *path, const char *text) {
  FILE *file = fopen(path, "w");
  CHECK(file && fputs(text, file) >= 0 && !fclose(file));
}

const char *file_text(const char *path) {
  static char text[100];
  FILE *file = fopen(path, "r");
  if (!file) return strerror(errno);
  text[fread(text, 1, sizeof text - 1, file)] = '\0';
  fclose(file);
  return text;
}

#define PART(name)                                                                                                     \
  { #name, name }

static const struct {
  const char *name;
  part *run;
} parts[] = {
    PART(files),  PART(folders),     PART(descriptors), PART(links),    PART(saving),   PART(signals),
    PART(timers), PART(waiting),     PART(clocks),      PART(identity), PART(text),     PART(unsupported),
    PART(habits), PART(interrupted), PART(prompt),      PART(flood),    PART(raw_keys), PART(ending),
};

int main(int count, char **words, char **settings) {
  for (size_t each = 0; each < sizeof parts / sizeof *parts; each++) {
    if (strcmp(words[1], parts[each].name)) continue;
    parts[each].run();
    puts(checks ? "checked" : "done");
    return 0;
  }
  for (int each = 1; each < count; each++) printf("[%s]", words[each]);
  for (; *settings; settings++) {
    if (!strncmp(*settings, "NAME=", 5)) puts(*settings);
  }
  return count;
}
