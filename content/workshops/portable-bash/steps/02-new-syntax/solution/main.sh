#!/usr/bin/env bash
(($# > 0)) || set -- Ada Linus

issued=0

# next_ticket NAME: puts the ticket in the variable NAME.
next_ticket() {
  issued=$((issued + 1))
  printf -v "$1" 'T-%03d' "$issued"
}

for name in "$@"; do
  next_ticket ticket
  echo "$ticket $name"
done
echo "$issued issued"
