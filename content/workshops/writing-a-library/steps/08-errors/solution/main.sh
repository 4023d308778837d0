#!/usr/bin/env bash
source std.sh
import ./size error

(($# > 0)) || set -- 2K lots 1M

skip() {
  echo "skipped: $2" >&2
}

for text in "$@"; do
  error::try size::parse "$text" || error::catch size.invalid skip || error::rethrow
done
