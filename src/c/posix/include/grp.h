/* The groups: those in /etc/group, if there is one, and the program's own. Their members are not listed. */
#ifndef __WEBCURSES_GRP_H
#define __WEBCURSES_GRP_H

#include <sys/types.h>

struct group {
  char *gr_name, *gr_passwd;
  gid_t gr_gid;
  char **gr_mem;
};

__BEGIN_DECLS
struct group *getgrgid(gid_t);
struct group *getgrnam(const char *);
struct group *getgrent(void);
void setgrent(void);
void endgrent(void);
__END_DECLS

#endif
