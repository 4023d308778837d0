# matching OUT PATTERN ITEM...
matching() {
  local -n _matching_out=$1
  local _matching_pattern=$2 _matching_item
  shift 2
  _matching_out=()
  for _matching_item in "$@"; do
    [[ $_matching_item == $_matching_pattern ]] && _matching_out+=("$_matching_item")
  done
  ((${#_matching_out[@]} > 0))
}
