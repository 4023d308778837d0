#!/usr/bin/env bash
source std.sh
import ./size error

(($# > 0)) || set -- 2K lots 1M

for text in "$@"; do
  size::parse "$text" || echo "skipped: not a size: $text" >&2
done
