/* What needs another process or a network. These link, so that a program can do without them, and fail with ENOSYS. */
#include "runtime.h"
#include <dlfcn.h>
#include <ifaddrs.h>
#include <netdb.h>
#include <pty.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

/* The parameters have no names. */
#pragma clang diagnostic ignored "-Wc23-extensions"

#define FAILS_WITH(result) { return fail(ENOSYS), result; }
#define FAILS FAILS_WITH(-1)

pid_t fork(void) FAILS
pid_t vfork(void) FAILS
int daemon(int, int) FAILS
int execl(const char *, const char *, ...) FAILS
int execle(const char *, const char *, ...) FAILS
int execlp(const char *, const char *, ...) FAILS
int execv(const char *, char *const[]) FAILS
int execve(const char *, char *const[], char *const[]) FAILS
int execvp(const char *, char *const[]) FAILS
pid_t wait(int *) FAILS
pid_t waitpid(pid_t, int *, int) FAILS
pid_t wait3(int *, int, struct rusage *) FAILS
pid_t wait4(pid_t, int *, int, struct rusage *) FAILS
FILE *popen(const char *, const char *) FAILS_WITH(NULL)
int pclose(FILE *) FAILS

/* With no command, it says whether there is a shell. */
int system(const char *command) { return command ? fail(ENOSYS) : 0; }

int posix_spawn(pid_t *, const char *, const posix_spawn_file_actions_t *, const posix_spawnattr_t *, char *const[],
                char *const[]) FAILS_WITH(ENOSYS)
int posix_spawnp(pid_t *, const char *, const posix_spawn_file_actions_t *, const posix_spawnattr_t *, char *const[],
                 char *const[]) FAILS_WITH(ENOSYS)

int openpty(int *, int *, char *, const struct termios *, const struct winsize *) FAILS
pid_t forkpty(int *, char *, const struct termios *, const struct winsize *) FAILS
int login_tty(int) FAILS
int brk(void *) FAILS
int mkfifo(const char *, mode_t) FAILS
int mknod(const char *, mode_t, dev_t) FAILS
int getloadavg(double[], int) FAILS

void *dlopen(const char *, int) FAILS_WITH(NULL)
void *dlsym(void *restrict, const char *restrict) FAILS_WITH(NULL)
int dlclose(void *) FAILS
char *dlerror(void) { return "Shared libraries are not supported"; }

int socket(int, int, int) FAILS
int socketpair(int, int, int, int[2]) FAILS
int bind(int, const struct sockaddr *, socklen_t) FAILS
int connect(int, const struct sockaddr *, socklen_t) FAILS
int listen(int, int) FAILS
int accept(int, struct sockaddr *restrict, socklen_t *restrict) FAILS
int accept4(int, struct sockaddr *restrict, socklen_t *restrict, int) FAILS
int shutdown(int, int) FAILS
int getsockname(int, struct sockaddr *, socklen_t *) FAILS
int getpeername(int, struct sockaddr *, socklen_t *) FAILS
int getsockopt(int, int, int, void *restrict, socklen_t *restrict) FAILS
int setsockopt(int, int, int, const void *, socklen_t) FAILS
ssize_t send(int, const void *, size_t, int) FAILS
ssize_t sendto(int, const void *, size_t, int, const struct sockaddr *, socklen_t) FAILS
ssize_t sendmsg(int, const struct msghdr *, int) FAILS
ssize_t recv(int, void *, size_t, int) FAILS
ssize_t recvfrom(int, void *, size_t, int, struct sockaddr *, socklen_t *) FAILS
ssize_t recvmsg(int, struct msghdr *, int) FAILS

int getifaddrs(struct ifaddrs **) FAILS
void freeifaddrs(struct ifaddrs *) {}

int h_errno = NO_RECOVERY;
struct hostent *gethostbyname(const char *) FAILS_WITH(NULL)
struct hostent *gethostbyaddr(const void *, socklen_t, int) FAILS_WITH(NULL)
struct servent *getservbyname(const char *, const char *) FAILS_WITH(NULL)
int getaddrinfo(const char *, const char *, const struct addrinfo *, struct addrinfo **) FAILS_WITH(EAI_SYSTEM)
int getnameinfo(const struct sockaddr *, socklen_t, char *, socklen_t, char *, socklen_t, int) FAILS_WITH(EAI_SYSTEM)
void freeaddrinfo(struct addrinfo *) {}
const char *gai_strerror(int) { return "There is no network"; }
const char *hstrerror(int code) { return gai_strerror(code); }
void herror(const char *prefix) { fprintf(stderr, "%s: %s\n", prefix, hstrerror(h_errno)); }
