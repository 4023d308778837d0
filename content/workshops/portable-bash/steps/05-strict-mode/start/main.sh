#!/usr/bin/env bash
set -e

rows=0 total=0
while read -r name amount; do
  ((rows++))
  ((total += amount))
  printf '%s: %d\n' "$name" "$amount"
done <"${1:-stock.txt}"
echo "$rows rows, $total in all"
