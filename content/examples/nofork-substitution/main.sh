#!/usr/bin/env bash
next_id() {
  count=$((count + 1))
  echo "id-$count"
}

count=0
echo "with a subshell: $(next_id) $(next_id)"
echo "without:         ${ next_id; } ${ next_id; }"
echo "count is $count"
