/* What player.c and helpers.c share. */
#define _GNU_SOURCE
#define NCURSES_WIDECHAR 1
#include <form.h>
#include <menu.h>
#include <stdlib.h>
#include <string.h>

/* Makes the call that in_next_hook held back, if there is one, and prints its result. */
void performHeld(void);
