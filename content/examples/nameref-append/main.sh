#!/usr/bin/env bash
# Append to an array that the caller names. Needs bash 4.3.

append() {
  local -n _target=$1   # another name for the caller's array
  shift
  _target+=("$@")
}

fruits=(apple)
append fruits banana 'blood orange'

printf '%s\n' "${fruits[@]}"
echo "${#fruits[@]} fruits"
