/* A program cannot start another, so these calls fail. */
#ifndef __WEBCURSES_SPAWN_H
#define __WEBCURSES_SPAWN_H

#include <signal.h>

typedef struct {
  int __unused;
} posix_spawnattr_t, posix_spawn_file_actions_t;

__BEGIN_DECLS
int posix_spawn(pid_t *, const char *, const posix_spawn_file_actions_t *, const posix_spawnattr_t *, char *const[],
                char *const[]);
int posix_spawnp(pid_t *, const char *, const posix_spawn_file_actions_t *, const posix_spawnattr_t *, char *const[],
                 char *const[]);
__END_DECLS

#endif
