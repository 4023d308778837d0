join_by() {
  local IFS=$1
  shift
  printf '%s\n' "$*"
}
