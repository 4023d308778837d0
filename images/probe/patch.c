/*
 * Puts the probe's wrappers in bash's way. Calls inside an executable do not pass through the dynamic linker, so
 * the call instructions themselves are rewritten, in this process's own copy of the code.
 */

struct symbol {
  const char *name;
  void *slot, *wrapper;
  int is_optional, calls;
};

#define USED(name) {#name, &bash.name}
#define OPTIONAL(name) {#name, &bash.name, NULL, 1}
#define WRAPPED(name) {#name, &bash.name, wrap_##name}
/* Without one of these a trace lacks a detail, but is not wrong. */
#define WRAPPED_IF_CALLED(name) {#name, &bash.name, wrap_##name, 1}

static struct symbol symbols[] = {
  USED(shell_variables), USED(global_variables), USED(rest_of_args), USED(dollar_vars), USED(the_printed_command),
  USED(last_command_exit_value), USED(return_catch_value), USED(return_catch), USED(exit_immediately_on_error),
  USED(breaking), USED(glob_error_return), USED(hash_dispose), USED(array_reference), USED(array_walk),
  OPTIONAL(errexit_flag), OPTIONAL(assoc_insert),
  WRAPPED(execute_command_internal), WRAPPED(parse_and_execute), WRAPPED(run_debug_trap), WRAPPED(make_child),
  WRAPPED(command_substitute), WRAPPED(shell_execve), WRAPPED(expand_words), WRAPPED(expand_words_no_vars),
  WRAPPED(hash_create), WRAPPED(hash_search), WRAPPED(hash_insert), WRAPPED(hash_remove), WRAPPED(hash_flush),
  WRAPPED(array_create), WRAPPED(array_insert), WRAPPED(array_remove), WRAPPED(array_flush),
  WRAPPED_IF_CALLED(expand_word_unsplit), WRAPPED_IF_CALLED(expand_word_leave_quoted),
  WRAPPED_IF_CALLED(cond_expand_word), WRAPPED_IF_CALLED(list_string), WRAPPED_IF_CALLED(string_list_dollar_at),
  WRAPPED_IF_CALLED(shell_glob_filename),
};
enum { SYMBOL_COUNT = sizeof symbols / sizeof *symbols, MAX_CALLS = 2048, PAGE = 4096, CALL = 0xe8, JUMP = 0xe9 };

/* A call's operand is the distance from the operand's end to the function. */
struct call { int32_t *operand; struct symbol *symbol; };

static int find_symbols(void) {
  for (struct symbol *symbol = symbols; symbol < symbols + SYMBOL_COUNT; symbol++) {
    void *address = *(void **)symbol->slot = dlsym(RTLD_DEFAULT, symbol->name);
    if (address) continue;
    dlerror();
    if (!symbol->is_optional) return 0;
  }
  return 1;
}

static void protect(char *start, uint32_t length, int protection) {
  uint32_t slack = (uint32_t)start % PAGE;
  mprotect(start - slack, length + slack, protection);
}

/* Other bytes could pass for such a call only if all five matched by chance, so the code need not be decoded. */
static int find_calls(char *code, uint32_t length, int opcode, struct call *calls, int count) {
  /* Most calls go elsewhere, and the low byte of the address rules nearly all of those out. */
  char may_match[256] = {0}, *end = code + length - 4;
  for (int i = 0; i < SYMBOL_COUNT; i++) may_match[*(unsigned char *)symbols[i].slot] |= symbols[i].wrapper != NULL;
  for (char *at = code; count < MAX_CALLS && (at = memchr(at, opcode, end - at)); at++) {
    char *target = at + 5 + *(int32_t *)(at + 1);
    if (!may_match[(uint32_t)target & 255]) continue;
    for (struct symbol *symbol = symbols; symbol < symbols + SYMBOL_COUNT; symbol++) {
      if (*(char **)symbol->slot != target || !symbol->wrapper) continue;
      symbol->calls++;
      calls[count++] = (struct call){(int32_t *)(at + 1), symbol};
      break;
    }
  }
  return count;
}

static int redirect_calls(char *code, uint32_t length) {
  struct call calls[MAX_CALLS];
  int count = find_calls(code, length, JUMP, calls, find_calls(code, length, CALL, calls, 0));
  for (struct symbol *symbol = symbols; symbol < symbols + SYMBOL_COUNT; symbol++) {
    if (count == MAX_CALLS || (symbol->wrapper && !symbol->calls && !symbol->is_optional)) return 0;
  }
  protect(code, length, PROT_READ | PROT_WRITE | PROT_EXEC);
  for (struct call *call = calls; call < calls + count; call++) {
    *call->operand = (char *)call->symbol->wrapper - (char *)(call->operand + 1);
  }
  protect(code, length, PROT_READ | PROT_EXEC);
  return 1;
}

/* Bash reaches libc through a table of addresses, which the dynamic section's relocations describe. */
static void redirect_imports(char *base, Elf32_Dyn *dynamic) {
  uint32_t tags[DT_NUM] = {0};
  libc.siglongjmp = dlsym(RTLD_NEXT, "siglongjmp");
  libc.waitpid = dlsym(RTLD_NEXT, "waitpid");
  for (; dynamic->d_tag != DT_NULL; dynamic++) {
    if ((uint32_t)dynamic->d_tag < DT_NUM) tags[dynamic->d_tag] = dynamic->d_un.d_val;
  }
  uint32_t lists[2][2] = {{tags[DT_JMPREL], tags[DT_PLTRELSZ]}, {tags[DT_REL], tags[DT_RELSZ]}};
  for (int i = 0; i < 2; i++) {
    for (Elf32_Rel *each = (Elf32_Rel *)lists[i][0]; (uint32_t)each < lists[i][0] + lists[i][1]; each++) {
      if (ELF32_R_TYPE(each->r_info) != R_386_JMP_SLOT && ELF32_R_TYPE(each->r_info) != R_386_GLOB_DAT) continue;
      char *name = (char *)tags[DT_STRTAB] + ((Elf32_Sym *)tags[DT_SYMTAB])[ELF32_R_SYM(each->r_info)].st_name;
      void *wrapper = strstr(name, "longjmp") ? (void *)wrap_longjmp : !strcmp(name, "waitpid") ? (void *)wrap_waitpid : NULL;
      if (!wrapper) continue;
      protect(base + each->r_offset, sizeof wrapper, PROT_READ | PROT_WRITE);
      *(void **)(base + each->r_offset) = wrapper;
    }
  }
}

/* Returns 0, having changed nothing, in any program but a bash that can be traced. */
static int patch_bash(void) {
  if (!find_symbols()) return 0;
  Elf32_Phdr *first = (Elf32_Phdr *)getauxval(AT_PHDR), *code = NULL, *dynamic = NULL;
  char *base = NULL;
  for (Elf32_Phdr *segment = first; segment < first + getauxval(AT_PHNUM); segment++) {
    if (segment->p_type == PT_PHDR) base = (char *)first - segment->p_vaddr;
    if (segment->p_type == PT_LOAD && segment->p_flags & PF_X) code = segment;
    if (segment->p_type == PT_DYNAMIC) dynamic = segment;
  }
  if (!code || !dynamic || !redirect_calls(base + code->p_vaddr, code->p_filesz)) return 0;
  redirect_imports(base, (Elf32_Dyn *)(base + dynamic->p_vaddr));
  return 1;
}
