/* Leads getopt to ours. */
#ifndef __WEBCURSES_GETOPT_H
#define __WEBCURSES_GETOPT_H

#include <webcurses/getopt.h>
#include_next <getopt.h>

#endif
