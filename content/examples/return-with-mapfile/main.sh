#!/usr/bin/env bash
round_trip() {
  local result
  mapfile -t result < <(printf '%s\n' "$@")
  echo "sent $#, got ${#result[@]}"
}

round_trip 'two words' '*' ''
round_trip $'first line\nsecond line'
round_trip
