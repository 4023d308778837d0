#!/busybox sh
# shellcheck shell=dash
# Runs once, while the image is built. Visitors get the snapshot that is taken afterwards.
set -e

/busybox mkdir -p /applets /dev /proc /sys /settings /groups /host /box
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

echo 'Compiling the agent'
mount -t tmpfs out /host/toolchain/out
# shellcheck disable=SC2046 # one word for each source file
chroot /host/toolchain /usr/bin/tcc -Wall -Werror -o /out/init $(cd /host/toolchain && echo agent/*.c)
rm /init
cp /host/toolchain/out/init /init
umount /host/toolchain/out
echo 'Starting the agent'

# Little memory is held back, so that nearly all free pages can be zeroed before the snapshot.
echo 512 >/proc/sys/vm/min_free_kbytes
echo 1 >/proc/sys/vm/watermark_scale_factor
echo 0 >/proc/sys/vm/watermark_boost_factor

ln -s host/system/usr/lib /lib
rm -r /modules /applets /busybox
exec /init
