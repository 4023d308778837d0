#!/usr/bin/env bash
hosts=()
printf '%s\n' web db cache | while read -r host; do
  hosts+=("$host")
done
echo "after a pipe: ${#hosts[@]} hosts"

while read -r host; do
  hosts+=("$host")
done < <(printf '%s\n' web db cache)
echo "after < <(): ${#hosts[@]} hosts"
