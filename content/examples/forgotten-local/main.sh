#!/usr/bin/env bash
careless() {
  for ((i = 0; i < 5; i++)); do :; done
}

careful() {
  local i
  for ((i = 0; i < 5; i++)); do :; done
}

three_times() {
  local i turns=0
  for ((i = 0; i < 3; i++)); do
    "$1"
    turns=$((turns + 1))
  done
  echo "$1: $turns of 3 turns"
}

three_times careless
three_times careful
