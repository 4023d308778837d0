#!/usr/bin/env bash
total=0
for file in $(ls *.txt); do
  lines=$(wc -l < "$file")
  echo "$file: $lines"
  total=$((total + lines))
done
echo "total: $total"
