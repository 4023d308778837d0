# size: byte counts for people.
source "$(dirname "$0")/../lib/units.sh"

# size::format BYTES: prints 2048 as 2K, rounding down.
size::format() {
  local amount=$1 unit
  for unit in "${size_units[@]}"; do
    if ((amount < 1024)) || [[ $unit == G ]]; then break; fi
    amount=$((amount / 1024))
  done
  echo "$amount$unit"
}
