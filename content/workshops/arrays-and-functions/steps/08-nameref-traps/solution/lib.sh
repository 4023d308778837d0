# dedupe NAME: keeps the first of each value.
dedupe() {
  local -n _dedupe_list=$1
  local -A _dedupe_seen=()
  local _dedupe_result=() _dedupe_item
  for _dedupe_item in "${_dedupe_list[@]}"; do
    # The x is there because a key may not be empty.
    [[ ${_dedupe_seen[x$_dedupe_item]} ]] || _dedupe_result+=("$_dedupe_item")
    _dedupe_seen[x$_dedupe_item]=1
  done
  _dedupe_list=("${_dedupe_result[@]}")
}
