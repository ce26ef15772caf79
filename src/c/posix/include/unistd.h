/* Adds the calls that WASI leaves out. */
#ifndef __WEBCURSES_UNISTD_H
#define __WEBCURSES_UNISTD_H

#include <webcurses/getopt.h>
#include_next <unistd.h>

#define F_ULOCK 0
#define F_LOCK 1
#define F_TLOCK 2
#define F_TEST 3

__BEGIN_DECLS

int pipe(int[2]);
int dup(int);
int dup2(int, int);
int fchdir(int);
int chown(const char *, uid_t, gid_t);
int fchown(int, uid_t, gid_t);
int lchown(const char *, uid_t, gid_t);
int fchownat(int, const char *, uid_t, gid_t, int);

unsigned alarm(unsigned);
int pause(void);

pid_t fork(void);
int execl(const char *, const char *, ...);
int execle(const char *, const char *, ...);
int execlp(const char *, const char *, ...);
int execv(const char *, char *const[]);
int execve(const char *, char *const[], char *const[]);
int execvp(const char *, char *const[]);

pid_t getppid(void);
pid_t getpgrp(void);
pid_t getpgid(pid_t);
pid_t getsid(pid_t);
pid_t setsid(void);
int setpgid(pid_t, pid_t);

char *ttyname(int);
int ttyname_r(int, char *, size_t);
pid_t tcgetpgrp(int);
int tcsetpgrp(int, pid_t);

uid_t getuid(void);
uid_t geteuid(void);
gid_t getgid(void);
gid_t getegid(void);
int getgroups(int, gid_t[]);
int setuid(uid_t);
int seteuid(uid_t);
int setgid(gid_t);
int setegid(gid_t);

#if defined(_XOPEN_SOURCE) || defined(__WEBCURSES_BSD)
int setreuid(uid_t, uid_t);
int setregid(gid_t, gid_t);
int lockf(int, int, off_t);
int nice(int);
void sync(void);
pid_t setpgrp(void);
pid_t vfork(void);
int getdtablesize(void);
char *getpass(const char *);
int daemon(int, int);
int brk(void *);
#endif

#ifdef _GNU_SOURCE
int pipe2(int[2], int);
int dup3(int, int, int);
int setresuid(uid_t, uid_t, uid_t);
int setresgid(gid_t, gid_t, gid_t);
int euidaccess(const char *, int);
char *get_current_dir_name(void);

#define TEMP_FAILURE_RETRY(call)                                                                                       \
  (__extension__({                                                                                                     \
    long __result;                                                                                                     \
    while ((__result = (long)(call)) == -1 && errno == EINTR) {                                                        \
    }                                                                                                                  \
    __result;                                                                                                          \
  }))
#endif

__END_DECLS

#endif
