/* The host's reads and writes of a box's files. What it creates belongs to the user. */
#include "agent.h"
#include <dirent.h>
#include <limits.h>
#include <sys/inotify.h>

#define WATCHED_CHANGES (IN_MODIFY | IN_ATTRIB | IN_CREATE | IN_DELETE | IN_MOVE | IN_MOVE_SELF)

int home_watch = -1;

static int make_parents(char *path) {
  char *slash = strrchr(path, '/');
  if (slash == path) return 0;
  *slash = 0;
  int result = make_directory(path);
  *slash = '/';
  return result;
}

int make_directory(char *path) {
  if (access(path, F_OK) == 0) return 0;
  if (make_parents(path) < 0 || mkdir(path, 0755) < 0) return -1;
  return chown(path, USER_ID, USER_ID);
}

/* Replaces the file rather than rewriting it, since bash reads a running script bit by bit. */
int write_file(char *path, const char *content, size_t length, int executable) {
  struct stat old;
  mode_t mode = executable ? 0755 : 0644;
  if (lstat(path, &old) < 0) {
    if (make_parents(path) < 0) return -1;
  } else {
    if (S_ISREG(old.st_mode) && !(old.st_mode & S_IXUSR) == !executable) mode = old.st_mode & 0777;
    if ((S_ISDIR(old.st_mode) ? rmdir(path) : unlink(path)) < 0) return -1;
  }
  int fd = open(path, O_WRONLY | O_CREAT | O_EXCL, mode);
  if (fd < 0) return -1;
  fchown(fd, USER_ID, USER_ID);
  if (write_all(fd, content, length) == 0) return 0;
  /* Half a file would be taken for the user's own edit. */
  unlink(path);
  return -1;
}

int make_link(char *path, const char *target) {
  if (make_parents(path) < 0 || symlink(target, path) < 0) return -1;
  return lchown(path, USER_ID, USER_ID);
}

void reply_with_file(const char *path, uint32_t limit) {
  struct stat status;
  if (lstat(path, &status) < 0 || !S_ISREG(status.st_mode)) {
    errno = ENOENT;
    return reply(-1);
  }
  if (status.st_size > limit) {
    errno = EFBIG;
    return reply(-1);
  }
  char *content = malloc(status.st_size + 1);
  int fd = open(path, O_RDONLY | O_NONBLOCK);
  ssize_t length = read(fd, content, status.st_size);
  if (length < 0) reply(-1);
  else channel_send(REPLY, 0, status.st_mode, 0, 0, content, length);
  close(fd);
  free(content);
}

/* Writes "SIZE INODE CHANGED_MS PATH" and a NUL for each file, and counts down the entries that may follow. */
static void list_folder(FILE *listing, char *path, int *entries_left) {
  size_t length = strlen(path);
  struct dirent *entry;
  struct stat status;
  inotify_add_watch(home_watch, path, WATCHED_CHANGES);
  DIR *folder = opendir(path);
  if (!folder) return;
  while (*entries_left >= 0 && (entry = readdir(folder))) {
    const char *name = entry->d_name;
    if (!strcmp(name, ".") || !strcmp(name, "..") || !strcmp(name, ".git")) continue;
    if (length + strlen(name) + 2 > PATH_MAX) continue;
    sprintf(path + length, "/%s", name);
    if (lstat(path, &status) < 0) continue;
    --*entries_left;
    if (S_ISDIR(status.st_mode)) list_folder(listing, path, entries_left);
    if (!S_ISREG(status.st_mode)) continue;
    long long changed_ms = status.st_ctim.tv_sec * 1000 + status.st_ctim.tv_nsec / 1000000;
    fprintf(listing, "%lld %llu %lld %s%c", status.st_size, status.st_ino, changed_ms, path, 0);
  }
  closedir(folder);
}

/* Also watches every folder it sees. The reply says whether the listing is whole, and when it was made. */
void reply_with_home_listing(uint32_t limit) {
  char path[PATH_MAX] = "/home/user", *content;
  size_t length;
  int entries_left = limit;
  struct timespec now;
  if (home_watch < 0) {
    home_watch = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
    inotify_add_watch(home_watch, "/home", WATCHED_CHANGES);
  }
  drain(home_watch);
  clock_gettime(CLOCK_REALTIME, &now);
  FILE *listing = open_memstream(&content, &length);
  list_folder(listing, path, &entries_left);
  fclose(listing);
  channel_send(REPLY, 0, entries_left >= 0, now.tv_sec, now.tv_nsec / 1000000, content, length);
  free(content);
}
