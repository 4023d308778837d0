/* Lists a terminal's home folder for the host, and watches what it has listed. */
#include "agent.h"
#include <dirent.h>
#include <limits.h>
#include <sys/inotify.h>

#define WATCHED_CHANGES (IN_MODIFY | IN_ATTRIB | IN_CREATE | IN_DELETE | IN_MOVE | IN_MOVE_SELF)

enum listed_flag { ALL_OF_HOME = 1, ALL_OF_REPOSITORIES = 2 };

int home_watch = -1;

/* How many more entries may be listed. `.git` folders have their own count, so that they cannot crowd out files. */
static int home_room, repository_room;

/* "SIZE INODE CHANGED_MS MODE LINKS OWNER PATH" and a NUL. A symbolic link's target follows, and another NUL. */
static void list_entry(FILE *listing, const char *path, const struct stat *status) {
  static char target[PATH_MAX];
  long long changed_ms = status->st_ctim.tv_sec * 1000 + status->st_ctim.tv_nsec / 1000000;
  fprintf(listing, "%lld %llu %lld %u %u %u %s%c", status->st_size, status->st_ino, changed_ms, status->st_mode,
          status->st_nlink, status->st_uid, path, 0);
  if (!S_ISLNK(status->st_mode)) return;
  int length = readlink(path, target, sizeof target);
  fprintf(listing, "%.*s%c", length > 0 ? length : 0, target, 0);
}

static void list_folder(FILE *listing, char *path, int *folder_room) {
  size_t length = strlen(path);
  struct dirent *entry;
  struct stat status;
  inotify_add_watch(home_watch, path, WATCHED_CHANGES);
  DIR *folder = opendir(path);
  if (!folder) return;
  while (*folder_room >= 0 && (entry = readdir(folder))) {
    const char *name = entry->d_name;
    int *room = strcmp(name, ".git") ? folder_room : &repository_room;
    if (!strcmp(name, ".") || !strcmp(name, "..") || length + strlen(name) + 2 > PATH_MAX) continue;
    sprintf(path + length, "/%s", name);
    if (lstat(path, &status) < 0 || --*room < 0) continue;
    list_entry(listing, path, &status);
    if (S_ISDIR(status.st_mode)) list_folder(listing, path, room);
  }
  closedir(folder);
}

/* The reply also says whether the listing is whole, and when it was made. */
void reply_with_home_listing(uint32_t limit, uint32_t repository_limit) {
  char path[PATH_MAX] = "/home/user", *content;
  size_t length;
  struct timespec now;
  if (home_watch < 0) home_watch = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
  inotify_add_watch(home_watch, "/home", WATCHED_CHANGES);
  inotify_add_watch(home_watch, "/var/history", WATCHED_CHANGES);
  drain(home_watch);
  clock_gettime(CLOCK_REALTIME, &now);
  home_room = limit;
  repository_room = repository_limit;
  FILE *listing = open_memstream(&content, &length);
  list_folder(listing, path, &home_room);
  fclose(listing);
  uint32_t flags = (home_room >= 0 ? ALL_OF_HOME : 0) | (repository_room >= 0 ? ALL_OF_REPOSITORIES : 0);
  channel_send(REPLY, 0, flags, now.tv_sec, now.tv_nsec / 1000000, content, length);
  free(content);
}
