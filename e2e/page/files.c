/* Does to its files what each typed line says, and answers on the next row. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

int main(void) {
  char line[200], name[80], text[80];
  puts("ready");
  while (fgets(line, sizeof line, stdin) && sscanf(line + 1, "%79s %79s", name, text) > 0) {
    const char command = line[0];
    if (command == 'r') {
      FILE *file = fopen(name, "r");
      printf("%s=%s\n", name, file && fgets(text, sizeof text, file) ? text : "none");
      if (file) fclose(file);
      continue;
    }
    if (command == 'm') rename(name, text);
    else if (command == 'd') unlink(name);
    else {
      FILE *file = fopen(name, "w");
      if (command == 'b') for (int n = 0; n < 1 << 21; n++) fputc(rand(), file);
      else fputs(text, file);
      fflush(file);
      if (command == 'c') abort();
      if (command != 'h') fclose(file);
    }
    printf("done %c %s\n", command, name);
    if (command == 'h' || command == 's') for (volatile int stuck = 1; stuck;) continue;
  }
  return 0;
}
