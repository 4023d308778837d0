#!/usr/bin/env bash
total=0
cat "$1" | while read -r price item; do
  total=$((total + price))
  echo "Total: $total"
done
