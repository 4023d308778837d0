/*
 * Finds what changed in bash's variables. Bash must look a variable up to change it, so only those that it
 * looked up are compared with their last recorded state, and of an array only the elements that it wrote.
 * A step therefore costs the same however many variables and elements there are.
 */

enum { MAX_SCOPES = 500 };
enum variable_form { REMOVED, DECLARED, STRING, SOME_ELEMENTS, ALL_ELEMENTS };

/* Bash's scopes as last recorded, outermost first. `seen` holds a `struct seen` for each variable. */
static struct { struct scope *scope; struct table *seen; } scopes[MAX_SCOPES];
static int scope_count;

/* For an array, `array` is its address. For a string, `value` is its start and `length` its whole length. */
struct seen { int attributes; void *array; uint32_t length; char value[1]; };

/* An entry of the two logs below: a key or an index, in a table or an array. */
struct access { uint32_t size; void *owner; int is_whole; long long index; char key[4]; };

static struct buffer lookups, writes;
static uint32_t checked_lookups, write_count;
static void *rewritten;
/* Set while the script's shell is running its commands, as opposed to starting up. */
static int has_started;

static struct access *log_access(struct buffer *log, void *owner, const char *key) {
  uint32_t length = strlen(key), size = (sizeof(struct access) + length) & ~3;
  struct access *access = (struct access *)extend(log, size);
  if (!access) return NULL;
  access->size = size;
  access->owner = owner;
  access->is_whole = 0;
  memcpy(access->key, key, length + 1);
  return access;
}

/* Bash sets these around every command or option, which is no news to anyone. */
static int is_bookkeeping(const char *name) {
  switch (name[0]) {
  case '_':
  case '-': return !name[1];
  case 'P': return !strcmp(name, "PIPESTATUS");
  case 'S': return !strcmp(name, "SHELLOPTS");
  case 'B': return !strcmp(name, "BASHOPTS") || !strcmp(name, "BASH_TRAPSIG");
  }
  return 0;
}

static void log_lookup(struct table *table, const char *name) {
  if (has_started && !recording->is_over && !is_bookkeeping(name)) log_access(&lookups, table, name);
}

/* After MAX_ITEMS writes the log is given up, and every array that was looked up is recorded whole. */
static void log_write(void *array, const char *key, long long index, int is_whole) {
  if (!has_started || recording->is_over || array == rewritten || ++write_count > MAX_ITEMS) return;
  struct access *access = log_access(&writes, array, key);
  if (!access) return;
  access->index = index;
  access->is_whole = is_whole;
  if (is_whole) rewritten = array;
}

static struct entry *wrap_hash_search(const char *key, struct table *table, int flags) {
  struct entry *entry = bash.hash_search(key, table, flags);
  if (flags & CREATE_ENTRY) log_write(table, key, 0, 0);
  if (entry) log_lookup(table, key);
  return entry;
}

static struct entry *wrap_hash_insert(char *key, struct table *table, int flags) {
  log_lookup(table, key);
  return bash.hash_insert(key, table, flags);
}

static struct entry *wrap_hash_remove(const char *key, struct table *table, int flags) {
  log_lookup(table, key);
  log_write(table, key, 0, 0);
  return bash.hash_remove(key, table, flags);
}

/* A new table or array may have the address of one that was just freed, so it counts as rewritten. */
static struct table *wrap_hash_create(int size) {
  struct table *table = bash.hash_create(size);
  log_write(table, "", 0, 1);
  return table;
}

static void wrap_hash_flush(struct table *table, void *free_data) {
  log_write(table, "", 0, 1);
  bash.hash_flush(table, free_data);
}

static void *wrap_array_create(void) {
  void *array = bash.array_create();
  log_write(array, "", 0, 1);
  return array;
}

static void wrap_array_flush(void *array) {
  log_write(array, "", 0, 1);
  bash.array_flush(array);
}

static int wrap_array_insert(void *array, long long index, char *value) {
  log_write(array, "", index, 0);
  return bash.array_insert(array, index, value);
}

static void *wrap_array_remove(void *array, long long index) {
  log_write(array, "", index, 0);
  return bash.array_remove(array, index);
}

/* An element is two strings: its index after "=", or after "-" if it is gone, and its value. */
static void add_element(const char *key, long long index, int exists, const char *value) {
  char digits[24], *mark = extend(&strings, 1);
  if (mark) *mark = exists ? '=' : '-';
  if (!key) sprintf(digits, "%lld", index);
  add_string(key ? key : digits);
  add_string(value);
}

static int add_walked_element(struct element *element, void *room) {
  add_element(NULL, element->index, 1, element->value);
  return --*(int *)room > 0 ? 0 : -1;
}

static void add_all_elements(void *array, int attributes) {
  struct table *table = array;
  int room = MAX_ITEMS;
  if (!array) return;
  if (attributes & INDEXED) return bash.array_walk(array, add_walked_element, &room);
  for (int i = 0; i < table->bucket_count; i++) {
    for (struct entry *entry = table->buckets[i]; entry && room-- > 0; entry = entry->next) {
      add_element(entry->key, 0, 1, entry->data);
    }
  }
}

/* Takes the array's writes out of the log, and adds those elements. Returns how many, or -1 if all may be new. */
static int add_written_elements(void *array, int attributes) {
  int count = 0, is_whole = write_count > MAX_ITEMS;
  struct access *write;
  for (uint32_t at = 0; array && at < writes.length; at += write->size) {
    write = (struct access *)(writes.bytes + at);
    if (write->owner != array) continue;
    write->owner = NULL;
    is_whole |= write->is_whole;
    if (is_whole) continue;
    count++;
    if (attributes & INDEXED) {
      char *value = bash.array_reference(array, write->index);
      add_element(NULL, write->index, value != NULL, value);
    } else {
      struct entry *entry = bash.hash_search(write->key, array, 0);
      add_element(write->key, 0, entry != NULL, entry ? entry->data : NULL);
    }
  }
  return is_whole ? -1 : count;
}

static void remember(int depth, const char *name, int attributes, void *array, const char *value) {
  uint32_t length = strlen(value), kept = length < MAX_STRING_BYTES ? length : MAX_STRING_BYTES;
  struct entry *entry = bash.hash_search(name, scopes[depth].seen, 0);
  if (!entry) entry = bash.hash_insert(strdup(name), scopes[depth].seen, SKIP_SEARCH);
  struct seen *seen = realloc(entry->data, sizeof *seen + kept);
  if (!seen) return stop_recording(TOO_MANY_BYTES);
  entry->data = seen;
  seen->attributes = attributes;
  seen->array = array;
  seen->length = length;
  memcpy(seen->value, value, kept);
  seen->value[kept] = 0;
}

static void check_array(int depth, struct variable *variable, int attributes, struct seen *seen) {
  add_string(variable->name);
  uint32_t after_name = strings.length;
  int count = add_written_elements(variable->value, attributes);
  int is_whole = count < 0 || !seen || seen->array != variable->value;
  if (is_whole) {
    strings.length = after_name;
    add_all_elements(variable->value, attributes);
  }
  int is_as_seen = !is_whole && seen->attributes == attributes;
  if (!is_as_seen) remember(depth, variable->name, attributes, variable->value, "");
  if (count || !is_as_seen) emit(VARIABLE, depth, attributes, is_whole ? ALL_ELEMENTS : SOME_ELEMENTS);
  strings.length = 0;
}

static void check_variable(int depth, const char *name) {
  struct entry *entry = bash.hash_search(name, scopes[depth].scope->variables, 0);
  struct variable *variable = entry ? entry->data : NULL;
  /* Reading a variable that has a getter, such as RANDOM, would change it. */
  if (variable && variable->getter) return;
  entry = bash.hash_search(name, scopes[depth].seen, 0);
  struct seen *seen = entry ? entry->data : NULL;
  if (!variable) {
    if (!seen) return;
    free(seen);
    entry->data = NULL;
    add_string(name);
    return emit(VARIABLE, depth, 0, REMOVED);
  }

  /* Before there were associative arrays, their bit meant something else. */
  int attributes = variable->attributes & SHOWN_ATTRIBUTES & (bash.assoc_insert ? ~0 : ~ASSOCIATIVE);
  if (attributes & (INDEXED | ASSOCIATIVE)) return check_array(depth, variable, attributes, seen);
  /* Some versions leave the bit set on a variable that they have given a value. */
  if (!variable->value) attributes |= HAS_NO_VALUE;
  else if (*variable->value) attributes &= ~HAS_NO_VALUE;
  const char *value = variable->value ? variable->value : "";
  if (seen && seen->attributes == attributes && !strncmp(seen->value, value, MAX_STRING_BYTES)) {
    if (seen->length < MAX_STRING_BYTES || seen->length == strlen(value)) return;
  }
  remember(depth, name, attributes, NULL, value);
  add_string(name);
  add_string(value);
  emit(VARIABLE, depth, attributes, attributes & HAS_NO_VALUE ? DECLARED : STRING);
}

static void record_arguments(void) {
  int count = 0;
  while (count < 9 && bash.dollar_vars[count + 1]) add_string(bash.dollar_vars[++count]);
  if (count == 9) add_words(*bash.rest_of_args, MAX_ITEMS - count);
  emit(ARGUMENTS, 0, 0, 0);
}

static void close_scopes(int kept) {
  for (; scope_count > kept; scope_count--) {
    bash.hash_flush(scopes[scope_count - 1].seen, NULL);
    bash.hash_dispose(scopes[scope_count - 1].seen);
    if (has_started) emit(CLOSE_SCOPE, 0, 0, 0);
  }
}

static void open_scope(struct scope *scope) {
  int depth = scope_count++, is_function = (scope->flags & IS_FUNCTION) != 0;
  scopes[depth].scope = scope;
  scopes[depth].seen = bash.hash_create(depth ? 16 : 512);
  add_string(is_function ? scope->name : "");
  emit(OPEN_SCOPE, is_function, 0, 0);
  for (int i = 0; scope->variables && i < scope->variables->bucket_count; i++) {
    for (struct entry *entry = scope->variables->buckets[i]; entry; entry = entry->next) {
      if (!is_bookkeeping(entry->key)) check_variable(depth, entry->key);
    }
  }
  if (is_function || !depth) record_arguments();
}

/* A step begins or ends between any two calls, so a scope at a known address is still the same scope. */
static void check_scopes(void) {
  if (scope_count && scopes[scope_count - 1].scope == *bash.shell_variables) return;
  struct scope *scope = *bash.global_variables;
  int kept = 0;
  for (; scope && kept < scope_count && scopes[kept].scope == scope; scope = scope->inner) kept++;
  close_scopes(kept);
  for (; scope && scope_count < MAX_SCOPES; scope = scope->inner) open_scope(scope);
  if (scope) stop_recording(TOO_DEEP);
}

/* Records the changes to variables that were looked up from this place in the log on. */
static void record_changes_since(uint32_t at) {
  struct access *lookup;
  if (recording->is_over) return;
  check_scopes();
  for (; at < lookups.length && !recording->is_over; at += lookup->size) {
    lookup = (struct access *)(lookups.bytes + at);
    int depth = scopes[0].scope->variables == lookup->owner ? 0 : scope_count - 1;
    while (depth >= 0 && scopes[depth].scope->variables != lookup->owner) depth--;
    if (depth >= 0) check_variable(depth, lookup->key);
  }
  checked_lookups = lookups.length;
  writes.length = write_count = 0;
  rewritten = NULL;
}
