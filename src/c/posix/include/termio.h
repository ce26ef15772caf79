/* The header of System V for a terminal's modes. */
#include <sys/ioctl.h>
#include <termios.h>
