#!/usr/bin/env bash
printf '  indented\nC:\\temp\nno newline' >input.txt

echo 'bare:'
while read line; do
  echo "<$line>"
done <input.txt

echo 'exact:'
while IFS= read -r line || [[ $line ]]; do
  echo "<$line>"
done <input.txt
