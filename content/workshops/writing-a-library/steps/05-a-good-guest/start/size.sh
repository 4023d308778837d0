# size: byte counts for people.
set -euo pipefail

# size::sum LIST: adds up the numbers in a list such as 1,2,3.
size::sum() {
  IFS=,
  total=0
  for part in $1; do
    total=$((total + part))
  done
  echo "$total"
}
