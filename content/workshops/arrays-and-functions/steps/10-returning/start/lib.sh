# matching OUT PATTERN ITEM...
matching() {
  local pattern=$2 item
  shift 2
  for item in "$@"; do
    [[ $item == $pattern ]] && echo "$item"
  done
}
