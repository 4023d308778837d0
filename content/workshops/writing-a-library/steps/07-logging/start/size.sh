# size: byte counts for people.

# size::sum NUMBER...: prints the total, and skips what is not a number.
size::sum() {
  local total=0 part
  for part in "$@"; do
    if [[ $part == *[!0-9]* || -z $part ]]; then
      echo "skipping $part"
      continue
    fi
    echo "adding $part"
    total=$((total + 10#$part))
  done
  echo "$total"
}
