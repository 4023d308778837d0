# size: byte counts for people.

# size::sum NUMBER...: prints the total, and skips what is not a number.
size::sum() {
  local total=0 part
  for part in "$@"; do
    if [[ $part == *[!0-9]* || -z $part ]]; then
      echo "warn: size: skipping $part" >&2
      continue
    fi
    echo "debug: size: adding $part" >&2
    total=$((total + 10#$part))
  done
  echo "$total"
}
