# append NAME VALUE...
append() {
  local list=$1
  list+=("$2")
}
