/* Records what a step's words became, and where bash split them or matched them against files. */

/* Bash marks each quoted character with this byte until expansion is done. */
enum { QUOTE_MARK = 1 };

static int is_in_step(enum command_type type) {
  return frame && frame->is_open && frame->command->type == type;
}

static int moves_arguments(struct word_list *words) {
  for (; words; words = words->next) {
    const char *name = words->word->text;
    if (name[0] == 's') return !strcmp(name, "shift") || !strcmp(name, "set") || !strcmp(name, "source");
    if (strcmp(name, "builtin") && strcmp(name, "command")) return !strcmp(name, ".");
  }
  return 0;
}

static struct word_list *expand_and_record(struct word_list *(*expand)(struct word_list *), struct word_list *words) {
  frame->is_expanding = frame->has_words = 1;
  words = expand(words);
  frame->is_expanding = 0;
  if (recording->is_over) return words;
  add_words(words, MAX_ITEMS);
  if (words) emit(WORDS, 0, 0, 0);
  return words;
}

static struct word_list *wrap_expand_words(struct word_list *words) {
  if (!is_in_step(SIMPLE) || frame->has_words) return bash.expand_words(words);
  words = expand_and_record(bash.expand_words, words);
  frame->may_move_arguments = moves_arguments(words);
  return words;
}

/* A loop's first turn begins here, so that it holds the substitutions in the list, and exists if that is empty. */
static struct word_list *wrap_expand_words_no_vars(struct word_list *words) {
  struct command *command = frame && !recording->is_over ? frame->command : NULL;
  if (!command || !is_list_loop(command) || command->step->list != words) return bash.expand_words_no_vars(words);
  if (!frame->is_open) begin_step();
  return expand_and_record(bash.expand_words_no_vars, words);
}

static struct word_list *record_case_word(struct word *word, struct word_list *result, int has_marks) {
  if (!is_in_step(CASE) || frame->command->step->word != word) return result;
  add_string(result && result->word ? result->word->text : "");
  emit(WORDS, has_marks, 0, 0);
  return result;
}

/* Which of these two expands the word of a `case` depends on the version. */
static struct word_list *wrap_expand_word_unsplit(struct word *word, int flags) {
  return record_case_word(word, bash.expand_word_unsplit(word, flags), 0);
}

static struct word_list *wrap_expand_word_leave_quoted(struct word *word, int flags) {
  return record_case_word(word, bash.expand_word_leave_quoted(word, flags), 1);
}

static char *wrap_cond_expand_word(struct word *word, int is_pattern) {
  char *operand = bash.cond_expand_word(word, is_pattern);
  if (!is_in_step(TEST)) return operand;
  add_string(operand);
  emit(WORDS, 0, is_pattern, 0);
  return operand;
}

static char *wrap_string_list_dollar_at(struct word_list *elements, int quoting, int flags) {
  if (joints < 0) joints = 0;
  for (struct word_list *each = elements; each && each->next; each = each->next) joints++;
  return bash.string_list_dollar_at(elements, quoting, flags);
}

/* Bash also joins the elements of "$@" and splits them again here. That is news only if it makes more of them. */
static struct word_list *wrap_list_string(char *string, char *separators, int quoting) {
  enum { HAS_ELEMENTS = 1 };
  struct word_list *fields = bash.list_string(string, separators, quoting);
  int cuts = -1, expected_cuts = joints;
  joints = -1;
  if (!fields || !fields->next || !frame || !frame->is_expanding || recording->is_over) return fields;
  if (quoting == HAS_ELEMENTS && (expected_cuts < 0 || strchr(string, QUOTE_MARK))) return fields;
  for (struct word_list *each = fields; each; each = each->next) cuts++;
  if (cuts <= expected_cuts) return fields;
  add_string(string);
  add_words(fields, MAX_ITEMS);
  emit(SPLIT, 0, 0, 0);
  return fields;
}

static char **wrap_shell_glob_filename(char *pattern, int flags) {
  char **names = bash.shell_glob_filename(pattern, flags);
  if (!names || names == bash.glob_error_return || !names[0] || !frame || !frame->is_expanding) return names;
  add_string(pattern);
  for (int i = 0; names[i] && i < MAX_ITEMS; i++) add_string(names[i]);
  emit(GLOB, 0, 0, 0);
  return names;
}
