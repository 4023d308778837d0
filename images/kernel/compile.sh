#!/usr/bin/env bash
# Compiles the slim kernel. Usage: compile.sh LINUX_SOURCE_PACKAGE_TAR CONFIG FUNCTION_ORDER OUT
set -euo pipefail

package=$1 config=$2 order=$3 out=$4

mkdir "$out/source"
cd "$out/source"
tar -xOf "$package" --wildcards './usr/src/linux-source-*.tar.xz' | tar -xJ --strip-components=1

# Fixed, so that `uname -a` names no builder.
export ARCH=i386 KBUILD_BUILD_USER=bashlab KBUILD_BUILD_HOST=bashlab
make -s tinyconfig >/dev/null
scripts/kconfig/merge_config.sh -m .config "$config" >/dev/null
make -s olddefconfig 2>/dev/null

dropped=$(grep -E '^CONFIG_' "$config" | grep -v '=n$' | grep -vxFf .config || true)
if [[ $dropped ]]; then
  printf 'The kernel did not accept these settings:\n%s\n' "$dropped" >&2
  exit 1
fi

# A call to another page is costly in v86, so inlining pays. What scripts seldom reach is compiled for size.
for folder in net drivers; do echo 'subdir-ccflags-y += -Os' >>"$folder/Makefile"; done
# Padding and copied blocks help only a real processor.
compact=(-falign-{functions,jumps,loops}"=1" -freorder-blocks-algorithm=simple)

# For the same reason, functions that run together share a page. The others follow them.
awk '!/^#/ { print ". = ALIGN(4096);"; for (i = 1; i <= NF; i++) print "*(.text." $i ")" }
  END { print "*(.text.[0-9a-zA-Z_]*)" }' "$order" >arch/x86/kernel/order.h
sed -i '/^\s*TEXT_TEXT$/i #include "order.h"' arch/x86/kernel/vmlinux.lds.S

make -s -j"$(nproc)" KCFLAGS="${compact[*]} -ffunction-sections" bzImage
nm -nS vmlinux >"$out/symbols"
mv arch/x86/boot/bzImage "$out/bzImage"
cd "$out"
rm -rf source
