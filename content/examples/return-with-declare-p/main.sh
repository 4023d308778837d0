#!/usr/bin/env bash
read_statuses() {
  local statuses=([200]=OK [404]='Not Found' [500]='$(not run)')
  declare -p statuses
}

report() {
  local code
  eval "$(read_statuses)"
  for code in "${!statuses[@]}"; do
    echo "$code ${statuses[code]}"
  done
}

report
echo "outside the function: ${#statuses[@]} elements"
