# dedupe NAME: keeps the first of each value.
dedupe() {
  local -n list=$1
  local -A seen=()
  local result=() item
  for item in "${list[@]}"; do
    # The x is there because a key may not be empty.
    [[ ${seen[x$item]} ]] || result+=("$item")
    seen[x$item]=1
  done
  list=("${result[@]}")
}
