/* The host's reads and writes of a box's files. What it creates belongs to the user. */
#include "agent.h"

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

/* A link has no mode of its own, and chmod would change its target's. */
int set_mode(const char *path, mode_t mode) {
  struct stat status;
  if (lstat(path, &status) < 0) return -1;
  return S_ISLNK(status.st_mode) ? 0 : chmod(path, mode);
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
