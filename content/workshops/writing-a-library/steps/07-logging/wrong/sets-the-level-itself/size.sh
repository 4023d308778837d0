# size: byte counts for people.
import log
log::namespace size
log::configure --level info

# size::sum NUMBER...: prints the total, and skips what is not a number.
size::sum() {
  local total=0 part
  for part in "$@"; do
    if [[ $part == *[!0-9]* || -z $part ]]; then
      log::warn 'skipping %s' "$part"
      continue
    fi
    log::debug 'adding %s' "$part"
    total=$((total + 10#$part))
  done
  echo "$total"
}
