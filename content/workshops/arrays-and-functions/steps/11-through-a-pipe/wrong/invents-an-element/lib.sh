sort_array() {
  local -n _sort_list=$1
  mapfile -t -d '' _sort_list < <(printf '%s\0' "${_sort_list[@]}" | sort -z)
}
