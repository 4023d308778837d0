#!/usr/bin/env bash
source /mnt/lib-bash/lib-bash.sh

goodbye() { info "This hook runs at the exit."; }
trap_exit_at_end goodbye

for tool in awk frobnicate; do
  if is_executable "$tool"; then
    success "$tool is installed."
  else
    notice "$tool is missing."
  fi
done

info "A random id: $(random_hex 8)"
