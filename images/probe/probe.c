/*
 * The probe: a library that every program of a traced run loads, and that records bash's steps from inside bash.
 * It is compiled in the guest while the image is built, as the agent is. docs/trace.md explains how it works.
 *
 * Its parts are compiled as one file, so that every name can be static. An exported name could take the place of
 * one in the program that it is loaded into.
 */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <elf.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/auxv.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>
/* glibc's headers define this away for compilers that they do not know. */
#undef __attribute__

#include "../agent/recording.h"
#include "bash.h"

#include "records.c"
#include "variables.c"
#include "steps.c"
#include "words.c"
#include "processes.c"
#include "patch.c"

__attribute__((constructor)) static void start_probe(void) {
  int original_errno = errno;
  if (map_recording()) {
    int is_traced = patch_bash();
    if (is_traced) on_exit(record_exit, NULL);
    emit(PROGRAM, getppid(), is_traced, 0);
    sign_system_calls();
  }
  errno = original_errno;
}
