#!/usr/bin/env bash
commons_path=/mnt/bash_commons
source "$commons_path/logging.sh"

# With a level of 1, messages of level 2 go to the file alone.
stdout_log_level=1 log_level=2 log_filepath=$(mktemp)

# capture keeps a command's output in $stdout, and its status in $return.
capture trim "   padded words   "
log "trim gave [$stdout], with status $return"
log "22 / 7 is $(calculate '22 / 7' 3)"
log "a detail for the file" 2

echo "The log file has $(wc -l <"$log_filepath") lines."
