append() {
  [[ $1 =~ ^[a-zA-Z_][a-zA-Z0-9_]*$ ]] || return 2
  local -n _append_list=$1
  shift
  _append_list+=("$@")
}
