/* What the builder asks for before it saves the machine's state. */
#include "agent.h"
#include <sys/mman.h>

/* Left untouched. Near its own reserves the kernel evicts what the snapshot should hold, and then panics. */
enum { RESERVE_KB = 6144 };

int drop_caches(void) {
  return write_setting("/proc/sys/vm/drop_caches", "3");
}

/* A snapshot leaves out pages of zeros, and the kernel zeroes each page that it hands to a process. */
int zero_free_memory(void) {
  size_t size = (read_counter("/proc/meminfo", "MemFree:") - RESERVE_KB) * 1024;
  void *pages = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_POPULATE, -1, 0);
  return pages == MAP_FAILED ? -1 : munmap(pages, size);
}
