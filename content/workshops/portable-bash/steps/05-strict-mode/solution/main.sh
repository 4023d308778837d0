#!/usr/bin/env bash
set -e

rows=0 total=0
# Before 4.0, set -e overlooks a redirection that fails on a loop. It never overlooks one on exec.
exec <"${1:-stock.txt}"
while read -r name amount; do
  rows=$((rows + 1))
  total=$((total + amount))
  printf '%s: %d\n' "$name" "${amount:-0}"
done
echo "$rows rows, $total in all"
