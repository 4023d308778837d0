## array
# Indexed arrays, passed by name. None of these functions forks.
#
# An array may be local or global, sparse, empty or not yet set. Start a local one with `local list=()`:
# on bash 3.2 a bare `local list` already holds an empty string. A function whose result is an array prints
# a line for each element, or with `-v NAME` assigns the array, and NAME may be the array that it read.
# A map or an associative array is refused in the place of ARRAY.
# Bash evaluates whatever is assigned to a `declare -i` variable, so keep untrusted values out of those.

__std_defer ./array/change array::prepend array::set array::length array::pop array::shift array::remove
__std_defer ./array/search array::contains array::index array::join
__std_defer ./array/order array::sort array::sort_by array::reverse array::unique
__std_defer ./array/transform array::slice array::concat array::zip array::map array::filter
__std_defer ./array/transfer array::copy array::dump array::load array::lines

# __std_array_check NAME
__std_array_check() {
  __std_check_name "$1" || return
  local __std_evaluated=''
  # The test of __std_is_associative, which also shows whether there is an element 1. No map has one.
  if eval "[[ \${$1[__std_evaluated = 1]+set} && \$__std_evaluated ]]"; then return 0; fi
  [[ $__std_evaluated ]] || __std_fail 2 "'$1' is an associative array: use the map module" || return
  ! __std_is_map "$1" || __std_fail 2 "'$1' is a map: use the map module"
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
