/*
 * A box's file system: an overlay on the host's read-only tree, whose changes go to a tmpfs that dies with the box.
 * The keeper's working directory stays outside the new root. So in a keeper an absolute path is the box's,
 * and a relative path is the machine's.
 */
#include "agent.h"
#include <sys/mount.h>

static void make_folder(const char *path, mode_t mode, uid_t owner) {
  must(mkdir(path, mode), path);
  if (owner) must(chown(path, owner, owner), path);
}

void enter_fresh_root(void) {
  umask(0);
  must(mount("tmpfs", "box", "tmpfs", 0, "size=64m,nr_inodes=20000,mode=755"), "tmpfs");
  make_folder("box/root", 0755, 0);
  make_folder("box/changes", 0755, 0);
  make_folder("box/work", 0755, 0);
  make_folder("box/tmp", 01777, 0);
  make_folder("box/home", 0755, 0);
  make_folder("box/home/user", 0755, USER_ID);
  umask(022);

  const char *layers = "lowerdir=core:host/system,upperdir=box/changes,workdir=box/work";
  must(mount("overlay", "box/root", "overlay", 0, layers), "overlay");
  must(chroot("box/root"), "chroot");
  must(mount("box/home", "/home", NULL, MS_BIND, NULL), "/home");
  must(mount("box/tmp", "/tmp", NULL, MS_BIND, NULL), "/tmp");
  must(mount("devpts", "/dev/pts", "devpts", 0, "gid=5,mode=620,ptmxmode=666"), "/dev/pts");
  must(mount("sys", "/sys", NULL, MS_BIND, NULL), "/sys");
  must(mount("proc", "/proc", "proc", 0, NULL), "/proc");
  /* Kernel settings belong to the whole machine, so the box gets a read-only view. */
  must(mount("settings", "/proc/sys", NULL, MS_BIND, NULL), "/proc/sys");
}

/* Makes `path`, on the host's tree, the box's bash. An empty path brings back the default. */
int use_bash(const char *path) {
  umount2("/usr/bin/bash", MNT_DETACH);
  return *path ? mount(text("host/system%s", path), "/usr/bin/bash", NULL, MS_BIND, NULL) : 0;
}

int mount_tree(const char *target, const char *tree) {
  static int serial;
  serial++;
  if (mkdir(target, 0755) < 0 && errno != EEXIST) return -1;
  if (mkdir(text("box/work-%d", serial), 0755) < 0 || mkdir(text("box/changes-%d", serial), 0755) < 0) return -1;
  chown(text("box/changes-%d", serial), USER_ID, USER_ID);
  /* Without redirects, renaming one of the tree's folders fails as if across devices, and so does `git mv`. */
  const char *options = "redirect_dir=on,lowerdir=host/%s,upperdir=box/changes-%d,workdir=box/work-%d";
  return mount("overlay", target, "overlay", 0, text(options, tree, serial, serial));
}

int unmount_tree(const char *target) {
  return umount2(target, MNT_DETACH) < 0 ? -1 : rmdir(target);
}
