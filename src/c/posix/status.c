/* A file's size, mode, owner and times. */
#include "runtime.h"
#include <fcntl.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <unistd.h>
#include <utime.h>

int fstatat(int at, const char *restrict path, struct stat *restrict status, int flags) {
  struct host_status found;
  if (checked(__host_status(at, path, !(flags & AT_SYMLINK_NOFOLLOW), &found))) return -1;
  *status = (struct stat){
      .st_mode = found.mode,
      .st_dev = found.device,
      .st_ino = found.inode,
      .st_nlink = found.links,
      .st_uid = found.uid,
      .st_gid = found.gid,
      .st_size = found.size,
      .st_blksize = 4096,
      .st_blocks = (found.size + 511) / 512,
      .st_atim = to_timespec(found.accessed),
      .st_mtim = to_timespec(found.modified),
      .st_ctim = to_timespec(found.changed),
  };
  return 0;
}

int stat(const char *restrict path, struct stat *restrict status) { return fstatat(AT_FDCWD, path, status, 0); }
int fstat(int fd, struct stat *status) { return fstatat(fd, NULL, status, 0); }

int lstat(const char *restrict path, struct stat *restrict status) {
  return fstatat(AT_FDCWD, path, status, AT_SYMLINK_NOFOLLOW);
}

int statvfs(const char *restrict path UNUSED, struct statvfs *restrict status UNUSED) { return fail(ENOSYS); }
int fstatvfs(int fd UNUSED, struct statvfs *status UNUSED) { return fail(ENOSYS); }

mode_t umask(mode_t mask) { return __host_umask(mask); }
int fchmodat(int at, const char *path, mode_t mode, int flags UNUSED) {
  return checked(__host_set_mode(at, path, mode));
}
int chmod(const char *path, mode_t mode) { return fchmodat(AT_FDCWD, path, mode, 0); }
int fchmod(int fd, mode_t mode) { return fchmodat(fd, NULL, mode, 0); }

/* A file cannot be given away. */
int fchownat(int at, const char *path, uid_t uid, gid_t gid, int flags) {
  struct stat status;
  if (fstatat(at, path, &status, flags)) return -1;
  int is_same = (uid == (uid_t)-1 || uid == status.st_uid) && (gid == (gid_t)-1 || gid == status.st_gid);
  return is_same ? 0 : fail(EPERM);
}

int chown(const char *path, uid_t uid, gid_t gid) { return fchownat(AT_FDCWD, path, uid, gid, 0); }
int lchown(const char *path, uid_t uid, gid_t gid) { return fchownat(AT_FDCWD, path, uid, gid, AT_SYMLINK_NOFOLLOW); }
int fchown(int fd, uid_t uid, gid_t gid) { return fchownat(fd, NULL, uid, gid, 0); }

static double time_to_set(const struct timespec *wanted, double before) {
  if (!wanted || wanted->tv_nsec == UTIME_NOW) return __host_clock_real();
  return wanted->tv_nsec == UTIME_OMIT ? before : to_milliseconds(*wanted);
}

int utimensat(int at, const char *path, const struct timespec times[2], int flags UNUSED) {
  struct host_status before;
  if (checked(__host_status(at, path, 1, &before))) return -1;
  double accessed = time_to_set(times, before.accessed);
  return checked(__host_set_times(at, path, accessed, time_to_set(times ? times + 1 : NULL, before.modified)));
}

int futimens(int fd, const struct timespec times[2]) { return utimensat(fd, NULL, times, 0); }

int futimesat(int at, const char *path, const struct timeval times[2]) {
  return utimensat(at, path, times ? (struct timespec[]){from_timeval(times[0]), from_timeval(times[1])} : NULL, 0);
}

int utimes(const char *path, const struct timeval times[2]) { return futimesat(AT_FDCWD, path, times); }
int futimes(int fd, const struct timeval times[2]) { return futimesat(fd, NULL, times); }

int utime(const char *path, const struct utimbuf *times) {
  return utimes(path, times ? (struct timeval[]){{times->actime, 0}, {times->modtime, 0}} : NULL);
}
