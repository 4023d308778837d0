#!/usr/bin/env bash
(($# > 0)) || set -- Ada Linus

issued=0

next_ticket() {
  issued=$((issued + 1))
  printf 'T-%03d' "$issued"
}

for name in "$@"; do
  ticket=${ next_ticket; }
  echo "$ticket $name"
done
echo "$issued issued"
