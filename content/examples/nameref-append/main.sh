#!/usr/bin/env bash
# Append to an array that the caller names.

append() {
  local -n _target=$1  # the caller's array
  shift
  _target+=("$@")
}

fruits=(apple)
append fruits banana 'blood orange'

printf '%s\n' "${fruits[@]}"
echo "${#fruits[@]} fruits"
