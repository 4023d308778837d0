/* Records each process that bash starts, what it is for, and how it ends. */

enum fork_kind { FOR_PROGRAM, FOR_SUBSHELL, FOR_PIPELINE, FOR_BACKGROUND, FOR_COMMAND_OUTPUT, FOR_PROCESS_FILE };
enum fork_flag { TAKES_STEP = 1, UNDER_ERREXIT = 2 };

static int is_substituting;

static void *wrap_command_substitute(char *code, int quoting, int flags) {
  is_substituting = 1;
  void *output = bash.command_substitute(code, quoting, flags);
  is_substituting = 0;
  return output;
}

static enum fork_kind classify_fork(const char *command_text, int takes_step) {
  if (!command_text) return is_substituting ? FOR_COMMAND_OUTPUT : FOR_PROCESS_FILE;
  if (!frame || !frame->command) return FOR_SUBSHELL;
  if (frame->command->type == SIMPLE && frame->has_begun && !takes_step) return FOR_PROGRAM;
  if (frame->command->flags & IS_EXPANDED) return FOR_PROGRAM;
  if (frame->is_piped) return FOR_PIPELINE;
  return frame->is_background || frame->command->type == COPROCESS ? FOR_BACKGROUND : FOR_SUBSHELL;
}

/* The parent records the fork, since the child must be seen to start with the variables of this moment. */
static int wrap_make_child(char *command_text, int flags) {
  if (recording->is_over) return bash.make_child(command_text, flags);
  /* A simple command in a pipeline or in the background forks before it expands. Its step goes with the child. */
  int takes_step = command_text && is_in_step(SIMPLE) && !frame->has_words;
  uint32_t serial = add_atomically(&recording->forks, 1);
  record_changes();
  emit(FORK, serial, classify_fork(command_text, takes_step), (takes_step ? TAKES_STEP : 0) | (is_errexit_on() ? UNDER_ERREXIT : 0));
  is_substituting = 0;

  int pid = bash.make_child(command_text, flags);
  if (pid == 0) {
    own_pid = getpid();
    emit(BORN, serial, 0, 0);
    for (struct frame *each = takes_step ? frame->outer : frame; each; each = each->outer) {
      each->is_open = each->is_expanding = 0;
    }
  } else if (takes_step) {
    frame->is_open = 0;
  }
  return pid;
}

/* It returns if the program cannot be run, and jumps back to bash's start if the file is a script without "#!". */
static int wrap_shell_execve(char *path, char **arguments, char **environment) {
  struct entry *level = bash.hash_search("SHLVL", (*bash.global_variables)->variables, 0);
  /* Bash has just lowered SHLVL for the program's sake, which is not the script's doing. */
  struct variable *variable = level ? level->data : NULL;
  if (variable && variable->value && has_started && !recording->is_over) {
    remember(0, "SHLVL", variable->attributes & SHOWN_ATTRIBUTES, NULL, variable->value);
  }
  if (!recording->is_over) record_changes();
  is_starting_over = 1;
  int status = bash.shell_execve(path, arguments, environment);
  is_starting_over = 0;
  return status;
}

/* Only the parent learns how a program ended, or a shell that was killed. Bash calls this in a signal handler. */
static int wrap_waitpid(int wanted, int *status, int options) {
  int pid = libc.waitpid(wanted, status, options);
  if (pid <= 0 || !status) return pid;
  if (WIFEXITED(*status)) emit_with(EXIT, pid, WEXITSTATUS(*status), 0, NULL, 0);
  if (WIFSIGNALED(*status)) emit_with(EXIT, pid, 128 + WTERMSIG(*status), 0, NULL, 0);
  return pid;
}

static void record_exit(int status, void *unused) {
  if (has_started && !is_starting_over && !recording->is_over) record_changes();
  emit_with(EXIT, own_pid, status & 255, 0, NULL, 0);
}
