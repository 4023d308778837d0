/*
 * The guest's half of the sandbox: pid 1 (agent.c), and one keeper for each box (keeper.c).
 * It is compiled inside the guest while the image is built, so the host needs no compiler.
 * src/sandbox/protocol.ts describes every message; the numbers here must match it.
 */
#define _GNU_SOURCE
#define _FILE_OFFSET_BITS 64
#define _TIME_BITS 64
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>
#include "recording.h"

enum { CHANNELS = 64, USER_ID = 1000 };

enum command {
  OPEN_BOX = 1, CLOSE_BOX, SET_CLOCK, SEED_RANDOM, DROP_CACHES, ZERO_FREE_MEMORY,
  MAKE_DIRECTORY, WRITE_FILE, MAKE_LINK, REMOVE_FILE, READ_FILE, LIST_HOME,
  USE_BASH, MOUNT_TREE, UNMOUNT_TREE,
  SPAWN, INPUT, END_INPUT, RESIZE, ALLOW_OUTPUT, KILL_GROUP, RELEASE_JOB,
  SET_MODE, REMOVE_DIRECTORY, LIST_GROUP, KILL_PROCESS,
  START_RECORDING, READ_RECORDING
};

enum event { REPLY = 1, BOX_ENDED, OUTPUT, OUTPUT_ENDED, INPUT_TAKEN, EXITED, HOME_CHANGED };

enum spawn_flag { WITH_TERMINAL = 1, WITH_STDIN = 2 };
enum exit_flag { RAN_OUT_OF_MEMORY = 1, DISK_IS_FULL = 2 };

struct message {
  uint32_t type, a, b, c, d, length;
  char *payload; /* Ends in an extra NUL, so that it can be read as strings. */
};

/* channel.c */
void channel_open(int number);
int channel_receive(struct message *message);
void channel_send(enum event type, uint32_t a, uint32_t b, uint32_t c, uint32_t d, const void *payload,
                  uint32_t length);
void reply(int result);
struct timespec read_host_clock(void);

/* system.c */
void must(int result, const char *what);
const char *text(const char *format, ...);
char *next_string(char *string);
int write_all(int fd, const char *bytes, size_t length);
int write_setting(const char *path, const char *value);
long read_counter(const char *path, const char *name);
uint32_t now_ms(void);
int open_signals(void);
void drain(int fd);
void outrank_scripts(int priority);

/* snapshot.c */
int drop_caches(void);
int zero_free_memory(void);

/* keeper.c */
void keep_box(int channel);

/* root.c */
void enter_fresh_root(void);
int use_bash(const char *path);
int mount_tree(const char *target, const char *tree);
int unmount_tree(const char *target);

/* files.c */
int make_directory(char *path);
int write_file(char *path, const char *content, size_t length, int executable);
int make_link(char *path, const char *target);
int set_mode(const char *path, mode_t mode);
void reply_with_file(const char *path, uint32_t limit);

/* home.c */
void reply_with_home_listing(uint32_t limit, uint32_t repository_limit);
extern int home_watch;

/* recording.c */
int start_recording(uint32_t capacity, uint32_t max_steps);
struct recording read_recording_header(void);
void reply_with_records(uint32_t offset, uint32_t limit, int is_last);

/* spawn.c */
struct streams {
  int input[2];  /* The keyboard, and a pipe to stdin. */
  int output[2]; /* The terminal or stdout, and stderr. */
};
pid_t spawn(const struct message *request, const char *group_members, struct streams *streams);

/* jobs.c */
enum { MAX_JOBS = 16, POLLS_PER_JOB = 4 };
void jobs_init(int channel);
int jobs_obey(struct message *command);
void reply_with_group(uint32_t group);
void jobs_reap(void);
int jobs_prepare_poll(struct pollfd *polls, int *timeout_ms);
void jobs_transfer(const struct pollfd *polls, int count);
