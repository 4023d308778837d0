#!/usr/bin/env bash
enable -n mapfile readarray 2>/dev/null
source ./lib.sh

read_lines < <(printf '%s\n%s\n%s' '  indented' 'back\slash' 'no newline')
printf '<%s>\n' "${lines[@]}"
