append() {
  local -n list=$1
  list+=("$2")
}
