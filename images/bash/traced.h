/*
 * Put before each file of bash. The probe finds the calls of these functions (images/probe/patch.c), so the compiler
 * must neither inline them nor make copies with other arguments.
 */
#define TRACED(type, name) __attribute__((noipa)) type name()

TRACED(int, execute_command_internal);
TRACED(int, parse_and_execute);
TRACED(int, run_debug_trap);
TRACED(int, make_child);
TRACED(int, shell_execve);
TRACED(struct word_desc *, command_substitute);
TRACED(struct word_list *, expand_words);
TRACED(struct word_list *, expand_words_no_vars);
TRACED(struct word_list *, expand_word_unsplit);
TRACED(struct word_list *, expand_word_leave_quoted);
TRACED(struct word_list *, list_string);
TRACED(char *, cond_expand_word);
TRACED(char *, string_list_dollar_at);
TRACED(char **, shell_glob_filename);
TRACED(struct hash_table *, hash_create);
TRACED(struct bucket_contents *, hash_search);
TRACED(struct bucket_contents *, hash_insert);
TRACED(struct bucket_contents *, hash_remove);
TRACED(void, hash_flush);
TRACED(struct array *, array_create);
TRACED(int, array_insert);
TRACED(struct array_element *, array_remove);
TRACED(void, array_flush);

#undef TRACED
