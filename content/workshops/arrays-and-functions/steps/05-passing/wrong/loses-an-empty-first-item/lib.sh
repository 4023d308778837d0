join_by() {
  local separator=$1 joined='' item
  shift
  for item in "$@"; do
    [[ -n $joined ]] && joined+=$separator
    joined+=$item
  done
  printf '%s\n' "$joined"
}
