/* A mapping is a copy in the heap. That of a shared file is written back by msync and munmap. */
#include "runtime.h"
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#define ALIGNMENT 4096

static struct mapping {
  struct mapping *next;
  char *bytes;
  /* How much came from the file, from where, and the descriptor to write it back to, or -1. */
  ssize_t length;
  off_t offset;
  int fd;
} * mappings;

static struct mapping **find(const void *bytes) {
  struct mapping **link = &mappings;
  while (*link && (*link)->bytes != bytes) link = &(*link)->next;
  return link;
}

void *mmap(void *wanted UNUSED, size_t size, int protection, int flags, int fd, off_t offset) {
  if (size == 0 || flags & MAP_FIXED) return fail(EINVAL), MAP_FAILED;
  /* What lies past the end of the file, up to the end of its page, reads as zeros. */
  size_t whole = (size + ALIGNMENT - 1) & -ALIGNMENT;
  struct mapping *mapping = malloc(sizeof *mapping);
  char *bytes = mapping && whole ? aligned_alloc(ALIGNMENT, whole) : NULL;
  ssize_t length = !bytes ? fail(ENOMEM) : flags & MAP_ANONYMOUS ? 0 : pread(fd, bytes, size, offset);
  if (length < 0) return free(bytes), free(mapping), MAP_FAILED;
  memset(bytes + length, 0, whole - length);
  int is_written = length > 0 && flags & MAP_SHARED && protection & PROT_WRITE;
  *mapping = (struct mapping){mappings, bytes, length, offset, is_written ? dup(fd) : -1};
  mappings = mapping;
  return bytes;
}

int msync(void *bytes, size_t size UNUSED, int flags UNUSED) {
  struct mapping *mapping = *find(bytes);
  if (!mapping) return fail(ENOMEM);
  if (mapping->fd < 0) return 0;
  return pwrite(mapping->fd, bytes, mapping->length, mapping->offset) < 0 ? -1 : fsync(mapping->fd);
}

int munmap(void *bytes, size_t size) {
  struct mapping **link = find(bytes), *mapping = *link;
  if (!mapping) return fail(EINVAL);
  int result = msync(bytes, size, MS_SYNC);
  if (mapping->fd >= 0) close(mapping->fd);
  *link = mapping->next;
  free(mapping);
  free(bytes);
  return result;
}

/* All memory can be read and written. */
int mprotect(void *bytes UNUSED, size_t size UNUSED, int protection UNUSED) { return 0; }
int madvise(void *bytes UNUSED, size_t size UNUSED, int advice UNUSED) { return 0; }
