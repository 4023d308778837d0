# Sorting, reversing and dropping repeats.

import ../internal/hash

## array::sort [-v NAME] [-n] [-r] ARRAY
# The elements in byte order, whatever the locale. `-n` sorts integers by value, and `-r` puts the
# greatest first. Equal elements keep their order.
#
# Example:
#   sizes=(10 9 -3 100)
#   array::sort -v as_text sizes
#   array::sort -v sizes -n -r sizes
#   echo "${as_text[*]} / ${sizes[*]}"
# Output:
#   -3 10 100 9 / 100 10 9 -3
array::sort() {
  local IFS=' ' __std_out __std_skip __std_items __std_item __std_number __std_numeric='' __std_operator='<'
  __std_parse 1 3 '[-n] [-r] ARRAY' "$@" || return
  shift "$__std_skip"
  while (($# > 1)); do
    case $1 in
      -n) __std_numeric=1 ;;
      -r) __std_operator='>' ;;
      -nr | -rn) __std_numeric=1 __std_operator='>' ;;
      --) ;;
      *) __std_fail 2 "unknown option '$1'" || return ;;
    esac
    shift
  done
  __std_array_read "$1" || return
  if [[ $__std_numeric ]] && ((${#__std_items[@]})); then
    for __std_item in "${__std_items[@]}"; do __std_integer __std_number "$__std_item" || return; done
    if [ "$__std_operator" = '<' ]; then __std_operator=-lt; else __std_operator=-gt; fi
  fi
  __std_bytewise __std_array_sort __std_array_compare
  __std_return_array __std_items
}

__std_array_compare() {
  test "$1" "$__std_operator" "$2"
}

## array::sort_by [-v NAME] ARRAY COMMAND [ARGUMENT...]
# The elements in an order of your own. `COMMAND ARGUMENT... A B` succeeds if A belongs before B, and ends
# with 1 if not. Any other status stops the sort. Elements that tie keep their order.
#
# Example:
#   shorter() { (( ${#1} < ${#2} )); }
#   words=(three to a four of)
#   array::sort_by -v words words shorter
#   echo "${words[*]}"
# Output:
#   a to of four three
array::sort_by() {
  local __std_out __std_skip __std_items
  __std_parse 2 '' 'ARRAY COMMAND [ARGUMENT...]' "$@" || return
  shift "$__std_skip"
  __std_array_read "$1" || return
  shift
  __std_array_sort "$@" || return
  __std_return_array __std_items
}

# __std_array_sort COMMAND...: a merge sort of __std_items.
__std_array_sort() {
  local __std_count=${#__std_items[@]} __std_left=() __std_right=() __std_item __std_next=0 __std_status
  ((__std_count > 1)) || return 0
  for __std_item in "${__std_items[@]}"; do
    if ((${#__std_left[@]} < __std_count / 2)); then __std_left+=("$__std_item"); else __std_right+=("$__std_item"); fi
  done
  __std_items=("${__std_left[@]}")
  __std_array_sort "$@" || return
  __std_left=("${__std_items[@]}") __std_items=("${__std_right[@]}")
  __std_array_sort "$@" || return
  __std_right=("${__std_items[@]}") __std_count=${#__std_items[@]} __std_items=()

  for __std_item in "${__std_left[@]}"; do
    while ((__std_next < __std_count)); do
      "$@" "${__std_right[__std_next]}" "$__std_item" || {
        __std_status=$?
        ((__std_status == 1)) || return "$__std_status"
        break
      }
      __std_items+=("${__std_right[__std_next]}") __std_next=$((__std_next + 1))
    done
    __std_items+=("$__std_item")
  done
  for (( ; __std_next < __std_count; __std_next++)); do __std_items+=("${__std_right[__std_next]}"); done
}

## array::reverse [-v NAME] ARRAY
# The elements, last first.
#
# Example:
#   steps=(mount copy verify)
#   array::reverse steps
# Output:
#   verify
#   copy
#   mount
array::reverse() {
  local __std_out __std_skip __std_items __std_item __std_reversed=() __std_index
  __std_parse 1 1 ARRAY "$@" || return
  shift "$__std_skip"
  __std_array_read "$1" || return
  __std_index=${#__std_items[@]}
  if ((__std_index)); then
    for __std_item in "${__std_items[@]}"; do __std_reversed[__std_index--]=$__std_item; done
  fi
  __std_return_array __std_reversed
}

## array::unique [-v NAME] ARRAY
# The elements without repeats, each where it first appears.
#
# Example:
#   folders=(/usr/bin /bin /usr/bin /opt/bin /bin)
#   array::unique -v folders folders
#   array::join folders :
# Output:
#   /usr/bin:/bin:/opt/bin
array::unique() {
  local __std_out __std_skip __std_items __std_kept=()
  __std_parse 1 1 ARRAY "$@" || return
  shift "$__std_skip"
  __std_array_read "$1" || return
  ((${#__std_items[@]} == 0)) || __std_bytewise __std_array_unique
  __std_return_array __std_kept
}

# Adds the first of each value in __std_items to __std_kept.
if ((__std_bash >= 400)); then
  __std_array_unique() {
    # bashlab: guarded 4.0
    local -A __std_seen=()
    local __std_item __std_key
    for __std_item in "${__std_items[@]}"; do
      # An associative array takes no empty key.
      __std_key=:$__std_item
      [[ ${__std_seen[$__std_key]-} ]] || __std_kept+=("$__std_item") __std_seen[$__std_key]=1
    done
  }
else
  __std_array_unique() {
    local __std_seen=() __std_item __std_value
    for __std_item in "${__std_items[@]}"; do
      if __std_hash_get __std_seen "$__std_item"; then continue; fi
      __std_hash_set __std_seen "$__std_item" ''
      __std_kept+=("$__std_item")
    done
  }
fi
