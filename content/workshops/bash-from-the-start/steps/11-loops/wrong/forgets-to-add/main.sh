#!/usr/bin/env bash
total=0
for file in *.txt; do
  lines=$(wc -l < "$file")
  echo "$file: $lines"
  total=$lines
done
echo "total: $total"
