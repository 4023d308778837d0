# join_by SEPARATOR ITEM...
join_by() {
  local separator=$1 joined='' between='' item
  shift
  for item in "$@"; do
    joined+=$between$item
    between=$separator
  done
  printf '%s\n' "$joined"
}
