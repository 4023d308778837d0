#!/usr/bin/env bash
total=0
while read -r price item; do
  total=$((total + price))
done < "$1"
echo "Total: $total"
