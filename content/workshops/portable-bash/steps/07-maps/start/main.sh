#!/usr/bin/env bash
(($# > 0)) || set -- tea cake tea scone tea cake

declare -A counts
for word in "$@"; do
  counts[$word]=$((${counts[$word]:-0} + 1))
done

for word in "${!counts[@]}"; do
  echo "${counts[$word]} $word"
done
