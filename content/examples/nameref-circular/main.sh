#!/usr/bin/env bash
append() {
  local -n list=$1
  list+=("$2")
}

main() {
  local items=(one) list=(one)

  append items two
  echo "items: ${items[*]}"

  append list two
  echo "list:  ${list[*]}"
}

main
