/* Starts a program as the user, with nothing of the keeper left in it: no descriptor, signal mask or privilege. */
#include "agent.h"
#include <grp.h>
#include <sys/io.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <termios.h>

enum { SUDO_GROUP = 27, CANNOT_EXECUTE = 126, NOT_FOUND = 127 };

/* The payload is the program's path, `c` arguments and then the environment, each ended by a NUL. */
static void execute(const struct message *request) {
  char *program = request->payload, *end = program + request->length;
  size_t count = 0, total = 2;
  for (char *string = program; string < end; string = next_string(string)) total++;
  char **strings = calloc(total, sizeof(char *));
  for (char *string = next_string(program); string < end; string = next_string(string)) {
    if (count == request->c) count++;
    strings[count++] = string;
  }

  gid_t groups[] = {USER_ID, SUDO_GROUP};
  sigset_t none;
  iopl(0);
  write_setting("proc/self/oom_score_adj", "0");
  must(setgroups(2, groups) | setgid(USER_ID) | setuid(USER_ID), "setuid");
  if (chdir("/home/user") < 0) must(chdir("/"), "chdir");
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, NULL);
  execve(program, strings, strings + request->c + 1);
  int status = errno == ENOENT ? NOT_FOUND : CANNOT_EXECUTE;
  perror(program);
  _exit(status);
}

/*
 * Stays as the session's leader, as a login shell would. Were the script the leader, its exit would hang up on
 * its background jobs and on process substitutions that still have output.
 */
static void lead_session(const struct message *request, int terminal) {
  int status;
  prctl(PR_SET_NAME, "login");
  ioctl(terminal, TIOCSCTTY, 0);
  pid_t program = fork();
  must(program, "fork");
  if (program == 0) {
    setpgid(0, 0);
    tcsetpgrp(terminal, getpid());
    execute(request);
  }
  close_range(3, ~0U, 0);
  close(0);
  /* There is no prompt to return to after Ctrl-Z, so a stopped script just goes on. */
  while (waitpid(program, &status, WUNTRACED) > 0 && WIFSTOPPED(status)) kill(-program, SIGCONT);
  tcsetpgrp(1, getpid());
  _exit(WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status));
}

/* Returns the program's end, and stores the keeper's. The user must own a pipe to open it as /dev/stdout. */
static int open_pipe(int *keepers_end, int keeper_writes) {
  int ends[2];
  if (pipe2(ends, O_CLOEXEC) < 0) return -1;
  fchown(ends[0], USER_ID, USER_ID);
  *keepers_end = ends[keeper_writes];
  fcntl(*keepers_end, F_SETFL, O_NONBLOCK);
  return ends[!keeper_writes];
}

static int open_terminal(struct streams *streams, uint32_t size) {
  struct winsize window = {.ws_row = size & 0xffff, .ws_col = size >> 16};
  struct termios settings;
  int unlocked = 0, master = open("/dev/pts/ptmx", O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
  if (master < 0) return -1;
  streams->output[0] = master;
  streams->input[0] = fcntl(master, F_DUPFD_CLOEXEC, 0);
  ioctl(master, TIOCSPTLCK, &unlocked);
  ioctl(master, TIOCSWINSZ, &window);
  int terminal = ioctl(master, TIOCGPTPEER, O_RDWR | O_NOCTTY | O_CLOEXEC);
  fchown(terminal, USER_ID, -1);
  tcgetattr(terminal, &settings);
  settings.c_iflag |= IUTF8;
  tcsetattr(terminal, TCSANOW, &settings);
  return terminal;
}

/* The caller closes what is in `streams`, after a failure too. */
pid_t spawn(const struct message *request, const char *group_members, struct streams *streams) {
  int flags = request->b >> 8, has_terminal = flags & WITH_TERMINAL;
  int out = has_terminal ? open_terminal(streams, request->d) : open_pipe(&streams->output[0], 0);
  int err = has_terminal ? out : open_pipe(&streams->output[1], 0);
  int in = flags & WITH_STDIN ? open_pipe(&streams->input[1], 1) : out;

  pid_t pid = (in | out | err) < 0 ? -1 : fork();
  if (pid == 0) {
    /* Not by CLONE_INTO_CGROUP: Linux 6.1 kills what is cloned into a group that was ever killed. */
    must(write_setting(group_members, "0"), "cgroup");
    setsid();
    dup2(in, 0);
    dup2(out, 1);
    dup2(err, 2);
    if (has_terminal) lead_session(request, out);
    execute(request);
  }
  int reason = errno;
  if (in != out) close(in);
  if (err != out) close(err);
  close(out);
  errno = reason;
  return pid;
}
