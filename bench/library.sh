# The timed half of library.ts. Prints `NAME SECONDS` for each trial, in CPU time, which other work on the
# machine disturbs less than the clock. Usage: bash library.sh SMALL LARGE TRIALS
# shellcheck shell=bash disable=SC2034,SC2154,SC2317,SC2329 # Arrays and functions are passed by name.

forks=0
set -m
trap 'forks=$((forks + 1))' CHLD
# shellcheck source=/dev/null
source "${BASH_SOURCE[0]%/*}/../library/std.sh"
import array
trap - CHLD
set +m
echo "forks $forks"
import json map table

bare_append() {
  local -n target=$1
  shift
  target+=("$@")
}

run_bare() { local list=() i; for ((i = 0; i < size; i++)); do bare_append list 'an element'; done; }
run_loop() { local i; for ((i = 0; i < size; i++)); do :; done; }
run_append() { local list=() i; for ((i = 0; i < size; i++)); do array::append list 'an element'; done; }
run_copy() { local list; array::copy sparse list; }
run_dump() { local text; array::dump -v text sparse; }
run_load() { local list; array::load list "$dump"; }
run_map() { local list; array::map -v list sparse printf '<%s>'; }
run_table() { local table=(); fill_and_read; }
run_associative() { local -A table=(); fill_and_read; }
run_json() { local list; json::values -v list "$json" .; }
run_csv() { local rows; table::read -v rows - <<<"$csv"; }

fill_and_read() {
  local i value
  for ((i = 0; i < size; i++)); do map::set table "key$i" "$i"; done
  for ((i = 0; i < size; i++)); do map::get -v value table "key$i"; done
}

operations=(loop append copy dump load map table json csv)
((BASH_VERSINFO[0] < 4)) || operations+=(associative)
((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] < 403)) || operations+=(bare)

# Both sizes handle the same number of elements in all, so that neither is too quick to time.
for ((trial = 0; trial < $3; trial++)); do
  for size in "$1" "$2"; do
    sparse=()
    for ((index = 0; index < size; index++)); do sparse[index * 2]="element $index"; done
    array::dump -v dump sparse
    json::from_array -v json sparse
    printf -v csv '"%s",b\r\n' "${sparse[@]}"
    for operation in "${operations[@]}"; do
      TIMEFORMAT="$operation:$size %3U %3S"
      { time for ((handled = 0; handled < $2; handled += size)); do "run_$operation"; done; } 2>&1
    done
  done
done
