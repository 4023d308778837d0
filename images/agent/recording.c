/* The keeper's part in a traced run: it makes the file that the probe writes to, and hands it to the host. */
#include "agent.h"
#include <sys/mount.h>
#include <sys/sendfile.h>

static int file = -1;

/* The list in /etc reaches child scripts too, and unlike LD_PRELOAD it is not in their environment. */
static int preload_probe(void) {
  static const char list[] = RECORDING_FOLDER "/probe.so\n";
  struct stat status;
  int original = open("probe.so", O_RDONLY | O_CLOEXEC);
  if (fstat(original, &status) < 0) return -1;
  int copy = open(RECORDING_FOLDER "/probe.so", O_WRONLY | O_CREAT | O_CLOEXEC, 0755);
  int is_copied = sendfile(copy, original, NULL, status.st_size) == status.st_size;
  close(original);
  close(copy);
  return is_copied ? write_all(open("/etc/ld.so.preload", O_WRONLY | O_CREAT, 0644), list, sizeof list - 1) : -1;
}

/* On a ramfs the file takes none of the script's disk, a full disk cannot stop it, and df does not list it. */
int start_recording(uint32_t capacity, uint32_t max_steps) {
  struct recording header = {capacity, max_steps};
  if (mkdir(RECORDING_FOLDER, 0755) < 0 || mount("trace", RECORDING_FOLDER, "ramfs", 0, "mode=755") < 0) return -1;
  file = open(RECORDING_PATH, O_RDWR | O_CREAT | O_CLOEXEC, 0);
  if (file < 0 || fchmod(file, 0666) < 0 || ftruncate(file, sizeof header + capacity) < 0) return -1;
  return write(file, &header, sizeof header) < 0 ? -1 : preload_probe();
}

/* An ordinary run counts as one whose recording is over. */
struct recording read_recording_header(void) {
  struct recording header = {.is_over = 1};
  if (file >= 0) pread(file, &header, sizeof header, 0);
  return header;
}

/* Until the last call, half-written records make the host wait. A killed process never finishes its record. */
void reply_with_records(uint32_t offset, uint32_t limit, int is_last) {
  struct recording header = read_recording_header();
  uint32_t wanted = header.used > offset && (is_last || !header.writing) ? header.used - offset : 0;
  if (wanted > limit) wanted = limit;
  char *records = malloc(wanted + 1);
  ssize_t length = records ? pread(file, records, wanted, sizeof header + offset) : -1;
  if (length < 0) reply(-1);
  else channel_send(REPLY, 0, 0, 0, 0, records, length);
  free(records);
}
