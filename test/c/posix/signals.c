#include "check.h"
#include <poll.h>
#include <setjmp.h>
#include <sys/select.h>

static volatile sig_atomic_t counts[NSIG];
static sigjmp_buf place;
static int wakers[2];

static void count(int number) { counts[number]++; }
static void count_with_details(int number, siginfo_t *details, void *context) {
  counts[number] += details->si_signo == number;
}
static void jump(int number) { usleep(1000), siglongjmp(place, number); }
static void wake(int number) { CHECK(write(wakers[1], &number, 1) == 1); }

static void soon(int milliseconds, int interval) {
  setitimer(ITIMER_REAL, &(struct itimerval){{0, interval * 1000}, {0, milliseconds * 1000}}, NULL);
}

static int is_blocked(int number) {
  sigset_t mask;
  return !sigprocmask(SIG_BLOCK, NULL, &mask) && sigismember(&mask, number);
}

void signals(void) {
  CHECK(signal(SIGUSR1, count) == SIG_DFL && !raise(SIGUSR1) && !kill(getpid(), SIGUSR1) && counts[SIGUSR1] == 2);
  CHECK(signal(SIGUSR1, SIG_IGN) == count && !raise(SIGUSR1) && signal(SIGUSR1, count) == SIG_IGN);
  CHECK(signal(SIGKILL, count) == SIG_ERR && errno == EINVAL);

  sigset_t set, pending, none;
  sigemptyset(&none), sigemptyset(&set), sigaddset(&set, SIGUSR1);
  CHECK(!sigprocmask(SIG_BLOCK, &set, NULL) && !raise(SIGUSR1) && !raise(SIGUSR1) && counts[SIGUSR1] == 2);
  CHECK(!sigpending(&pending) && sigismember(&pending, SIGUSR1));
  FAILS(sigsuspend(&none), EINTR);
  CHECK(counts[SIGUSR1] == 3 && is_blocked(SIGUSR1));
  int taken;
  CHECK(!raise(SIGUSR1) && !sigwait(&set, &taken) && taken == SIGUSR1 && counts[SIGUSR1] == 3);
  CHECK(!raise(SIGUSR1) && !sigprocmask(SIG_UNBLOCK, &set, NULL) && counts[SIGUSR1] == 4);

  struct sigaction once = {.sa_sigaction = count_with_details, .sa_flags = SA_SIGINFO | SA_RESETHAND};
  CHECK(!sigaction(SIGUSR2, &once, NULL) && !raise(SIGUSR2) && counts[SIGUSR2] == 1);
  CHECK(!sigaction(SIGUSR2, NULL, &once) && once.sa_handler == SIG_DFL);
  SAME(strsignal(SIGINT), "Interrupt");
}

void timers(void) {
  signal(SIGALRM, count);
  CHECK(alarm(100) == 0 && alarm(0) > 50);
  soon(5, 5);
  FAILS(pause(), EINTR);
  CHECK(sleep(100) > 50);
  struct timespec left;
  FAILS(nanosleep(&(struct timespec){100, 0}, &left), EINTR);
  CHECK(left.tv_sec > 50);
  for (int seen = counts[SIGALRM]; counts[SIGALRM] < seen + 3;) time(NULL);

  static volatile int jumps;
  signal(SIGALRM, jump);
  if (sigsetjmp(place, 1)) jumps++;
  if (jumps < 3) pause();
  signal(SIGALRM, SIG_IGN);
  CHECK(jumps >= 3 && !is_blocked(SIGALRM));
}

void waiting(void) {
  fd_set reads;
  struct timeval limit = {0, 2000};
  CHECK(!pipe(wakers));
  FD_ZERO(&reads);
  FD_SET(wakers[0], &reads);
  CHECK(select(wakers[0] + 1, &reads, NULL, NULL, &limit) == 0 && !FD_ISSET(wakers[0], &reads) && !limit.tv_usec);

  struct pollfd watched[] = {{wakers[0], POLLIN, 0}, {-1, POLLIN, 0}, {99, POLLIN, 0}};
  CHECK(poll(watched, 3, -1) == 1 && watched[2].revents == POLLNVAL);
  signal(SIGALRM, wake), soon(200, 0);
  while (poll(watched, 2, -1) < 0) CHECK(errno == EINTR);
  char byte;
  CHECK(watched[0].revents == POLLIN && read(wakers[0], &byte, 1) == 1);
  soon(5, 0);
  CHECK(read(wakers[0], &byte, 1) == 1 && byte == SIGALRM);
}
