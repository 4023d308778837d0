/* Pid 1 of a box: a private process table and a fresh, writable root, where scripts run. */
#include "agent.h"
#include <linux/capability.h>
#include <sys/prctl.h>

/* Root in a box keeps every power but these, which reach the host's ports or outlast the box. */
static const int withheld_capabilities[] = {CAP_SYS_RAWIO, CAP_SYS_MODULE, CAP_SYS_TIME, CAP_SYS_NICE, CAP_MKNOD};

static void obey(struct message *command) {
  char *first = command->payload, *second = next_string(first);
  switch (command->type) {
  case MAKE_DIRECTORY: reply(make_directory(first)); break;
  case WRITE_FILE: reply(write_file(first, second, command->length - (second - first), command->a)); break;
  case MAKE_LINK: reply(make_link(first, second)); break;
  case REMOVE_FILE: reply(unlink(first)); break;
  case REMOVE_DIRECTORY: reply(rmdir(first)); break;
  case SET_MODE: reply(set_mode(first, command->a)); break;
  case READ_FILE: reply_with_file(first, command->a); break;
  case LIST_HOME: reply_with_home_listing(command->a, command->b); break;
  case LIST_GROUP: reply_with_group(command->a); break;
  case KILL_PROCESS: reply(kill(command->a, SIGKILL)); break;
  case USE_BASH: reply(use_bash(first)); break;
  case MOUNT_TREE: reply(mount_tree(first, second)); break;
  case UNMOUNT_TREE: reply(unmount_tree(first)); break;
  case START_RECORDING: reply(start_recording(command->a, command->b)); break;
  case READ_RECORDING: reply_with_records(command->a, command->b, command->c); break;
  default: reply(jobs_obey(command));
  }
}

void keep_box(int channel) {
  struct pollfd polls[2 + MAX_JOBS * POLLS_PER_JOB];
  struct message command;
  int home_is_watched = 0;

  close_range(3, ~0U, 0);
  polls[0] = (struct pollfd){open_signals(), POLLIN};
  outrank_scripts(1);
  channel_open(channel);
  for (int i = 0; i < sizeof withheld_capabilities / sizeof(int); i++) {
    must(prctl(PR_CAPBSET_DROP, withheld_capabilities[i]), "capabilities");
  }
  jobs_init(channel);
  enter_fresh_root();

  for (;;) {
    for (; channel_receive(&command); free(command.payload)) {
      obey(&command);
      if (command.type == LIST_HOME) home_is_watched = 1;
    }
    int timeout_ms = -1, count = jobs_prepare_poll(polls + 2, &timeout_ms);
    polls[1] = (struct pollfd){home_is_watched ? home_watch : -1, POLLIN};
    poll(polls, 2 + count, timeout_ms);

    /* Said once, until the host lists the folder again. */
    if (polls[1].revents) {
      home_is_watched = 0;
      channel_send(HOME_CHANGED, 0, 0, 0, 0, NULL, 0);
    }
    jobs_transfer(polls + 2, count);
    if (polls[0].revents) {
      drain(polls[0].fd);
      jobs_reap();
    }
  }
}
