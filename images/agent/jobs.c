/* The programs that a keeper has started: their input, their output and their end. */
#include "agent.h"
#include <sys/ioctl.h>
#include <sys/statvfs.h>

#define MAX_PROCESSES "256"

enum {
  CHUNK_BYTES = 65536,
  /*
   * The keeper wakes at every write, which keeps stdout and stderr in order but costs two task switches.
   * After this many small writes it lets output gather for a moment between reads.
   */
  EAGER_READS = 200, SMALL_READ_BYTES = 2048, GATHER_MS = 10
};

struct pending_input {
  char *bytes;
  uint32_t length, taken;
};

static struct job {
  int is_used;
  pid_t pid;
  struct streams streams;
  struct pending_input pending[2];
  uint32_t group, allowed_output, started_ms, small_reads, gather_until_ms;
} jobs[MAX_JOBS];

static int box;
static long memory_kills_seen;

void jobs_init(int channel) {
  box = channel;
  memory_kills_seen = read_counter("proc/vmstat", "oom_kill");
}

/* A control group holds a job and all its descendants, however they detach. Boxes on one channel reuse them. */
static const char *prepare_group(uint32_t group) {
  char path[32];
  sprintf(path, "groups/%d.%u", box, group);
  if (mkdir(path, 0755) == 0) write_setting(text("%s/pids.max", path), MAX_PROCESSES);
  return text("%s/cgroup.procs", path);
}

static int kill_group(uint32_t group) {
  /* A job that has only just been forked is not in its group yet. */
  for (struct job *job = jobs; job < jobs + MAX_JOBS; job++) {
    if (job->pid > 0 && job->group == group) kill(job->pid, SIGKILL);
  }
  return write_setting(text("groups/%d.%u/cgroup.kill", box, group), "1");
}

/* Replies with each member's line from /proc/PID/stat, and a NUL after it. */
void reply_with_group(uint32_t group) {
  char line[256], *content;
  size_t length;
  int pid;
  FILE *listing = open_memstream(&content, &length);
  FILE *members = fopen(text("groups/%d.%u/cgroup.procs", box, group), "re");
  while (members && fscanf(members, "%d", &pid) == 1) {
    int fd = open(text("/proc/%d/stat", pid), O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    int count = read(fd, line, sizeof line);
    if (count > 0) fprintf(listing, "%.*s%c", count, line, 0);
    close(fd);
  }
  if (members) fclose(members);
  fclose(listing);
  channel_send(REPLY, 0, 0, 0, 0, content, length);
  free(content);
}

static void close_stream(int *fd) {
  if (*fd >= 0) close(*fd);
  *fd = -1;
}

static void finish_input(struct job *job, int stream) {
  if (!job->pending[stream].bytes) return;
  free(job->pending[stream].bytes);
  job->pending[stream].bytes = NULL;
  channel_send(INPUT_TAKEN, job - jobs, stream, job->streams.input[stream] >= 0, 0, NULL, 0);
}

static int release(struct job *job) {
  for (int stream = 0; stream < 2; stream++) {
    close_stream(&job->streams.input[stream]);
    close_stream(&job->streams.output[stream]);
    free(job->pending[stream].bytes);
  }
  memset(job, 0, sizeof *job);
  return 0;
}

static int start(struct job *job, const struct message *request) {
  *job = (struct job){.is_used = 1, .group = request->b & 0xff, .streams = {{-1, -1}, {-1, -1}}, .started_ms = now_ms()};
  job->pid = spawn(request, prepare_group(job->group), &job->streams);
  int reason = errno;
  if (job->pid > 0) return 0;
  release(job);
  errno = reason;
  return -1;
}

int jobs_obey(struct message *command) {
  struct job *job = &jobs[command->a % MAX_JOBS];
  int stream = command->b & 1;
  if (command->type == KILL_GROUP) return kill_group(command->a);
  if (command->type == SPAWN) return start(job, command);
  errno = ESRCH;
  if (!job->is_used) return -1;

  switch (command->type) {
  case INPUT:
    job->pending[stream] = (struct pending_input){command->payload, command->length, 0};
    command->payload = NULL;
    job->small_reads = 0;
    if (job->streams.input[stream] < 0) finish_input(job, stream);
    return 0;
  case END_INPUT: close_stream(&job->streams.input[stream]); return 0;
  case RESIZE: {
    struct winsize window = {.ws_col = command->b, .ws_row = command->c};
    return ioctl(job->streams.input[0], TIOCSWINSZ, &window);
  }
  case ALLOW_OUTPUT: job->allowed_output += command->b; return 0;
  case RELEASE_JOB: return release(job);
  }
  errno = ENOSYS;
  return -1;
}

/* What a failed job may have run into. */
static uint32_t find_shortages(void) {
  struct statvfs disk;
  long kills = read_counter("proc/vmstat", "oom_kill");
  uint32_t flags = kills > memory_kills_seen ? RAN_OUT_OF_MEMORY : 0;
  memory_kills_seen = kills;
  if (statvfs("box", &disk) == 0 && (!disk.f_bavail || !disk.f_favail)) flags |= DISK_IS_FULL;
  return flags;
}

/* As pid 1, the keeper also inherits every orphan. */
void jobs_reap(void) {
  int status;
  pid_t pid;
  while ((pid = waitpid(-1, &status, WNOHANG)) > 0) {
    for (struct job *job = jobs; job < jobs + MAX_JOBS; job++) {
      if (job->pid != pid) continue;
      uint32_t code = WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status);
      job->pid = 0;
      channel_send(EXITED, job - jobs, code, now_ms() - job->started_ms, code ? find_shortages() : 0, NULL, 0);
    }
  }
}

/* Fills in POLLS_PER_JOB entries for each job, up to the last one in use, and returns their number. */
int jobs_prepare_poll(struct pollfd *polls, int *timeout_ms) {
  int count = 0;
  for (struct job *job = jobs; job < jobs + MAX_JOBS; job++, polls += POLLS_PER_JOB) {
    int is_gathering = job->small_reads > EAGER_READS && (int32_t)(job->gather_until_ms - now_ms()) > 0;
    int may_read = job->is_used && job->allowed_output && !is_gathering;
    if (is_gathering) *timeout_ms = GATHER_MS;
    for (int stream = 0; stream < 2; stream++) {
      polls[stream] = (struct pollfd){may_read ? job->streams.output[stream] : -1, POLLIN};
      polls[2 + stream] = (struct pollfd){job->pending[stream].bytes ? job->streams.input[stream] : -1, POLLOUT};
    }
    if (job->is_used) count = (job - jobs + 1) * POLLS_PER_JOB;
  }
  return count;
}

static void forward_output(struct job *job, int stream) {
  static char chunk[CHUNK_BYTES];
  int *outputs = job->streams.output;
  if (!job->allowed_output) return;
  ssize_t length = read(outputs[stream], chunk, job->allowed_output < CHUNK_BYTES ? job->allowed_output : CHUNK_BYTES);
  if (length > 0) {
    job->allowed_output -= length;
    /* While a run is recorded nothing gathers, since each write must be stamped with its writer and its place. */
    struct recording now = read_recording_header();
    if (now.is_over && length < SMALL_READ_BYTES && ++job->small_reads > EAGER_READS) {
      job->gather_until_ms = now_ms() + GATHER_MS;
    }
    channel_send(OUTPUT, job - jobs, stream, now.caller, now.used, chunk, length);
  } else if (length == 0 || errno != EAGAIN) {
    close_stream(&outputs[stream]);
    if (outputs[!stream] < 0) channel_send(OUTPUT_ENDED, job - jobs, 0, 0, 0, NULL, 0);
  }
}

static void forward_input(struct job *job, int stream, int is_hung_up) {
  struct pending_input *pending = &job->pending[stream];
  ssize_t length = write(job->streams.input[stream], pending->bytes + pending->taken, pending->length - pending->taken);
  if (length >= 0) pending->taken += length;
  /* The keyboard's descriptor stays open: closing it would hang up a script that only redirected its streams. */
  else if (errno != EAGAIN && stream == 1) close_stream(&job->streams.input[stream]);
  if (pending->taken == pending->length || (length < 0 && (is_hung_up || errno != EAGAIN))) finish_input(job, stream);
}

void jobs_transfer(const struct pollfd *polls, int count) {
  for (struct job *job = jobs; count > 0; job++, polls += POLLS_PER_JOB, count -= POLLS_PER_JOB) {
    for (int stream = 0; stream < 2; stream++) {
      if (polls[stream].revents) forward_output(job, stream);
      if (polls[2 + stream].revents) forward_input(job, stream, polls[2 + stream].revents & POLLHUP);
    }
  }
}
