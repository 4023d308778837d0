## array
# Indexed arrays, passed by name. None of these functions forks.
#
# An array may be local or global, sparse, empty or not yet set. Start a local one with `local list=()`:
# on bash 3.2 a bare `local list` already holds an empty string. A function whose result is an array prints
# a line for each element, or with `-v NAME` assigns the array, and NAME may be the array that it read.
# A map or an associative array is refused in the place of ARRAY.
# Bash evaluates whatever is assigned to a `declare -i` variable, so keep untrusted values out of those.

import ./internal/table
import ./internal/text
import ./array/transfer
import ./array/order
import ./array/transform

# __std_array_check NAME
__std_array_check() {
  __std_check_name "$1" || return
  local __std_evaluated=''
  # The test of __std_is_associative, which also shows whether there is an element 1. No map has one.
  if eval "[[ \${$1[__std_evaluated = 1]+set} && \$__std_evaluated ]]"; then return 0; fi
  [[ $__std_evaluated ]] || __std_fail 2 "'$1' is an associative array: use the map module" || return
  ! __std_is_table "$1" || __std_fail 2 "'$1' is a map: use the map module"
}

# __std_array_read NAME: checks NAME, and sets __std_items to its elements.
__std_array_read() {
  __std_array_check "$1" && __std_values __std_items "$1"
}

# __std_array_indices NAME: sets __std_indices. Old bash joins them unless IFS has a space.
__std_array_indices() {
  local IFS=' '
  eval "if [[ \${$1[*]+set} ]]; then __std_indices=(\"\${!$1[@]}\"); else __std_indices=(); fi"
}

## array::append ARRAY [VALUE...]
# Adds the values to the end of ARRAY. It is `ARRAY+=(VALUE...)` for a function that was given the name.
#
# Example:
#   fruits=([7]=apple)
#   array::append fruits 'ripe pear' '$(not run)'
#   for i in "${!fruits[@]}"; do echo "$i: ${fruits[i]}"; done
# Output:
#   7: apple
#   8: ripe pear
#   9: $(not run)
if ((__std_bash >= 404)); then
  # This runs in people's inner loops, so the usual call makes no other.
  array::append() {
    case ${1-} in
      '' | [0-9]* | __std_* | *[![:word:]]* | *[![:ascii:]]*) __std_array_append "$@" ;;
      *)
        # bashlab: guarded 4.4
        local -n __std_array=$1
        local __std_evaluated=''
        # Passes only what __std_array_check would. ${a@a} would take time in step with the array's length.
        if [[ (${__std_array[__std_evaluated = 1]+set} || ${__std_array[0]-} != std-map:*) && $__std_evaluated ]]; then
          shift
          __std_array+=("$@")
        else
          __std_array_append "$@"
        fi
        ;;
    esac
  }
else
  array::append() { __std_array_append "$@"; }
fi

__std_array_append() {
  (($#)) || __std_usage 'ARRAY [VALUE...]' || return
  __std_array_check "$1" || return
  (($# == 1)) || eval "shift; $1+=(\"\$@\")"
}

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
