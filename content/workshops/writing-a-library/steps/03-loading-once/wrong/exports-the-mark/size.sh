# size: byte counts for people.
if [[ -n ${SIZE_LOADED-} ]]; then return 0; fi
export SIZE_LOADED=1

readonly SIZE_KILO=1024
size_total=0

# size::add KILOBYTES: adds to size_total, which is in bytes.
size::add() {
  size_total=$((size_total + $1 * SIZE_KILO))
}
