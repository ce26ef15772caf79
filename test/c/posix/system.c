#include "check.h"
#include <err.h>
#include <grp.h>
#include <langinfo.h>
#include <locale.h>
#include <netdb.h>
#include <pwd.h>
#include <sys/utsname.h>
#include <sys/wait.h>
#include <wchar.h>

/* Old programs declare it themselves. */
extern int errno;

/* A program's own names win over the library's. */
int error = 7;
static int nice_calls;
int nice(int change) { return nice_calls += change; }

static const char *local(const char *zone, time_t time) {
  static char text[50];
  setenv("TZ", zone, 1), tzset();
  struct tm date = *localtime(&time);
  strftime(text, sizeof text, "%F %R %Z %z", &date);
  date.tm_isdst = -1;
  CHECK(mktime(&date) == time);
  return text;
}

void clocks(void) {
  const time_t winter = 1704110400, summer = 1719835200;
  SAME(local("UTC", winter), "2024-01-01 12:00 UTC +0000");
  SAME(local("America/New_York", summer), "2024-07-01 08:00 EDT -0400");
  CHECK(timezone == 5 * 3600 && daylight && !strcmp(tzname[0], "EST") && localtime(&summer)->tm_isdst);
  SAME(local("Europe/Paris", winter), "2024-01-01 13:00 CET +0100");
  SAME(local("Asia/Kathmandu", winter), "2024-01-01 17:45 +0545 +0545");
  SAME(local("JST-9", summer), "2024-07-01 21:00 JST +0900");
  SAME(local("CET-1CEST,M3.5.0,M10.5.0/3", 1711846799), "2024-03-31 01:59 CET +0100");
  SAME(local("CET-1CEST,M3.5.0,M10.5.0/3", 1711846800), "2024-03-31 03:00 CEST +0200");
  SAME(local("<-0330>3:30", summer), "2024-07-01 08:30 -0330 -0330");

  struct timespec before, after;
  clock_t used = clock();
  CHECK(!clock_gettime(CLOCK_MONOTONIC, &before) && !usleep(30000) && !clock_gettime(CLOCK_MONOTONIC, &after));
  CHECK((after.tv_sec - before.tv_sec) * 1e9 + after.tv_nsec - before.tv_nsec >= 29e6);
  CHECK(CLOCKS_PER_SEC == 1000000);
  while (clock() == used) continue;
}

void identity(void) {
  struct passwd *user = getpwuid(getuid()), copy, *found;
  char room[512], name[256];
  struct utsname names;
  CHECK(user && *user->pw_name && *user->pw_dir == '/' && getgrgid(getgid()) && !getpwnam("no such user"));
  strcpy(name, user->pw_name);
  CHECK(!getpwnam_r(name, &copy, room, sizeof room, &found) && found->pw_uid == geteuid());
  CHECK(getpwnam_r(name, &copy, room, 2, &found) == ERANGE);
  CHECK(!setgid(getgid()) && !setuid(getuid()) && getpid() > 1 && !kill(getpid(), 0));
  CHECK(!uname(&names) && !gethostname(name, sizeof name) && !strcmp(name, names.nodename));
  CHECK(nice(2) == 2 && nice(3) == 5 && error == 7);
}

/* These do work on Linux. */
void unsupported(void) {
  FAILS(fork(), ENOSYS);
  FAILS(execlp("sh", "sh", NULL), ENOSYS);
  FAILS(system("ls"), ENOSYS);
  FAILS(waitpid(-1, NULL, WNOHANG), ENOSYS);
  FAILS(socket(AF_INET, SOCK_STREAM, 0), ENOSYS);
  CHECK(!system(NULL) && !popen("ls", "r") && errno == ENOSYS && !gethostbyname("localhost"));
}

void text(void) {
  wchar_t wide[4];
  CHECK(MB_CUR_MAX == 1 && setlocale(LC_ALL, "C.UTF-8"));
  SAME(nl_langinfo(CODESET), "UTF-8");
  CHECK(mbstowcs(wide, "é漢😀", 4) == 3 && wcswidth(wide, 3) == 5);
  CHECK(wcwidth(0x301) == 0 && wcwidth('\n') == -1 && wcwidth(0) == 0);
}

static int by_first_letter(const void *one, const void *other) { return *(const char *)one - *(const char *)other; }

void habits(void) {
  CHECK(rand() == 1804289383 && rand() == 846930886);
  char state[128], *before = initstate(4000000000u, state, sizeof state);
  CHECK(random() == 1111130805);
  CHECK(setstate(before) == state && random() == 1681692777);

  char items[][2] = {"b1", "a1", "b2", "c1", "a2", "b3", "a3"};
  qsort(items, 7, 2, by_first_letter);
  CHECK(!memcmp(items, "a1a2a3b1b2b3c1", 14));

  char text[40];
  const struct tm *date = gmtime(&(time_t){9 * 3600});
  CHECK(strftime(text, sizeof text, "%k|%l%P|%-l|%^a %-d|100%%", date) == 20 && !strftime(text + 30, 4, "%Y", date));
  SAME(text, " 9| 9am|9|THU 1|100%");

  char *words[] = {"program", "file", "-s", "2", NULL};
  CHECK(getopt(4, words, "s:") == 's' && *optarg == '2' && getopt(4, words, "s:") == -1);
  SAME(words[optind], "file");
}

static void say_goodbye(void) { printf("goodbye"); }

void ending(void) {
  atexit(say_goodbye);
  warnx("%d left", 2);
  errno = ENOENT;
  err(259, "map");
}
