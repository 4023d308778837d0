#!/usr/bin/env bash
# Compiles the default bash for v86. Usage: compile.sh SOURCE_FOLDER OUT SYSROOT_PACKAGE_TAR...
set -euo pipefail

here=$(cd "$(dirname "$0")" && pwd) archives=$1 out=$2
shift 2
sysroot=$out/sysroot
libraries=$sysroot/usr/lib/i386-linux-gnu

mkdir "$sysroot" "$out/source" "$out/training"
for package; do tar -xf "$package" -C "$sysroot"; done
ln -s usr/lib "$sysroot/lib"

cd "$out/source"
tar -xf "$archives"/*.orig.tar.* --strip-components=1
tar -xf "$archives"/*.debian.tar.*
sed 's/#.*//' debian/patches/series | while read -r name _; do
  [[ -z $name ]] || patch -sp1 <"debian/patches/$name"
done

# v86 is slow at a call or a return that leaves a page. Position-independent code calls to find its own address, the
# linkage table adds a jump to each call of libc, and padding spreads the code over more pages.
flags="-O2 -fno-pie -fno-plt -fno-stack-protector -fcf-protection=none -U_FORTIFY_SOURCE"
flags+=" -falign-functions=1 -falign-jumps=1 -falign-loops=1 -fno-asynchronous-unwind-tables -include $here/traced.h"
# What runs here, configure's tests and the training, runs on the guest's libc too.
runs_here="-no-pie -Wl,--dynamic-linker=$libraries/ld-linux.so.2,-rpath,$libraries"
export GCONV_PATH=$libraries/gconv

# The options of debian/rules.
CC="gcc -m32 --sysroot=$sysroot -B$libraries -L$libraries" CFLAGS="-O2 -fno-pie" LDFLAGS=$runs_here YACC='bison -y' \
  ./configure --quiet --build=i686-linux-gnu --enable-largefile --prefix=/usr --without-bash-malloc
if ! grep -q 'define HAVE_DEV_STDIN 1' config.h; then
  echo 'This machine has no /dev/stdin, and a bash configured here would differ from Debian'\''s.' >&2
  exit 1
fi

# build CFLAGS LDFLAGS
build() {
  rm -f bash .build
  find . \( -name '*.o' -o -name '*.a' \) -delete
  make -s -j"$(nproc)" bash CFLAGS="$flags $1" LDFLAGS="$2 -rdynamic" TERMCAP_LIB=-ltinfo \
    CFLAGS_FOR_BUILD=-fno-pie LDFLAGS_FOR_BUILD="$runs_here" AR=gcc-ar RANLIB=gcc-ranlib
}

echo 'with counters'
build -fprofile-generate "$runs_here -fprofile-generate"
echo 'training'
(cd ../training && env -i PATH=/usr/bin:/bin LANG=C.UTF-8 ../source/bash "$here/training.sh" ../source >/dev/null </dev/null)
echo 'with the profile'
optimised='-flto=auto -fprofile-use -fprofile-correction -Wno-missing-profile'
build "$optimised" "-no-pie -s -Wl,-z,relro,-z,now $flags $optimised"

# What configure could not make work here, it left out without a word. That shows in what bash takes from libc.
# Left aside are the names of hardening, and functions that the compiler may put in line.
imports() {
  nm -D "$1" | awk '/@/ { sub(/@.*/, ""); print $NF }' | grep -Ev '^(__|str|stp|mem)' | sort -u
}
missing=$(comm -23 <(imports "$sysroot/usr/bin/bash") <(imports bash))
if [[ $missing ]]; then
  printf 'The compiled bash would differ from the one in Debian, which also uses:\n%s\n' "$missing" >&2
  exit 1
fi

mv bash "$out/bash"
cd "$out"
rm -rf source sysroot training
