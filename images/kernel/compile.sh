#!/usr/bin/env bash
# Compiles the slim kernel. Usage: compile.sh LINUX_SOURCE_PACKAGE_TAR CONFIG OUT
set -euo pipefail

package=$1 config=$2 out=$3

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

make -s -j"$(nproc)" KCFLAGS="${compact[*]}" bzImage
mv arch/x86/boot/bzImage "$out/bzImage"
cd "$out"
rm -rf source
