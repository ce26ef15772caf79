/* Widths, translations and the other calls on text that the C library lacks. */
#include "runtime.h"
#include <libintl.h>
#include <stdio.h>
#include <stdlib.h>
#include <wchar.h>

/* The engine's answer, so that a program and its screen agree. */
int wcwidth(wchar_t character) {
  if (character >= ' ' && character <= '~') return 1;
  if (character < 0 || character > 0x10ffff || (character >= 0xd800 && character <= 0xdfff)) return -1;
  return character ? __host_character_width(character) : 0;
}

char *gettext(const char *text) { return (char *)text; }
char *dgettext(const char *domain UNUSED, const char *text) { return (char *)text; }
char *dcgettext(const char *domain UNUSED, const char *text, int category UNUSED) { return (char *)text; }
char *ngettext(const char *one, const char *many, unsigned long count) { return (char *)(count == 1 ? one : many); }

char *dngettext(const char *domain UNUSED, const char *one, const char *many, unsigned long count) {
  return ngettext(one, many, count);
}

char *dcngettext(const char *domain, const char *one, const char *many, unsigned long count, int category UNUSED) {
  return dngettext(domain, one, many, count);
}

char *textdomain(const char *domain) { return (char *)(domain ? domain : "messages"); }
char *bindtextdomain(const char *domain UNUSED, const char *folder) { return (char *)folder; }
char *bind_textdomain_codeset(const char *domain UNUSED, const char *encoding) { return (char *)encoding; }

char *secure_getenv(const char *name) { return getenv(name); }

/* With one thread, a stream needs no lock. */
void flockfile(FILE *stream UNUSED) {}
void funlockfile(FILE *stream UNUSED) {}
int ftrylockfile(FILE *stream UNUSED) { return 0; }

char *gets(char *line) {
  int length = 0, byte;
  while ((byte = getchar()) != EOF && byte != '\n') line[length++] = byte;
  line[length] = '\0';
  return byte == EOF && length == 0 ? NULL : line;
}
