# New arrays from old ones.

## array::slice [-v NAME] ARRAY START [COUNT]
# COUNT elements, or all, from position START. Positions count elements from 0, so gaps make no difference.
# A negative START counts from the end, and a negative COUNT leaves that many off the end.
#
# Example:
#   days=(mon tue wed thu fri)
#   array::slice -v middle days 1 3
#   array::slice -v last days -2
#   echo "${middle[*]} / ${last[*]}"
# Output:
#   tue wed thu / thu fri
array::slice() {
  local __std_out __std_skip __std_items __std_start __std_count __std_size __std_slice=()
  __std_parse 2 3 'ARRAY START [COUNT]' "$@" || return
  shift "$__std_skip"
  __std_array_read "$1" || return
  __std_size=${#__std_items[@]}
  __std_integer __std_start "$2" && __std_integer __std_count "${3-$__std_size}" || return
  ((__std_start >= 0)) || __std_start=$((__std_size + __std_start < 0 ? 0 : __std_size + __std_start))
  ((__std_count >= 0)) || __std_count=$((__std_size - __std_start + __std_count))
  for (( ; __std_start < __std_size && __std_count > 0; __std_start++, __std_count--)); do
    __std_slice+=("${__std_items[__std_start]}")
  done
  __std_return_array __std_slice
}

## array::concat [-v NAME] ARRAY...
# The elements of all the arrays, one array after another.
#
# Example:
#   defaults=(--color --all) extra=(--exclude '*.log')
#   array::concat -v options defaults extra
#   echo "${#options[@]}: ${options[*]}"
# Output:
#   4: --color --all --exclude *.log
array::concat() {
  local __std_out __std_skip __std_name __std_items __std_all=()
  __std_parse 1 '' ARRAY... "$@" || return
  shift "$__std_skip"
  for __std_name; do
    __std_array_read "$__std_name" || return
    ((${#__std_items[@]} == 0)) || __std_all+=("${__std_items[@]}")
  done
  __std_return_array __std_all
}

## array::zip [-v NAME] ARRAY...
# The first element of each array, then the second of each, and so on, until the shortest ends.
#
# Example:
#   names=(web db) ports=(80 5432 9999)
#   array::zip -v pairs names ports
#   printf '%s listens on %s\n' "${pairs[@]}"
# Output:
#   web listens on 80
#   db listens on 5432
array::zip() {
  local __std_out __std_skip __std_name __std_items __std_zipped=() __std_rows='' __std_row __std_column=0
  __std_parse 1 '' ARRAY... "$@" || return
  shift "$__std_skip"
  for __std_name; do
    __std_array_read "$__std_name" || return
    if [[ -z $__std_rows ]] || ((${#__std_items[@]} < __std_rows)); then __std_rows=${#__std_items[@]}; fi
  done
  local __std_columns=$#
  for __std_name; do
    __std_values __std_items "$__std_name"
    for ((__std_row = 0; __std_row < __std_rows; __std_row++)); do
      __std_zipped[__std_row * __std_columns + __std_column]=${__std_items[__std_row]}
    done
    __std_column=$((__std_column + 1))
  done
  __std_return_array __std_zipped
}

## array::map [-v NAME] ARRAY COMMAND [ARGUMENT...]
# What COMMAND makes of each element. It is called as `COMMAND -v RESULT ARGUMENT... ELEMENT` and assigns
# to the variable RESULT, as `printf` and the functions of this library do. If it fails, so does this.
#
# Example:
#   sizes=(1 20 300)
#   double() { printf -v "$2" %d "$(($3 * 2))"; }
#   array::map -v sizes sizes double
#   array::map sizes printf '%03d MB'
# Output:
#   002 MB
#   040 MB
#   600 MB
array::map() {
  local __std_out __std_skip __std_items __std_results=()
  __std_parse 2 '' 'ARRAY COMMAND [ARGUMENT...]' "$@" || return
  shift "$__std_skip"
  __std_array_read "$1" || return
  shift
  ((${#__std_items[@]} == 0)) || __std_array_map "$@" || return
  __std_return_array __std_results
}

# The result's variable lives in a function of its own, so that COMMAND can pass it on to array::map.
__std_array_map() {
  local __std_command=("$1" -v __std_array__result) __std_item __std_array__result
  shift
  (($# == 0)) || __std_command+=("$@")
  for __std_item in "${__std_items[@]}"; do
    __std_array__result=()
    "${__std_command[@]}" "$__std_item" || return
    [[ ${__std_array__result[*]+set} ]] ||
      __std_fail 2 "'${__std_command[0]}' assigned nothing: it is called as ${__std_command[0]} -v RESULT ELEMENT" ||
      return
    __std_results+=("${__std_array__result[@]}")
  done
}

## array::filter [-v NAME] ARRAY COMMAND [ARGUMENT...]
# The elements for which `COMMAND ARGUMENT... ELEMENT` succeeds. Status 1 drops the element. Any other
# status is an error, such as a mistyped COMMAND, and ends this function too.
#
# Example:
#   paths=(/ /no/such/folder /dev)
#   array::filter paths test -d
# Output:
#   /
#   /dev
array::filter() {
  local __std_out __std_skip __std_items __std_item __std_kept=() __std_status
  __std_parse 2 '' 'ARRAY COMMAND [ARGUMENT...]' "$@" || return
  shift "$__std_skip"
  __std_array_read "$1" || return
  shift
  if ((${#__std_items[@]})); then
    for __std_item in "${__std_items[@]}"; do
      if "$@" "$__std_item"; then
        __std_kept+=("$__std_item")
      else
        __std_status=$?
        ((__std_status == 1)) || return "$__std_status"
      fi
    done
  fi
  __std_return_array __std_kept
}
