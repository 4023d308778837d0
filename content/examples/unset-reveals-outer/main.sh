#!/usr/bin/env bash
assign_above() {
  unset -v "$1"
  printf -v "$1" %s "$2"
}

# double NAME NUMBER
double() {
  local result=$(($2 * 2))
  local "$1" && assign_above "$1" "$result"
}

main() {
  local result=none
  double result 21
  echo "result is $result"
}

main
