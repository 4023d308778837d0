matching() {
  local -n _out=$1
  local _pattern=$2 _item
  shift 2
  for _item in "$@"; do
    [[ $_item == $_pattern ]] && _out+=("$_item")
  done
  ((${#_out[@]} > 0))
}
