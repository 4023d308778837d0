# Looking through an array, and joining it.

import ../internal/text

## array::contains ARRAY VALUE
# Succeeds if an element equals VALUE. VALUE is not a pattern, and case counts.
#
# Example:
#   stages=(dev 'pre prod')
#   for stage in dev prod '*'; do
#     if array::contains stages "$stage"; then echo "$stage: yes"; else echo "$stage: no"; fi
#   done
# Output:
#   dev: yes
#   prod: no
#   *: no
array::contains() {
  (($# == 2)) || __std_usage 'ARRAY VALUE' || return
  local __std_position
  __std_array_find "$1" "$2"
}

## array::index [-v NAME] ARRAY VALUE
# The index of the first element that equals VALUE. Fails if there is none.
#
# Example:
#   ports=([22]=ssh [443]=https)
#   array::index ports https
# Output:
#   443
array::index() {
  local __std_out __std_skip __std_position __std_indices
  __std_parse 2 2 'ARRAY VALUE' "$@" || return
  shift "$__std_skip"
  __std_array_find "$1" "$2" || return
  __std_array_indices "$1"
  __std_return "${__std_indices[__std_position]}"
}

# __std_array_find NAME VALUE: sets __std_position to the number of elements before VALUE.
__std_array_find() {
  local __std_items __std_item
  __std_array_read "$1" || return
  ((${#__std_items[@]})) || return 1
  __std_position=0
  for __std_item in "${__std_items[@]}"; do
    if [ "$__std_item" = "$2" ]; then return 0; fi
    __std_position=$((__std_position + 1))
  done
  return 1
}

## array::join [-v NAME] ARRAY SEPARATOR
# The elements as one string, with SEPARATOR between them. It may be of any length.
#
# Example:
#   steps=(fetch build 'ship it')
#   array::join steps ' -> '
# Output:
#   fetch -> build -> ship it
array::join() {
  local __std_out __std_skip __std_text
  __std_parse 2 2 'ARRAY SEPARATOR' "$@" || return
  shift "$__std_skip"
  __std_array_check "$1" || return
  __std_spread "$1" __std_text_join "$2"
  __std_return "$__std_text"
}
