/* Users and groups: the lines of /etc/passwd and /etc/group, and then the program's own, if those do not have it. */
#include "runtime.h"
#include <grp.h>
#include <pwd.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define LINE_SIZE 1024

enum { NAME, PASSWORD, ID, GROUP, FULL_NAME, HOME, SHELL, FIELD_COUNT };

struct table {
  const char *path;
  unsigned (*own_id)(void);
  FILE *file;
  int is_open, has_own;
  char line[LINE_SIZE], *fields[FIELD_COUNT];
};

static struct table users = {.path = "/etc/passwd", .own_id = getuid};
static struct table groups = {.path = "/etc/group", .own_id = getgid};

static char *setting(const char *name, char *otherwise) {
  char *value = getenv(name);
  return value ? value : otherwise;
}

static unsigned number(const struct table *table, int field) { return strtoul(table->fields[field], NULL, 10); }

static void close_table(struct table *table) {
  if (table->file) fclose(table->file);
  table->file = NULL;
  table->is_open = table->has_own = 0;
}

static int next_line(struct table *table) {
  int error = errno;
  if (!table->is_open) table->file = fopen(table->path, "r");
  table->is_open = 1;
  errno = error;
  if (!table->file || !fgets(table->line, sizeof table->line, table->file)) {
    if (table->has_own) return 0;
    const char *name = setting("USER", "user");
    snprintf(table->line, sizeof table->line, "%s:x:%u:%u:%s:%s:/bin/sh", name, table->own_id(), getgid(), name,
             setting("HOME", "/"));
  }
  char *rest = table->line;
  for (int field = 0; field < FIELD_COUNT; field++) table->fields[field] = rest ? strsep(&rest, ":\n") : "";
  if (!*table->fields[ID]) return next_line(table);
  table->has_own |= number(table, ID) == table->own_id();
  return 1;
}

/* Finds the line with this name or, if there is no name, with this id. */
static int find_line(struct table *table, const char *name, unsigned id) {
  int found = 0;
  close_table(table);
  while (!found && next_line(table)) found = name ? !strcmp(table->fields[NAME], name) : number(table, ID) == id;
  close_table(table);
  return found;
}

/* Copies the line of `users` that was read last, if it was `found`. */
static int copy_user(int found, struct passwd *user, char *room, size_t size, struct passwd **result) {
  *result = NULL;
  if (!found) return 0;
  char *texts[FIELD_COUNT];
  for (size_t field = 0, used = 0; field < FIELD_COUNT; field++) {
    texts[field] = room + used;
    used += strlen(users.fields[field]) + 1;
    if (used > size) return ERANGE;
    strcpy(texts[field], users.fields[field]);
  }
  *user = (struct passwd){texts[NAME],      texts[PASSWORD], number(&users, ID), number(&users, GROUP),
                          texts[FULL_NAME], texts[HOME],     texts[SHELL]};
  *result = user;
  return 0;
}

int getpwuid_r(uid_t uid, struct passwd *user, char *room, size_t size, struct passwd **result) {
  return copy_user(find_line(&users, NULL, uid), user, room, size, result);
}

int getpwnam_r(const char *name, struct passwd *user, char *room, size_t size, struct passwd **result) {
  return copy_user(find_line(&users, name, 0), user, room, size, result);
}

/* As in glibc, the result of one call outlives calls of the others. */
enum call { BY_ID, BY_NAME, IN_TURN, CALL_COUNT };

static struct passwd *user_if(int found, enum call call) {
  static struct passwd kept[CALL_COUNT];
  static char rooms[CALL_COUNT][LINE_SIZE + FIELD_COUNT];
  struct passwd *result;
  copy_user(found, &kept[call], rooms[call], sizeof *rooms, &result);
  return result;
}

struct passwd *getpwuid(uid_t uid) {
  return user_if(find_line(&users, NULL, uid), BY_ID);
}
struct passwd *getpwnam(const char *name) {
  return user_if(find_line(&users, name, 0), BY_NAME);
}
struct passwd *getpwent(void) {
  return user_if(next_line(&users), IN_TURN);
}
void setpwent(void) { close_table(&users); }
void endpwent(void) { close_table(&users); }

static struct group *group_if(int found) {
  static char *members[] = {NULL};
  static struct group group;
  if (!found) return NULL;
  group = (struct group){groups.fields[NAME], groups.fields[PASSWORD], number(&groups, ID), members};
  return &group;
}

struct group *getgrgid(gid_t gid) {
  return group_if(find_line(&groups, NULL, gid));
}
struct group *getgrnam(const char *name) {
  return group_if(find_line(&groups, name, 0));
}
struct group *getgrent(void) {
  return group_if(next_line(&groups));
}
void setgrent(void) { close_table(&groups); }
void endgrent(void) { close_table(&groups); }

char *getlogin(void) {
  static char name[256];
  find_line(&users, NULL, getuid());
  strlcpy(name, setting("LOGNAME", users.fields[NAME]), sizeof name);
  return name;
}

int getlogin_r(char *name, size_t size) { return strlcpy(name, getlogin(), size) < size ? 0 : ERANGE; }
char *cuserid(char *name) { return name ? (getlogin_r(name, L_cuserid), name) : getlogin(); }
