/* Appends records to the file that all processes of the run share. src/trace/record/records.ts describes each. */

enum record_type {
  PROGRAM = 1, SCRIPT, FORK, BORN, EXIT, LOAD, SOURCE_FILE, TRAP, BEGIN, WORDS, SPLIT, GLOB, END, ERREXIT,
  OPEN_SCOPE, CLOSE_SCOPE, ARGUMENTS, VARIABLE, LIMIT
};
enum limit { TOO_MANY_STEPS, TOO_MANY_BYTES, TOO_DEEP };

/* Each is one more than a trace keeps, which is how the host knows that something was cut. */
enum { MAX_STRING_BYTES = 4097, MAX_ITEMS = 1001 };

struct record { uint32_t size, type, pid, a, b, c; };

struct buffer { char *bytes; uint32_t length, capacity; };

/* The file is mapped and not kept open, so there is no descriptor for a script to see or close. */
static struct recording *recording;
static uint32_t own_pid;
/* The strings of the next record. */
static struct buffer strings;

static uint32_t add_atomically(uint32_t *counter, uint32_t amount) {
  __asm__ volatile("lock; xaddl %0, (%1)" : "+a"(amount) : "d"(counter) : "memory");
  return amount;
}

static void append_record(struct record *record, const char *payload) {
  add_atomically(&recording->writing, 1);
  uint32_t offset = add_atomically(&recording->used, (record->size + 3) & ~3);
  if (offset <= recording->capacity && record->size <= recording->capacity - offset) {
    /* The size goes first and the type last, so the host can pass over the record of a process killed here. */
    struct record *place = (struct record *)((char *)(recording + 1) + offset);
    place->size = record->size;
    place->pid = own_pid;
    place->a = record->a;
    place->b = record->b;
    place->c = record->c;
    if (record->size > sizeof *record) memcpy(place + 1, payload, record->size - sizeof *record);
    place->type = record->type;
  }
  add_atomically(&recording->writing, -1);
}

static void stop_recording(enum limit limit) {
  struct record record = {sizeof record, LIMIT, 0, limit, 0, 0};
  if (!add_atomically(&recording->is_over, 1)) append_record(&record, NULL);
}

/* It uses nothing but the stack, so a signal handler may call it. */
static void emit_with(uint32_t type, uint32_t a, uint32_t b, uint32_t c, const char *payload, uint32_t length) {
  struct record record = {sizeof record + length, type, 0, a, b, c};
  enum { ROOM_FOR_THE_LIMIT = 4096 };
  if (recording->is_over) return;
  if (recording->used + record.size + ROOM_FOR_THE_LIMIT > recording->capacity) stop_recording(TOO_MANY_BYTES);
  else append_record(&record, payload);
}

static void emit(uint32_t type, uint32_t a, uint32_t b, uint32_t c) {
  emit_with(type, a, b, c, strings.bytes, strings.length);
  strings.length = 0;
}

/* Returns room for `length` more bytes. Without memory it ends the recording, and lets the script go on. */
static char *extend(struct buffer *buffer, uint32_t length) {
  if (buffer->length + length > buffer->capacity) {
    uint32_t capacity = (buffer->length + length) * 2;
    char *bytes = realloc(buffer->bytes, capacity);
    if (!bytes) {
      stop_recording(TOO_MANY_BYTES);
      return NULL;
    }
    buffer->bytes = bytes;
    buffer->capacity = capacity;
  }
  buffer->length += length;
  return buffer->bytes + buffer->length - length;
}

static void add_string(const char *string) {
  uint32_t length = string ? strnlen(string, MAX_STRING_BYTES) : 0;
  char *place = extend(&strings, length + 1);
  if (!place) return;
  memcpy(place, string, length);
  place[length] = 0;
}

static void add_words(struct word_list *list, int room) {
  for (; list && room > 0; list = list->next, room--) add_string(list->word->text);
}

static int map_recording(void) {
  int fd = open(RECORDING_PATH, O_RDWR | O_CLOEXEC);
  if (fd < 0) return 0;
  long size = lseek(fd, 0, SEEK_END);
  void *address = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
  close(fd);
  if (address == MAP_FAILED) return 0;
  recording = address;
  own_pid = getpid();
  return !recording->is_over;
}

/*
 * Output wakes the keeper at once, since it outranks every script. To tell it who wrote, each process signs the
 * recording before any system call. On i386, libc enters the kernel through the pointer at %gs:0x10.
 */
static uint32_t *signature;
static void *enter_kernel;
static void sign_and_enter_kernel(void);
__asm__(".text\n"
        "sign_and_enter_kernel:\n"
        "  pushl %eax\n"
        "  movl signature, %eax\n"
        "  pushl own_pid\n"
        "  popl (%eax)\n"
        "  popl %eax\n"
        "  jmp *enter_kernel\n");

static void sign_system_calls(void) {
  void *entry;
  signature = &recording->caller;
  __asm__ volatile("movl %%gs:0x10, %0" : "=c"(entry));
  enter_kernel = entry;
  __asm__ volatile("movl %0, %%gs:0x10" : : "c"(sign_and_enter_kernel));
}
