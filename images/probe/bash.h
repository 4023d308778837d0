/*
 * What the probe relies on in bash, from 3.2 to 5.3: the leading fields of a few structures, some bits, and
 * symbols that bash exports for loadable builtins. Arrays differ between versions, so only bash looks inside one.
 */

struct word { char *text; };
struct word_list { struct word_list *next; struct word *word; };

enum command_type {
  FOR, CASE, WHILE, IF, SIMPLE, SELECT, CONNECTION, DEFINITION, UNTIL, GROUP, ARITHMETIC, TEST, ARITHMETIC_FOR,
  SUBSHELL, COPROCESS
};
enum { IS_NEGATED = 0x04, IS_EXPANDED = 0x20, NO_PIPE = -1 };

struct command {
  int type, flags, unused_line;
  void *redirections;
  union {
    /* Every command that is a step has a line. Only `for`, `select` and `case` have the word, and loops the list. */
    struct { int flags, line; struct word *word; struct word_list *list; } *step;
    /* For `if`, `while` and `until`, the first is the condition. Only a connection has the operator. */
    struct { int flags; struct command *first, *second; int operator; } *pair;
  };
};

struct entry { struct entry *next; char *key; void *data; };
struct table { struct entry **buckets; int bucket_count; };
enum { SKIP_SEARCH = 1, CREATE_ENTRY = 2 };

struct variable { char *name, *value, *exported_text; void *getter, *setter; int attributes; };
enum { INDEXED = 0x04, ASSOCIATIVE = 0x40, HAS_NO_VALUE = 0x1000, SHOWN_ATTRIBUTES = 0x1b57 };

struct element { long long index; char *value; };

struct scope { char *name; int level, flags; struct scope *inner, *outer; struct table *variables; };
enum { IS_FUNCTION = 0x04 };

/* What bash passes to longjmp when it gives up on a command. */
enum { JUMP_FATAL = 1, JUMP_DISCARD = 2, JUMP_ERREXIT = 4 };

/* The addresses of bash's own variables and functions. Calls through these bypass the probe's wrappers. */
static struct {
  struct scope **shell_variables, **global_variables;
  struct word_list **rest_of_args;
  char **dollar_vars, **the_printed_command;
  int *last_command_exit_value, *return_catch_value, *exit_immediately_on_error, *breaking;
  void *return_catch;
  /* These two are missing from older versions. */
  int *errexit_flag;
  void *assoc_insert;

  int (*execute_command_internal)(struct command *, int is_background, int pipe_in, int pipe_out, void *);
  int (*parse_and_execute)(char *code, const char *origin, int);
  int (*run_debug_trap)(void);
  int (*make_child)(char *command, int);
  void *(*command_substitute)(char *, int, int);
  int (*shell_execve)(char *, char **, char **);

  struct word_list *(*expand_words)(struct word_list *), *(*expand_words_no_vars)(struct word_list *);
  struct word_list *(*expand_word_unsplit)(struct word *, int), *(*expand_word_leave_quoted)(struct word *, int);
  struct word_list *(*list_string)(char *, char *, int);
  char *(*string_list_dollar_at)(struct word_list *, int, int);
  char *(*cond_expand_word)(struct word *, int);
  char **(*shell_glob_filename)(char *, int), **glob_error_return;

  struct table *(*hash_create)(int);
  struct entry *(*hash_search)(const char *, struct table *, int), *(*hash_insert)(char *, struct table *, int);
  struct entry *(*hash_remove)(const char *, struct table *, int);
  void (*hash_flush)(struct table *, void *), (*hash_dispose)(struct table *);

  void *(*array_create)(void), *(*array_remove)(void *, long long);
  int (*array_insert)(void *, long long, char *);
  char *(*array_reference)(void *, long long);
  void (*array_flush)(void *), (*array_walk)(void *, int (*)(struct element *, void *), void *);
} bash;

/* Called by name, these could lead back through an old bash's own table of imports, and so to their wrappers. */
static struct {
  void (*siglongjmp)(void *, int);
  int (*waitpid)(int, int *, int);
} libc;
