#!/usr/bin/env bash
rows=0 total=0
while read -r name amount; do
  ((rows++))
  ((total += amount))
  printf '%s: %d\n' "$name" "${amount:-0}"
done <"${1:-stock.txt}"
echo "$rows rows, $total in all"
