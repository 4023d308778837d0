/* What the builder asks for before it saves the machine's state. */
#include "agent.h"
#include <sys/mman.h>

/* Left untouched. Near its own reserves the kernel evicts what the snapshot should hold, and then panics. */
enum { RESERVE_KB = 6144 };

int drop_caches(void) {
  return write_setting("/proc/sys/vm/drop_caches", "3");
}

/* Keeps a whole file in memory for good, so that it is in the snapshot and is never fetched. */
int pin_file(const char *path) {
  struct stat status;
  int fd = open(path, O_RDONLY);
  if (fd < 0 || fstat(fd, &status) < 0) return -1;
  void *mapping = mmap(NULL, status.st_size, PROT_READ, MAP_SHARED, fd, 0);
  close(fd);
  if (mapping == MAP_FAILED || madvise(mapping, status.st_size, MADV_DONTFORK) < 0) return -1;
  return mlock(mapping, status.st_size);
}

/* A snapshot leaves out pages of zeros, and the kernel zeroes each page that it hands to a process. */
int zero_free_memory(void) {
  size_t size = (read_counter("/proc/meminfo", "MemFree:") - RESERVE_KB) * 1024;
  void *pages = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_POPULATE, -1, 0);
  return pages == MAP_FAILED ? -1 : munmap(pages, size);
}
