# append NAME VALUE...
append() {
  local -n list=$1
  shift
  list+=("$@")
}
