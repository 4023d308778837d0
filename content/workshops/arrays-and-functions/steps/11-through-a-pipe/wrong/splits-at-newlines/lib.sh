sort_array() {
  local -n _sort_list=$1
  ((${#_sort_list[@]} > 0)) || return 0
  mapfile -t _sort_list < <(printf '%s\n' "${_sort_list[@]}" | sort)
}
