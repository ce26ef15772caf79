/* The process, its computer and its limits. It leads its own group and session, and has no rights to give up. */
#include "runtime.h"
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/utsname.h>
#include <unistd.h>

static int check_self(pid_t pid) { return pid == 0 || pid == __host_pid() ? 0 : fail(ESRCH); }

pid_t getpid(void) { return __host_pid(); }
pid_t getppid(void) { return 1; }
pid_t getpgrp(void) { return getpid(); }
pid_t getpgid(pid_t pid) { return check_self(pid) ? -1 : getpid(); }
pid_t getsid(pid_t pid) { return getpgid(pid); }
int setpgid(pid_t pid, pid_t group) { return check_self(pid) | check_self(group); }
pid_t setpgrp(void) { return 0; }
pid_t setsid(void) { return fail(EPERM); }

uid_t getuid(void) { return __host_uid(); }
gid_t getgid(void) { return __host_gid(); }
uid_t geteuid(void) { return getuid(); }
gid_t getegid(void) { return getgid(); }
int issetugid(void) { return 0; }

int getgroups(int size, gid_t groups[]) {
  if (size > 0) groups[0] = getgid();
  return 1;
}

static int keep(unsigned wanted, unsigned own) { return wanted == own || wanted == -1U ? 0 : fail(EPERM); }

int setuid(uid_t uid) { return keep(uid, getuid()); }
int setgid(gid_t gid) { return keep(gid, getgid()); }
int seteuid(uid_t uid) { return setuid(uid); }
int setegid(gid_t gid) { return setgid(gid); }
int setreuid(uid_t real, uid_t effective) { return setuid(real) | setuid(effective); }
int setregid(gid_t real, gid_t effective) { return setgid(real) | setgid(effective); }
int setresuid(uid_t real, uid_t effective, uid_t saved) { return setreuid(real, effective) | setuid(saved); }
int setresgid(gid_t real, gid_t effective, gid_t saved) { return setregid(real, effective) | setgid(saved); }

int uname(struct utsname *names) {
  *names = (struct utsname){.sysname = "webcurses", .release = "1", .version = "1", .machine = "wasm32"};
  __host_hostname(names->nodename, sizeof names->nodename);
  return 0;
}

int getrlimit(int resource, struct rlimit *limit) {
  limit->rlim_cur = limit->rlim_max = resource == RLIMIT_NOFILE ? FD_SETSIZE : RLIM_INFINITY;
  return 0;
}

/* Limits and priorities are accepted, and change nothing. */
int setrlimit(int resource UNUSED, const struct rlimit *limit UNUSED) { return 0; }
int getpriority(int which UNUSED, id_t who UNUSED) { return 0; }
int setpriority(int which UNUSED, id_t who UNUSED, int priority UNUSED) { return 0; }
int nice(int change UNUSED) { return 0; }
