#!/usr/bin/env bash
export total=0
cat "$1" | while read -r price item; do
  total=$((total + price))
done
echo "Total: $total"
