# size: byte counts for people.

# size::sum LIST: adds up the numbers in a list such as 1,2,3.
size::sum() {
  local IFS=, total=0 part
  for part in $1; do
    total=$((total + part))
  done
  echo "$total"
}
