/*
 * Local time. TZ is a name such as "Europe/Paris", which the runtime looks up, or a POSIX rule such as
 * "CET-1CEST,M3.5.0,M10.5.0/3". Without TZ the zone is the computer's.
 */
#include "runtime.h"
#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define HOUR 3600
#define DAY (24 * HOUR)
#define NAME_SIZE 16

/* The time in force at some moment. `east` is in seconds, and so is `other_east`, for the other season. */
struct season {
  int east, other_east, is_summer;
  char name[NAME_SIZE];
};

const char __utc[] = "UTC";
char *tzname[2] = {(char *)__utc, (char *)__utc};
long timezone;
int daylight;

static int read_name(const char **rule, char name[NAME_SIZE]) {
  int length = 0;
  if (sscanf(*rule, "<%15[^>]>%n", name, &length) < 1) sscanf(*rule, "%15[A-Za-z]%n", name, &length);
  *rule += length;
  return length;
}

/* [+-]hh[:mm[:ss]], in seconds. */
static int read_time(const char **rule) {
  int sign = **rule == '-' ? -1 : 1, seconds = 0, unit = HOUR;
  do seconds += unit * labs(strtol(*rule + (unit < HOUR), (char **)rule, 10));
  while (**rule == ':' && (unit /= 60));
  return sign * seconds;
}

/* ",Mmonth.week.weekday[/time]" as a local time of `year`. Week 5 is the last. */
static time_t read_change(const char **rule, int year) {
  int month = 1, week = 1, weekday = 0, length = 0;
  sscanf(*rule, ",M%d.%d.%d%n", &month, &week, &weekday, &length);
  *rule += length;
  struct tm first = {.tm_year = year, .tm_mon = month - 1, .tm_mday = 1};
  time_t day = timegm(&first);
  day += ((weekday - first.tm_wday + 7) % 7 + 7 * (week - 1)) * DAY;
  if (gmtime_r(&day, &first)->tm_mon != month - 1) day -= 7 * DAY;
  if (**rule != '/') return day + 2 * HOUR;
  ++*rule;
  return day + read_time(rule);
}

static struct season by_rule(const char *rule, time_t time) {
  struct season winter = {.name = "UTC"}, summer = {.is_summer = 1};
  read_name(&rule, winter.name);
  winter.east = winter.other_east = summer.other_east = -read_time(&rule);
  if (!read_name(&rule, summer.name)) return winter;
  summer.east = winter.other_east = *rule && *rule != ',' ? -read_time(&rule) : winter.east + HOUR;
  if (!*rule) rule = ",M3.2.0,M11.1.0";
  struct tm date = {0};
  gmtime_r(&time, &date);
  time_t start = read_change(&rule, date.tm_year) - winter.east, end = read_change(&rule, date.tm_year) - summer.east;
  return (start < end ? time >= start && time < end : time >= start || time < end) ? summer : winter;
}

static struct season season_at(time_t time) {
  const char *zone = getenv("TZ");
  if (zone && !*zone) zone = __utc;
  if (!zone) zone = "";
  zone += *zone == ':';
  int is_rule = strchr(zone, ',') || (!strchr(zone, '/') && strpbrk(zone, "0123456789"));
  double east = is_rule ? NAN : __host_zone_offset(zone, time * 1e3);
  if (isnan(east)) return by_rule(zone, time);

  struct season season = {east, east, 0, ""};
  __host_zone_name(zone, time * 1e3, season.name);
  /* Summer time is that which is ahead of another time within a year. */
  for (int quarter = -2; quarter <= 2 && season.other_east == season.east; quarter++) {
    double then = __host_zone_offset(zone, (time + quarter * 91 * DAY) * 1e3);
    if (!isnan(then)) season.other_east = then;
  }
  season.is_summer = season.east > season.other_east;
  return season;
}

/* A copy of the name that lasts, as tm_zone must. */
static char *lasting(const char *name) {
  static char names[32][NAME_SIZE];
  for (int at = 0; at < 32; at++) {
    if (!*names[at] || !strcmp(names[at], name)) return strcpy(names[at], name);
  }
  return "";
}

static char *publish(struct season season) {
  timezone = -(season.is_summer ? season.other_east : season.east);
  daylight = season.east != season.other_east;
  if (!daylight) tzname[1] = lasting(season.name);
  return tzname[season.is_summer] = lasting(season.name);
}

void tzset(void) {
  for (int half = 1; half >= 0; half--) publish(season_at(__host_clock_real() / 1e3 + half * 182 * DAY));
}

/* The C library's localtime and mktime ask this. `is_local` says that `time` is as a local clock shows it. */
void __secs_to_zone(long long time, int is_local, int *is_summer, int *east, long *other_east, const char **name) {
  struct season season = season_at(time);
  if (is_local) season = season_at(time - season_at(time - season.east).east);
  *is_summer = season.is_summer;
  *east = season.east;
  if (other_east) *other_east = season.other_east;
  *name = publish(season);
}

/* Its strftime asks this. A program may have left tm_zone unset. */
const char *__tm_to_tzname(const struct tm *date) {
  return date->tm_zone == __utc ? "GMT" : date->tm_isdst < 0 ? "" : tzname[date->tm_isdst > 0];
}
