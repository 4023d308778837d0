#!/usr/bin/env bash
words=() counts=()
for word in "$@"; do
  for ((i = 0; i < ${#words[@]}; i++)); do
    [[ ${words[i]} == $word ]] && break
  done
  words[i]=$word
  counts[i]=$((counts[i] + 1))
done

for i in "${!words[@]}"; do
  echo "${counts[i]} ${words[i]}"
done
