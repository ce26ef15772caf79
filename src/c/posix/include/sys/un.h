/* The C library's form of this address has no path. */
#ifndef __WEBCURSES_SYS_UN_H
#define __WEBCURSES_SYS_UN_H

#include <sys/socket.h>

struct sockaddr_un {
  sa_family_t sun_family;
  char sun_path[108];
};

#endif
