/* Messages on stderr, in BSD's way and in GNU's, and the system log. */
#include "runtime.h"
#include <err.h>
#include <error.h>
#include <libgen.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <syslog.h>

/* Runs `statement` with the arguments after `format` as `rest`. */
#define WITH_REST(statement)                                                                                           \
  va_list rest;                                                                                                        \
  va_start(rest, format);                                                                                              \
  statement;                                                                                                           \
  va_end(rest)

static void say(const char *name, const char *cause, const char *format, va_list rest) {
  fprintf(stderr, "%s: ", name);
  if (format) vfprintf(stderr, format, rest);
  fprintf(stderr, "%s%s\n", format && cause ? ": " : "", cause ? cause : "");
}

const char *getprogname(void) { return program_invocation_short_name; }
void setprogname(const char *name) { program_invocation_short_name = basename((char *)name); }

void vwarn(const char *format, va_list rest) { say(getprogname(), strerror(errno), format, rest); }
void vwarnx(const char *format, va_list rest) { say(getprogname(), NULL, format, rest); }
void verr(int code, const char *format, va_list rest) { vwarn(format, rest), exit(code); }
void verrx(int code, const char *format, va_list rest) { vwarnx(format, rest), exit(code); }
void warn(const char *format, ...) { WITH_REST(vwarn(format, rest)); }
void warnx(const char *format, ...) { WITH_REST(vwarnx(format, rest)); }
void err(int code, const char *format, ...) { WITH_REST(verr(code, format, rest)); }
void errx(int code, const char *format, ...) { WITH_REST(verrx(code, format, rest)); }

unsigned error_message_count;

void error(int code, int cause, const char *format, ...) {
  fflush(stdout);
  WITH_REST(say(program_invocation_name, cause ? strerror(cause) : NULL, format, rest));
  error_message_count++;
  if (code) exit(code);
}

/* The name under which the log goes to stderr, if it does. */
static const char *log_name;

void openlog(const char *name, int options, int facility UNUSED) {
  log_name = options & LOG_PERROR ? (name ? name : getprogname()) : NULL;
}

void closelog(void) { log_name = NULL; }

void vsyslog(int priority UNUSED, const char *format, va_list rest) {
  if (log_name) say(log_name, NULL, format, rest);
}

void syslog(int priority, const char *format, ...) { WITH_REST(vsyslog(priority, format, rest)); }
