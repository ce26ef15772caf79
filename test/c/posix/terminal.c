#include "check.h"
#include <poll.h>
#include <sys/ioctl.h>
#include <termios.h>

static volatile sig_atomic_t stopped;

void prompt(void) {
  char name[20];
  int age;
  printf("Name? ");
  CHECK(scanf("%19s %d", name, &age) == 2 && getchar() == '\n');
  printf("%s is %d; %zu\n", name, age, strlen(getpass("Secret? ")));
  CHECK(getchar() == EOF && feof(stdin));
}

static void show_size(int number) {
  struct winsize size;
  CHECK(number == SIGWINCH && !ioctl(1, TIOCGWINSZ, &size));
  printf("%dx%d\r\n", size.ws_col, size.ws_row);
}

void raw_keys(void) {
  struct termios before, raw;
  char keys[8] = "";
  int waiting, fd = open("/dev/tty", O_RDWR);
  CHECK(isatty(fd) && ttyname(0) && !tcgetattr(fd, &before) && before.c_lflag & ICANON);
  CHECK(cfgetospeed(&before) == B38400);
  raw = before, cfmakeraw(&raw), raw.c_cc[VMIN] = 0, raw.c_cc[VTIME] = 1;
  CHECK(!tcsetattr(0, TCSAFLUSH, &raw) && read(0, keys, 1) == 0);
  raw.c_cc[VMIN] = 1, raw.c_cc[VTIME] = 0;
  CHECK(!tcsetattr(0, TCSANOW, &raw) && !fcntl(0, F_SETFL, fcntl(0, F_GETFL) | O_NONBLOCK));
  FAILS(read(0, keys, 1), EAGAIN);
  CHECK(!fcntl(0, F_SETFL, 0));

  signal(SIGWINCH, show_size), raise(SIGWINCH);
  while (poll(&(struct pollfd){0, POLLIN, 0}, 1, -1) < 0) continue;
  CHECK(!ioctl(0, FIONREAD, &waiting) && waiting == 3 && read(fd, keys, 8) == 3);
  SAME(keys, "a\003\r");
  CHECK(!tcsetattr(0, TCSADRAIN, &before));
}

static void note(int number) { printf("caught %d\n", number), stopped = 1; }

void interrupted(void) {
  char line[8] = "";
  signal(SIGINT, note), puts("restarts");
  CHECK(fgets(line, sizeof line, stdin) && stopped);
  sigaction(SIGINT, &(struct sigaction){.sa_handler = note}, NULL), puts("does not");
  FAILS(read(0, line, 1), EINTR);
  signal(SIGINT, SIG_DFL), puts("ends");
  getchar();
}

/* Never waits, and still hears a signal. */
void flood(void) {
  signal(SIGINT, note);
  for (int line = 1; !stopped; line++) printf("%d\n", line);
}
