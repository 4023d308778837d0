#!/usr/bin/env bash
tasks=('write tests' 'find the bug' 'fix the bug' 'tell the team')

for number in "$@"; do
  unset 'tasks[number]'
done

tasks[${#tasks[@]}]='go home'

for ((i = 0; i < ${#tasks[@]}; i++)); do
  echo "$i ${tasks[i]}"
done
