#!/usr/bin/env bash
tasks=('write tests' 'find the bug' 'fix the bug' 'tell the team')

for number in "$@"; do
  unset 'tasks[number]'
done

tasks[${#tasks[@]}]='go home'

for i in "${!tasks[@]}"; do
  echo "$i ${tasks[i]}"
done
