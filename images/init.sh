#!/busybox sh
# shellcheck shell=dash
# Runs once, while the image is built. Visitors get the snapshot that is taken afterwards.
set -e

/busybox mkdir -p /applets /dev /proc /sys /settings /groups /host /core /box
/busybox --install -s /applets
export PATH=/applets

mount -t devtmpfs dev /dev
mount -t proc proc /proc
mount -t sysfs -o ro sys /sys
mount -t cgroup2 groups /groups
echo +pids >/groups/cgroup.subtree_control
mount --bind /proc/sys /settings
mount -o remount,bind,ro /settings
hostname bashlab

for module in /modules/*.ko; do
  if [ -e "$module" ]; then insmod "$module"; fi
done
# Caching is safe because a path on the host's tree never changes its content.
mount -t 9p -o ro,trans=virtio,version=9p2000.L,cache=loose,access=any,msize=131072 host9p /host

echo 'Compiling the agent and the probe'
mount -t tmpfs out /host/toolchain/out
# shellcheck disable=SC2046 # one word for each source file
chroot /host/toolchain /usr/bin/tcc -Wall -Werror -o /out/init $(cd /host/toolchain && echo agent/*.c)
chroot /host/toolchain /usr/bin/tcc -Wall -Werror -shared -o /out/probe.so probe/probe.c
rm /init
cp /host/toolchain/out/init /host/toolchain/out/probe.so /
umount /host/toolchain/out

# What the default bash reads at every start, prompt included, and most of what any other program does.
# In memory these are part of the snapshot, and opening one takes no round trip to the host.
mount -t tmpfs -o mode=755 core /core
libraries=usr/lib/i386-linux-gnu
(
  cd /host/system
  cp -a --parents bin lib usr/bin/bash usr/lib/ld-linux.so.2 \
    $libraries/ld-linux.so.2 $libraries/libc.so.6 $libraries/libtinfo.so.6* $libraries/gconv/gconv-modules.cache \
    etc/passwd etc/group etc/nsswitch.conf etc/bash.bashrc etc/inputrc etc/localtime \
    usr/share/readline/inputrc usr/share/terminfo/x/xterm-256color usr/share/zoneinfo/Etc/UTC /core
)
# One file for a program to open, in place of twelve.
mkdir /core/usr/lib/locale
mount --bind /core /host/system/mnt
chroot /host/system /usr/bin/localedef --prefix=/mnt --add-to-archive /usr/lib/locale/C.utf8
umount /host/system/mnt
mount -o remount,ro /core
echo 'Starting the agent'

# Little memory is held back, so that nearly all free pages can be zeroed before the snapshot.
echo 512 >/proc/sys/vm/min_free_kbytes
echo 1 >/proc/sys/vm/watermark_scale_factor
echo 0 >/proc/sys/vm/watermark_boost_factor

ln -s core/usr/lib /lib
rm -r /modules /applets /busybox
exec /init
