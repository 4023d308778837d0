/* Pid 1 of the machine. It starts and ends boxes, and wakes a box's keeper when the host rings for it. */
#include "agent.h"
#include <linux/random.h>
#include <sched.h>
#include <sys/ioctl.h>
#include <sys/syscall.h>
#include <termios.h>

/* Browsers blur their clocks, and stepping for less than this would only make ours jump about. */
enum { CLOCK_TOLERANCE_MS = 50 };

static pid_t keepers[CHANNELS];

static int open_box(uint32_t channel) {
  pid_t pid = syscall(SYS_clone, CLONE_NEWNS | CLONE_NEWPID | CLONE_NEWUTS | SIGCHLD, 0, 0, 0, 0);
  if (pid == 0) keep_box(channel);
  if (pid > 0) keepers[channel] = pid;
  return pid;
}

static int signal_keeper(uint32_t channel, int signal) {
  return channel < CHANNELS && keepers[channel] ? kill(keepers[channel], signal) : 0;
}

static int set_clock(void) {
  struct timespec now, right = read_host_clock();
  clock_gettime(CLOCK_REALTIME, &now);
  long long drift_ms = (now.tv_sec - right.tv_sec) * 1000 + (now.tv_nsec - right.tv_nsec) / 1000000;
  return llabs(drift_ms) > CLOCK_TOLERANCE_MS ? clock_settime(CLOCK_REALTIME, &right) : 0;
}

static int seed_random(const char *bytes, uint32_t length) {
  struct { int bits, length; char bytes[64]; } seed;
  seed.length = length < sizeof seed.bytes ? length : sizeof seed.bytes;
  seed.bits = 8 * seed.length;
  memcpy(seed.bytes, bytes, seed.length);
  int fd = open("/dev/urandom", O_WRONLY);
  int result = ioctl(fd, RNDADDENTROPY, &seed) < 0 ? -1 : ioctl(fd, RNDRESEEDCRNG);
  close(fd);
  return result;
}

static int obey(const struct message *command) {
  switch (command->type) {
  case OPEN_BOX: return open_box(command->a);
  /* When pid 1 of a namespace dies, the kernel ends every process in it. */
  case CLOSE_BOX: return signal_keeper(command->a, SIGKILL);
  case SET_CLOCK: return set_clock();
  case SEED_RANDOM: return seed_random(command->payload, command->length);
  case DROP_CACHES: return drop_caches();
  case ZERO_FREE_MEMORY: return zero_free_memory();
  }
  errno = ENOSYS;
  return -1;
}

static void reap_keepers(void) {
  int status;
  pid_t pid;
  while ((pid = waitpid(-1, &status, WNOHANG)) > 0) {
    for (int channel = 1; channel < CHANNELS; channel++) {
      if (keepers[channel] != pid) continue;
      keepers[channel] = 0;
      channel_send(BOX_ENDED, channel, WIFSIGNALED(status) ? WTERMSIG(status) : 0, 0, 0, NULL, 0);
    }
  }
}

/* An I/O port cannot wake a sleeping process, so the host also sends the channel's number on a serial line. */
static int open_doorbell(void) {
  struct termios settings;
  int fd = open("/dev/ttyS1", O_RDONLY | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
  must(tcgetattr(fd, &settings), "doorbell");
  cfmakeraw(&settings);
  tcsetattr(fd, TCSANOW, &settings);
  return fd;
}

int main(void) {
  struct pollfd polls[] = {{open_signals(), POLLIN}, {open_doorbell(), POLLIN}};
  struct message command;
  unsigned char rung[CHANNELS];

  must(write_setting("/proc/self/oom_score_adj", "-1000"), "oom_score_adj");
  outrank_scripts(2);
  channel_open(0);
  for (;;) {
    for (; channel_receive(&command); free(command.payload)) reply(obey(&command));
    poll(polls, 2, -1);
    if (polls[0].revents) {
      drain(polls[0].fd);
      reap_keepers();
    }
    for (int left = read(polls[1].fd, rung, sizeof rung); left > 0; left--) signal_keeper(rung[left - 1], SIGIO);
  }
}
