/* Signals, with Linux's numbers. There are no real-time signals. */
#ifndef __WEBCURSES_SIGNAL_H
#define __WEBCURSES_SIGNAL_H

#include <features.h>
#include <sys/types.h>
#include <__struct_timespec.h>
#include <__typedef_sigset_t.h>

#define SIGHUP 1
#define SIGINT 2
#define SIGQUIT 3
#define SIGILL 4
#define SIGTRAP 5
#define SIGABRT 6
#define SIGIOT SIGABRT
#define SIGBUS 7
#define SIGFPE 8
#define SIGKILL 9
#define SIGUSR1 10
#define SIGSEGV 11
#define SIGUSR2 12
#define SIGPIPE 13
#define SIGALRM 14
#define SIGTERM 15
#define SIGSTKFLT 16
#define SIGCHLD 17
#define SIGCLD SIGCHLD
#define SIGCONT 18
#define SIGSTOP 19
#define SIGTSTP 20
#define SIGTTIN 21
#define SIGTTOU 22
#define SIGURG 23
#define SIGXCPU 24
#define SIGXFSZ 25
#define SIGVTALRM 26
#define SIGPROF 27
#define SIGWINCH 28
#define SIGIO 29
#define SIGPOLL SIGIO
#define SIGPWR 30
#define SIGSYS 31
#define _NSIG 32

typedef int sig_atomic_t;
typedef void (*__sighandler_t)(int);

/* In WebAssembly, 1 and 2 are the addresses of functions. */
#define SIG_DFL ((__sighandler_t)0)
#define SIG_ERR ((__sighandler_t)-1)
#define SIG_IGN ((__sighandler_t)-2)

__BEGIN_DECLS

__sighandler_t signal(int, __sighandler_t);
int raise(int);

#ifdef __WEBCURSES_POSIX
#define SIG_BLOCK 0
#define SIG_UNBLOCK 1
#define SIG_SETMASK 2

#define SA_NOCLDSTOP 1
#define SA_NOCLDWAIT 2
#define SA_SIGINFO 4
#define SA_ONSTACK 0x08000000
#define SA_RESTART 0x10000000
#define SA_NODEFER 0x40000000
#define SA_RESETHAND 0x80000000
#define SA_NOMASK SA_NODEFER
#define SA_ONESHOT SA_RESETHAND

#define SI_USER 0
#define SIGSTKSZ 8192
#define MINSIGSTKSZ 2048

union sigval {
  int sival_int;
  void *sival_ptr;
};

typedef struct {
  int si_signo, si_errno, si_code, si_status;
  pid_t si_pid;
  uid_t si_uid;
  void *si_addr;
  union sigval si_value;
} siginfo_t;

typedef struct {
  void *ss_sp;
  int ss_flags;
  size_t ss_size;
} stack_t;

struct sigaction {
  __extension__ union {
    __sighandler_t sa_handler;
    void (*sa_sigaction)(int, siginfo_t *, void *);
  };
  sigset_t sa_mask;
  int sa_flags;
  void (*sa_restorer)(void);
};

int sigaction(int, const struct sigaction *, struct sigaction *);
int sigaltstack(const stack_t *, stack_t *);
int siginterrupt(int, int);
int kill(pid_t, int);
int killpg(pid_t, int);
void psignal(int, const char *);

int sigemptyset(sigset_t *);
int sigfillset(sigset_t *);
int sigaddset(sigset_t *, int);
int sigdelset(sigset_t *, int);
int sigismember(const sigset_t *, int);

int sigprocmask(int, const sigset_t *, sigset_t *);
int pthread_sigmask(int, const sigset_t *, sigset_t *);
int sigpending(sigset_t *);
int sigsuspend(const sigset_t *);
int sigwait(const sigset_t *, int *);
int sighold(int);
int sigrelse(int);
int sigignore(int);
#endif

#ifdef __WEBCURSES_BSD
#define NSIG _NSIG
#define sigmask(number) ((int)(1u << ((number) - 1)))
typedef __sighandler_t sig_t;
int sigblock(int);
int sigsetmask(int);
#endif

#ifdef _GNU_SOURCE
typedef __sighandler_t sighandler_t;
#endif

__END_DECLS

#endif
