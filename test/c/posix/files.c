#include "check.h"
#include <dirent.h>
#include <glob.h>
#include <limits.h>
#include <sys/file.h>
#include <sys/mman.h>
#include <utime.h>

static void modes_and_times(void) {
  struct stat status;
  umask(027);
  CHECK(!close(creat("private", 0666)) && umask(022) == 027);
  CHECK(!stat("private", &status) && status.st_mode == (S_IFREG | 0640) && status.st_uid == getuid());
  CHECK(labs(status.st_mtime - time(NULL)) < 60);
  FAILS(access("private", X_OK), EACCES);
  CHECK(!chmod("private", 0700) && !access("private", X_OK));
  CHECK(!utime("private", &(struct utimbuf){1000, 2000}) && !stat("private", &status));
  CHECK(status.st_atime == 1000 && status.st_mtime == 2000);
}

static void temporary_files(void) {
  char name[] = "/tmp/checkXXXXXX", line[8] = "";
  int fd = mkstemp(name);
  CHECK(fd >= 0 && !strstr(name, "XXXXXX") && !close(fd) && !unlink(name));
  FILE *file = tmpfile();
  CHECK(file && fputs("kept", file) >= 0 && !fseek(file, 1, SEEK_SET) && fgets(line, sizeof line, file));
  SAME(line, "ept");
  fclose(file);
}

static void devices(void) {
  char bytes[16] = "", zeros[16] = "";
  int fd = open("/dev/urandom", O_RDONLY);
  CHECK(read(fd, bytes, 16) == 16 && memcmp(bytes, zeros, 16) && !close(fd));
  put_file("/dev/null", "lost");
  SAME(file_text("/dev/null"), "");
}

void files(void) {
  char bytes[8] = "";
  put_file("né.txt", "one");
  int fd = open("né.txt", O_WRONLY | O_APPEND);
  CHECK(!lseek(fd, 0, SEEK_SET) && write(fd, " two", 4) == 4 && lseek(fd, 0, SEEK_CUR) == 7);
  FAILS(read(fd, bytes, 1), EBADF);
  CHECK(!flock(fd, LOCK_EX) && !fcntl(fd, F_SETLK, &(struct flock){.l_type = F_WRLCK}) && !close(fd));
  SAME(file_text("né.txt"), "one two");

  fd = open("né.txt", 2);
  CHECK(!ftruncate(fd, 2) && pwrite(fd, "!", 1, 4) == 1 && read(fd, bytes, 8) == 5 && !memcmp(bytes, "on\0\0!", 5));
  char *mapped = mmap(NULL, 5, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
  CHECK(!close(fd) && mapped != MAP_FAILED && (*mapped = 'i') && !munmap(mapped, 5));
  SAME(file_text("né.txt"), "in");

  fd = open("né.txt", O_RDONLY);
  FAILS(write(fd, "x", 1), EBADF);
  FAILS(lseek(fd, -1, SEEK_SET), EINVAL);
  FAILS(open("né.txt", O_WRONLY | O_CREAT | O_EXCL, 0666), EEXIST);
  FAILS(open("né.txt/inside", O_RDONLY), ENOTDIR);
  FAILS(open("missing/file", O_WRONLY | O_CREAT, 0666), ENOENT);
  FAILS(open("", O_RDONLY), ENOENT);
  FAILS(open(".", O_WRONLY), EISDIR);

  FILE *large = fopen("large", "w");
  for (int line = 0; line < 500000; line++) fputs("fifteen letters\n", large);
  CHECK(ftell(large) == 8000000 && !fclose(large) && !remove("large"));
  modes_and_times();
  temporary_files();
  devices();
}

void folders(void) {
  char start[PATH_MAX], path[PATH_MAX + 8];
  CHECK(getcwd(start, sizeof start) && !mkdir("a", 0777) && !mkdir("a/b/", 0777) && !chdir("a/b"));
  FAILS(mkdir("../b", 0777), EEXIST);
  put_file("../../top", "above");
  sprintf(path, "%s/top", start);
  SAME(file_text(path), "above");
  SAME(realpath("./../../top", NULL), path);
  FAILS(chdir(path), ENOTDIR);
  CHECK(!chdir("../..") && !strcmp(getcwd(NULL, 0), start) && !getcwd(path, 1) && errno == ERANGE);

  put_file("a/1.txt", "1");
  put_file("a/2.txt", "2");
  glob_t found;
  CHECK(!glob("a/*.txt", 0, NULL, &found) && found.gl_pathc == 2);
  FAILS(rmdir("a"), ENOTEMPTY);
  FAILS(rename("a", "a/b/c"), EINVAL);
  CHECK(!rename("a", "z") && !rename("top", "z/1.txt") && !link("z/1.txt", "z/3.txt"));
  SAME(file_text("z/3.txt"), "above");

  int removed = 0;
  DIR *folder = opendir("z");
  for (struct dirent *entry; (entry = readdir(folder));) {
    if (*entry->d_name != '.')
      removed += !unlinkat(dirfd(folder), entry->d_name, entry->d_type == DT_DIR ? AT_REMOVEDIR : 0);
  }
  CHECK(removed == 4 && !closedir(folder) && !remove("z") && !opendir("z") && errno == ENOENT);
}

void descriptors(void) {
  int saved = dup(1), fd = creat("out", 0666), ends[2];
  CHECK(dup2(fd, 1) == 1 && !close(fd) && printf("moved") && !fflush(stdout) && dup2(saved, 1) == 1);
  SAME(file_text("out"), "moved");
  CHECK(!close(saved) && open("out", O_RDONLY) == saved && fcntl(saved, F_DUPFD, 20) == 20);
  CHECK(lseek(20, 2, SEEK_SET) == 2 && lseek(saved, 0, SEEK_CUR) == 2);
  FAILS(close(21), EBADF);
  CHECK(freopen("out", "r", stdin) && getchar() == 'm' && !isatty(0) && errno == ENOTTY);

  char byte;
  CHECK(!pipe2(ends, O_NONBLOCK));
  FAILS(read(ends[0], &byte, 1), EAGAIN);
  CHECK(write(ends[1], "p", 1) == 1 && !close(ends[1]) && read(ends[0], &byte, 1) == 1 && byte == 'p');
  CHECK(read(ends[0], &byte, 1) == 0);
}

/* Only real files can be symbolic links. */
void links(void) {
  struct stat status;
  char target[4] = "";
  CHECK(!mkdir("a", 0777) && !mkdir("a/b", 0777) && !symlink("a/b", "short"));
  CHECK(!lstat("short", &status) && S_ISLNK(status.st_mode) && !stat("short", &status) && S_ISDIR(status.st_mode));
  CHECK(readlink("short", target, 3) == 3 && !strcmp(target, "a/b"));
  put_file("short/../beside", "in a");
  SAME(file_text("a/beside"), "in a");
}

/* Stops for a line after each step, so that the test can see what has been saved. */
void saving(void) {
  FILE *file = fopen("game", "w");
  fputs("half", file), fflush(file), mkdir("slots", 0777), put_file("/tmp/scratch", "not kept");
  puts("written"), getchar();
  fputs(" and half", file), fclose(file);
  puts("closed"), getchar();
  rename("game", "slots/1"), unlink("old");
  fputs("left open", fopen("log", "w"));
  puts("renamed");
  if (getchar() == '!') fflush(NULL), abort();
}
