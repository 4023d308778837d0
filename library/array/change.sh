# Changing an array in place, and its length.

## array::prepend ARRAY [VALUE...]
# Adds the values to the start of ARRAY, and numbers it from 0 again.
#
# Example:
#   command=(ls -l)
#   array::prepend command sudo -u admin
#   echo "${command[*]}"
# Output:
#   sudo -u admin ls -l
array::prepend() {
  (($#)) || __std_usage 'ARRAY [VALUE...]' || return
  __std_array_check "$1" || return
  __std_spread "$1" __std_array_set "$@"
}

## array::set ARRAY [VALUE...]
# Makes ARRAY hold just these values. This is how a function returns an array: the caller passes a name.
# If a local of your function has that same name it gets the values instead, so give your locals a prefix.
#
# Example:
#   split_address() { array::set "$1" "${2%@*}" "${2#*@}"; }
#   split_address parts ada@example.org
#   echo "user ${parts[0]}, host ${parts[1]}"
# Output:
#   user ada, host example.org
array::set() {
  (($#)) || __std_usage 'ARRAY [VALUE...]' || return
  __std_array_check "$1" || return
  __std_array_set "$@"
}

__std_array_set() {
  if (($# == 1)); then eval "$1=()"; else eval "shift; $1=(\"\$@\")"; fi
}

## array::length [-v NAME] ARRAY
# The number of elements. Unlike `${#ARRAY[@]}`, it gives 0 for an unset array under `set -u`.
#
# Example:
#   sparse=([3]=a [90]=b)
#   array::length sparse
#   array::length never_set
# Output:
#   2
#   0
array::length() {
  local __std_out __std_skip __std_count=0
  __std_parse 1 1 ARRAY "$@" || return
  shift "$__std_skip"
  __std_array_check "$1" || return
  eval "[[ -z \${$1[*]+set} ]] || __std_count=\${#$1[@]}"
  __std_return "$__std_count"
}

## array::pop [-v NAME] ARRAY
# Removes the last element and gives it. Fails if there is none. Use `-v`: in `$(...)` only the
# subshell's copy would get shorter.
#
# Example:
#   stack=(first second)
#   while array::pop -v top stack; do echo "$top, ${#stack[@]} left"; done
# Output:
#   second, 1 left
#   first, 0 left
array::pop() {
  local __std_out __std_skip __std_item
  __std_parse 1 1 ARRAY "$@" || return
  shift "$__std_skip"
  __std_array_check "$1" || return
  __std_array_pop "$1" || return
  __std_return "$__std_item"
}

# __std_array_pop NAME: moves the last element to __std_item.
__std_array_pop() {
  local __std_indices __std_last
  if __std_array_is_long "$1"; then
    __std_last=-1
  else
    __std_array_indices "$1"
    __std_last=${#__std_indices[@]}
    ((__std_last)) || return 1
    __std_last=${__std_indices[__std_last - 1]}
  fi
  eval "__std_item=\${$1[__std_last]}"
  unset -v "$1[$__std_last]"
}

# A negative subscript spares listing the indices, but is an error on an empty array or a string.
if ((__std_bash >= 403)); then
  __std_array_is_long() { eval "[[ \${$1[1]+set} ]]"; }
else
  __std_array_is_long() { return 1; }
fi

## array::shift [-v NAME] ARRAY
# Removes the first element and gives it. Fails if there is none. The rest is numbered from 0 again.
#
# Example:
#   queue=(build test deploy)
#   array::shift -v job queue
#   echo "now $job, next ${queue[0]}"
# Output:
#   now build, next test
array::shift() {
  local __std_out __std_skip __std_items __std_item
  __std_parse 1 1 ARRAY "$@" || return
  shift "$__std_skip"
  __std_array_read "$1" || return
  ((${#__std_items[@]})) || return 1
  __std_item=${__std_items[0]}
  unset '__std_items[0]'
  __std_values "$1" __std_items
  __std_return "$__std_item"
}

## array::remove ARRAY VALUE
# Removes each element that equals VALUE. The rest is numbered from 0 again.
#
# Example:
#   flags=(-v -x -v --verbose)
#   array::remove flags -v
#   echo "${flags[*]}"
# Output:
#   -x --verbose
array::remove() {
  (($# == 2)) || __std_usage 'ARRAY VALUE' || return
  local __std_items __std_item __std_kept=()
  __std_array_read "$1" || return
  ((${#__std_items[@]})) || return 0
  for __std_item in "${__std_items[@]}"; do
    [ "$__std_item" = "$2" ] || __std_kept+=("$__std_item")
  done
  __std_values "$1" __std_kept
}
