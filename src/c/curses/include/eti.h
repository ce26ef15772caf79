/* The results of the menu and form functions. */
#include <webcurses/result-codes.h>
