/* Small wrappers around system calls. */
#include "agent.h"
#include <sched.h>
#include <stdarg.h>
#include <sys/signalfd.h>

void must(int result, const char *what) {
  if (result >= 0) return;
  perror(what);
  _exit(1);
}

/* Formats into a buffer that the next call overwrites. */
const char *text(const char *format, ...) {
  static char buffer[1024];
  va_list values;
  va_start(values, format);
  vsnprintf(buffer, sizeof buffer, format, values);
  va_end(values);
  return buffer;
}

char *next_string(char *string) {
  return string + strlen(string) + 1;
}

/* Closes `fd`, whatever happens. */
int write_all(int fd, const char *bytes, size_t length) {
  ssize_t written = 0;
  if (fd < 0) return -1;
  while (length && (written = write(fd, bytes, length)) > 0) {
    bytes += written;
    length -= written;
  }
  close(fd);
  return length ? -1 : 0;
}

int write_setting(const char *path, const char *value) {
  return write_all(open(path, O_WRONLY | O_CLOEXEC), value, strlen(value));
}

/* The number after `name` in a file such as /proc/meminfo. */
long read_counter(const char *path, const char *name) {
  char content[8192];
  int fd = open(path, O_RDONLY | O_CLOEXEC);
  ssize_t length = read(fd, content, sizeof content - 1);
  close(fd);
  content[length > 0 ? length : 0] = 0;
  char *found = strstr(content, name);
  return found ? atol(found + strlen(name)) : 0;
}

uint32_t now_ms(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (uint32_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

/* Blocks every signal, and returns a descriptor that is readable after a child ends or a message comes. */
int open_signals(void) {
  sigset_t signals;
  sigfillset(&signals);
  sigprocmask(SIG_SETMASK, &signals, NULL);
  sigemptyset(&signals);
  sigaddset(&signals, SIGCHLD);
  sigaddset(&signals, SIGIO);
  return signalfd(-1, &signals, SFD_NONBLOCK | SFD_CLOEXEC);
}

void drain(int fd) {
  char ignored[4096];
  while (read(fd, ignored, sizeof ignored) > 0) continue;
}

/* Real-time scheduling, so that Stop is heard during a fork bomb. Children do not inherit it. */
void outrank_scripts(int priority) {
  struct sched_param parameters = {.sched_priority = priority};
  must(sched_setscheduler(0, SCHED_FIFO | SCHED_RESET_ON_FORK, &parameters), "sched_setscheduler");
}
