/* The start of the file that a traced run records into. The keeper and the probe (images/probe) share it. */
#include <stdint.h>

#define RECORDING_FOLDER "/run/trace"
#define RECORDING_PATH RECORDING_FOLDER "/records"

struct recording {
  uint32_t capacity, max_steps;
  /* Bytes of records that follow this header, and how many of those records are still being written. */
  uint32_t used, writing;
  uint32_t steps, forks;
  /* The process that made the latest system call. When output wakes the keeper, that is who wrote it. */
  uint32_t caller;
  /* Set at a limit. The script runs on unrecorded. */
  uint32_t is_over;
};
