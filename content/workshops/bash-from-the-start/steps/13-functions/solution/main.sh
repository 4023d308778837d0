#!/usr/bin/env bash
stars() {
  local n line=''
  for n in $(seq "$1"); do
    line="$line*"
  done
  echo "$line"
}

n=0
for size in "$@"; do
  n=$((n + 1))
  printf '%s: ' "$n"
  stars "$size"
done
