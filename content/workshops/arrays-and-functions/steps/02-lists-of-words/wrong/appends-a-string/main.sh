#!/usr/bin/env bash
options=(--recursive --exclude='old ideas.txt')
if [[ -n $LOOSE ]]; then
  options+=" --ignore-case"
fi

grep "${options[@]}" -- "${1:-garden}" notes
