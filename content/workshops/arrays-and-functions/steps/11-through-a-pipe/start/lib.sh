# sort_array NAME
sort_array() {
  local -n _sort_list=$1
  printf '%s\n' "${_sort_list[@]}" | sort | mapfile -t _sort_list
}
