# sort_array NAME
sort_array() {
  local -n _sort_list=$1
  # With no arguments printf would still print its format once: one empty element.
  ((${#_sort_list[@]} > 0)) || return 0
  mapfile -t -d '' _sort_list < <(printf '%s\0' "${_sort_list[@]}" | sort -z)
}
