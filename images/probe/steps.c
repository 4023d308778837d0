/* Follows bash through its commands, and records where each step begins and ends. */

enum via { VIA_FILE, VIA_EVAL, VIA_TRAP, VIA_OPTION };
enum end_flag { WAS_UNTESTED = 1, HAD_ERREXIT = 2 };
enum { NO_STATUS = 256, WAS_NEGATED = 256 };

/* One for each command that bash is in, and each string or file that it is running. They live on the C stack. */
struct frame {
  struct frame *outer;
  /* NULL for a string or a file. */
  struct command *command;
  enum via via;
  int is_background, is_piped;
  /* Whether an `if`, a loop, `&&`, `||` or `!` will look at the command's status. */
  int is_tested;
  int has_begun, is_open, has_words, is_expanding, may_move_arguments, turns;
  uint32_t first_lookup;
};

static struct frame *frame;
/* How many separators bash has put between the elements of a "$@" or "${a[@]}", or -1 if it expanded none. */
static int joints = -1;
/* Set once bash has left a script, to run a file that has no "#!" line in the same process. */
static int is_starting_over;

static int is_errexit_on(void) {
  return bash.errexit_flag ? *bash.errexit_flag : *bash.exit_immediately_on_error;
}

static const char *current_file(void) {
  struct scope *globals = *bash.global_variables;
  struct entry *entry = globals ? bash.hash_search("BASH_SOURCE", globals->variables, 0) : NULL;
  struct variable *files = entry ? entry->data : NULL;
  const char *name = files && files->attributes & INDEXED ? bash.array_reference(files->value, 0) : NULL;
  return name ? name : "";
}

static void record_changes(void) {
  if (!has_started) {
    emit(SCRIPT, 0, 0, 0);
    close_scopes(0);
    lookups.length = checked_lookups = 0;
    has_started = 1;
  }
  /* An array may have been looked up long before it is written, as by `mapfile` with a callback. */
  struct frame *step = writes.length ? frame : NULL;
  while (step && !step->is_open) step = step->outer;
  record_changes_since(step ? step->first_lookup : checked_lookups);
}

/* A relative name means what it did when the file was opened, wherever the script goes afterwards. */
static void record_load(void) {
  char folder[PATH_MAX];
  record_changes();
  add_string(current_file());
  add_string(getcwd(folder, sizeof folder));
  emit(LOAD, 0, 0, 0);
  record_arguments();
}

static void record_file(void) {
  static char recorded[PATH_MAX];
  const char *name = current_file();
  if (!strcmp(name, recorded)) return;
  snprintf(recorded, sizeof recorded, "%s", name);
  add_string(name);
  emit(SOURCE_FILE, 0, 0, 0);
}

static int is_list_loop(struct command *command) {
  return command->type == FOR || command->type == SELECT;
}

static void begin_step(void) {
  struct command *command = frame->command;
  if (add_atomically(&recording->steps, 1) >= recording->max_steps) return stop_recording(TOO_MANY_STEPS);
  record_changes();
  record_file();
  if (is_list_loop(command)) {
    add_string(command->step->word->text);
    add_words(command->step->list, MAX_ITEMS);
  } else {
    add_string(*bash.the_printed_command);
  }
  emit(BEGIN, command->type | (command->flags & IS_NEGATED ? WAS_NEGATED : 0), command->step->line, frame->via);
  frame->has_begun = frame->is_open = 1;
  frame->first_lookup = lookups.length;
  joints = -1;
}

static void end_step(struct frame *step, int status, int flags, int turn) {
  int type = step->command->type;
  step->is_open = 0;
  if (recording->is_over) return;
  record_changes_since(step->first_lookup);
  lookups.length = checked_lookups = step->first_lookup;
  if (step->may_move_arguments) record_arguments();
  emit(END, type == SIMPLE || type == ARITHMETIC || type == TEST ? status & 255 : NO_STATUS, flags, turn);
}

/*
 * Bash calls this before each command and each turn of a loop, whether or not there is a DEBUG trap. By then it
 * has printed the command, for $BASH_COMMAND.
 */
static int wrap_run_debug_trap(void) {
  struct command *command = frame && !recording->is_over ? frame->command : NULL;
  switch (command ? command->type : GROUP) {
  case ARITHMETIC_FOR:
    if (frame->is_open) end_step(frame, 0, 0, 0);
  case FOR:
  case SELECT:
    if (!frame->is_open) begin_step();
    break;
  case SIMPLE:
    /* The builtin `command` runs its words as a second command, which is no step of its own. */
    if (command->flags & IS_EXPANDED) break;
  case CASE:
  case ARITHMETIC:
  case TEST:
    if (!frame->has_begun) begin_step();
  }
  return bash.run_debug_trap();
}

static int is_tested(struct command *command, struct frame *outer) {
  if (command->flags & IS_NEGATED) return 1;
  if (!outer || !outer->command || outer->command == command) return outer && outer->is_tested;
  int is_first = outer->command->pair->first == command;
  switch (outer->command->type) {
  case IF: return is_first || outer->is_tested;
  case WHILE:
  case UNTIL: return is_first;
  case FOR:
  case SELECT:
  case ARITHMETIC_FOR: return 0;
  /* Operators of one character are that character. The others are && and ||. */
  case CONNECTION: return is_first ? outer->command->pair->operator > 255 : outer->is_tested;
  }
  return outer->is_tested;
}

static int wrap_execute_command_internal(struct command *command, int is_background, int in, int out, void *fds) {
  static int has_loaded_script;
  if (!command || recording->is_over) return bash.execute_command_internal(command, is_background, in, out, fds);
  if (is_starting_over) is_starting_over = has_started = has_loaded_script = 0;
  if (!frame && !has_loaded_script++) record_load();

  struct frame *outer = frame, own = {outer, command, outer ? outer->via : VIA_FILE, is_background};
  own.is_piped = in != NO_PIPE || out != NO_PIPE;
  own.is_tested = is_tested(command, outer);
  int outer_type = outer && outer->command ? outer->command->type : GROUP;
  /* Directly inside a simple command is a function's body, and inside any other step is the body after a head. */
  if (outer_type == SIMPLE && command->type != SIMPLE) own.via = VIA_FILE;
  if (outer_type != SIMPLE && outer && outer->is_open) end_step(outer, 0, 0, outer_type == CASE ? 0 : ++outer->turns);

  frame = &own;
  int status = bash.execute_command_internal(command, is_background, in, out, fds);
  if (own.is_open) end_step(&own, status, (own.is_tested ? 0 : WAS_UNTESTED) | (is_errexit_on() ? HAD_ERREXIT : 0), 0);
  frame = outer;
  /* Unlike `for`, `select` gives no sign before its later turns. */
  if (outer_type == SELECT && outer->turns && !*bash.breaking && !recording->is_over) begin_step();
  return status;
}

static int ends_with(const char *string, const char *end) {
  return strlen(string) >= strlen(end) && !strcmp(string + strlen(string) - strlen(end), end);
}

/* `origin` is what bash calls the code in its error messages: a file's name, "eval", "exit trap" and so on. */
static int wrap_parse_and_execute(char *code, const char *origin, int flags) {
  if (recording->is_over) return bash.parse_and_execute(code, origin, flags);
  struct frame own = {frame, NULL, frame ? frame->via : VIA_FILE};
  own.is_tested = frame && frame->is_tested;
  if (!origin || !strcmp(origin, "eval")) {
    own.via = VIA_EVAL;
  } else if (!strcmp(origin, current_file())) {
    own.via = VIA_FILE;
    record_load();
  } else if (ends_with(origin, "trap")) {
    own.via = VIA_TRAP;
    add_string(code);
    emit(TRAP, 0, 0, 0);
  } else if (!strcmp(origin, "-c")) {
    own.via = VIA_OPTION;
  } else {
    /* A substitution's status goes to the command that it is in. */
    own.is_tested = 1;
  }
  frame = &own;
  int status = bash.parse_and_execute(code, origin, flags);
  frame = own.outer;
  return status;
}

/* glibc scrambles the stack pointer that it saves, with the secret at %gs:0x18 and a rotation. */
static char *stack_pointer_of(uint32_t *target) {
  uint32_t secret;
  __asm__("movl %%gs:0x18, %0" : "=c"(secret));
  return (char *)((target[4] >> 9 | target[4] << 23) ^ secret);
}

/* `return`, `exit`, `set -e` and errors all leave commands by a long jump, past the wrappers above. */
static void wrap_longjmp(uint32_t *target, int reason) {
  char *landing = stack_pointer_of(target);
  int is_return = target == bash.return_catch;
  int status = is_return ? *bash.return_catch_value : *bash.last_command_exit_value;
  if (!is_return && !status && (reason == JUMP_FATAL || reason == JUMP_DISCARD)) status = 1;
  if (!is_return && reason == JUMP_ERREXIT && frame && frame->command && (char *)frame < landing) {
    emit(ERREXIT, frame->is_open, 0, 0);
  }
  for (; frame && (char *)frame < landing; frame = frame->outer) {
    if (frame->is_open && !is_starting_over) end_step(frame, status, 0, 0);
  }
  libc.siglongjmp(target, reason);
}
