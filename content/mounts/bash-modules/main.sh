#!/usr/bin/env bash
# Try --copies 9, which the rule below refuses.
src=/mnt/bash-modules/bash-modules/src
BASH_MODULES_PATH=$src/bash-modules
source "$src/import.sh" strict log arguments

COPIES=1
arguments::parse "-c|--copies)COPIES;Number,(( COPIES <= 5 ))" -- "$@" ||
  panic "The options are not valid."

for file in "${ARGUMENTS[@]}"; do
  info "Would print $COPIES of $file."
  [[ -e $file ]] || warn "$file does not exist."
done
