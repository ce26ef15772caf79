/* Adds the limits that WASI leaves out. */
#ifndef __WEBCURSES_LIMITS_H
#define __WEBCURSES_LIMITS_H

#include_next <limits.h>
#include <features.h>

#ifdef __WEBCURSES_POSIX
#define PIPE_BUF 4096
#define LINE_MAX 2048
#define LOGIN_NAME_MAX 256
#define MAX_CANON 255
#define MAX_INPUT 255
#endif

#endif
