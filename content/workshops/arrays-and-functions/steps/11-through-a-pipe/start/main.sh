#!/usr/bin/env bash
source ./lib.sh

names=(pear $'two\nlines' 'green apple')
sort_array names
printf '<%s>\n' "${names[@]}"
