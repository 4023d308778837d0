dedupe() {
  local -n _dedupe_list=$1
  local -A seen=()
  local result=() item
  for item in "${_dedupe_list[@]}"; do
    [[ ${seen[x$item]} ]] || result+=("$item")
    seen[x$item]=1
  done
  _dedupe_list=("${result[@]}")
}
