# New tables from old ones.

import ../array
import ../array/order
import ../internal/hash

## table::select [-v NAME] TABLE COLUMN...
# Just these columns, in this order.
#
# Example:
#   table::read -v stock - <<< $'item,price,count\ntea,3,4'
#   table::select stock count item
# Output:
#   count,item
#   4,tea
table::select() {
  local __std_out __std_skip __std_width __std_header __std_cells __std_column __std_name __std_places=() __std_kept=()
  __std_parse 2 '' 'TABLE COLUMN...' "$@" || return
  shift "$__std_skip"
  __std_table_open "$1" || return
  shift
  for __std_name; do __std_table_find "$__std_name" && __std_places+=("$__std_column") || return; done
  __std_table_rows __std_table_keep_cells "${__std_places[@]}"
  __std_header=("$@")
  __std_table_return_kept
}

__std_table_return_kept() {
  __std_values __std_cells __std_kept
  __std_table_return
}

## table::filter [-v NAME] TABLE COLUMN COMMAND [ARGUMENT...]
# The rows for which `COMMAND ARGUMENT... VALUE` succeeds, where VALUE is the row's cell in COLUMN. Status 1 drops the row.
# Any other status is an error, and ends this function too.
#
# Example:
#   table::read -v stock - <<< $'item,count\ntea,4\nmilk,0'
#   table::filter stock count test 0 -lt
# Output:
#   item,count
#   tea,4
table::filter() {
  local __std_out __std_skip __std_width __std_header __std_cells __std_column __std_kept=()
  __std_parse 3 '' 'TABLE COLUMN COMMAND [ARGUMENT...]' "$@" || return
  shift "$__std_skip"
  __std_table_open "$1" && __std_table_find "$2" || return
  shift 2
  __std_table_rows __std_table_keep_if "$@" && __std_table_return_kept
}

__std_table_keep_if() {
  local __std_verdict=0
  "$@" "${__std_row[__std_column]}" || __std_verdict=$?
  ((__std_verdict)) || __std_kept+=("${__std_row[@]}")
  return "$((__std_verdict == 1 ? 0 : __std_verdict))"
}

## table::sort [-v NAME] [-n] [-r] TABLE COLUMN
# The rows in the byte order of COLUMN. `-n` sorts numbers such as `-3.25` by value, with empty cells lowest, and `-r`
# puts the greatest first. Equal rows keep their order, so sort by the least important column first.
#
# Example:
#   table::read -v stock - <<< $'item,price\ntea,3.5\ncake,12\nmilk,0.99'
#   table::sort -n -r stock price
# Output:
#   item,price
#   cake,12
#   tea,3.5
#   milk,0.99
table::sort() {
  local __std_out __std_skip __std_width __std_header __std_cells __std_column __std_kept=() __std_items=() __std_item
  local __std_numeric='' __std_operator='<'
  __std_parse 2 4 '[-n] [-r] TABLE COLUMN' "$@" || return
  shift "$__std_skip"
  while (($# > 2)); do
    case $1 in
      -n) __std_numeric=1 ;;
      -r) __std_operator='>' ;;
      -nr | -rn) __std_numeric=1 __std_operator='>' ;;
      *) __std_fail 2 "unknown option '$1'" || return ;;
    esac
    shift
  done
  __std_table_open "$1" && __std_table_find "$2" && __std_bytewise __std_table_rows __std_table_add_sort_key || return
  __std_bytewise __std_array_sort __std_table_compare
  if ((${#__std_items[@]})); then
    for __std_item in "${__std_items[@]}"; do __std_table_keep_row "${__std_item%%:*}"; done
  fi
  __std_table_return_kept
}

# Adds ROW:KEY to __std_items. A number's key has a fixed width, and is subtracted from all nines if it is negative.
__std_table_add_sort_key() {
  local __std_key=${__std_row[__std_column]} __std_whole __std_fraction __std_sign=1 __std_nines=999999999999999999
  if [[ $__std_numeric && $__std_key ]]; then
    __std_whole=${__std_key#[+-]}
    __std_fraction=${__std_whole#"${__std_whole%%.*}"} __std_whole=${__std_whole%%.*}
    __std_fraction=${__std_fraction#.}
    [[ $__std_whole$__std_fraction && $__std_whole$__std_fraction != *[!0-9]* ]] && ((${#__std_whole} <= 18)) ||
      __std_fail 2 "'$__std_key' in row $((${#__std_items[@]} + 1)) is not a number" || return
    __std_fraction+=000000000000000000
    __std_whole=$((10#0$__std_whole)) __std_fraction=$((10#${__std_fraction:0:18}))
    if [[ $__std_key == -* ]] && ((__std_whole || __std_fraction)); then
      __std_sign=0 __std_whole=$((__std_nines - __std_whole)) __std_fraction=$((__std_nines - __std_fraction))
    fi
    printf -v __std_key %d%018d%018d "$__std_sign" "$__std_whole" "$__std_fraction"
  fi
  __std_items+=("${#__std_items[@]}:$__std_key")
}

__std_table_compare() {
  test ":${1#*:}" "$__std_operator" ":${2#*:}"
}

# __std_table_keep_row ROW: adds a row of __std_cells to __std_kept.
__std_table_keep_row() {
  local __std_place __std_number=$1
  for ((__std_place = 0; __std_place < __std_width; __std_place++)); do
    __std_kept+=("${__std_cells[__std_number * __std_width + __std_place]}")
  done
}

## table::join [-v NAME] [--left] LEFT RIGHT COLUMN
# Each row of LEFT beside each row of RIGHT that has the same value in COLUMN. `--left` also keeps the rows of LEFT that
# have no partner, with empty cells. The tables must have no other column's name in common.
#
# Example:
#   table::read -v orders - <<< $'who,item\nAda,tea\nAlan,pie'
#   table::read -v prices - <<< $'item,price\ntea,3'
#   table::join --left orders prices item
# Output:
#   who,item,price
#   Ada,tea,3
#   Alan,pie,
table::join() {
  local __std_out __std_skip __std_width __std_header __std_cells __std_column __std_kept=() __std_keeps_all='' __std_name
  local __std_index=() __std_count=0 __std_extra __std_extra_header=() __std_extra_width
  __std_parse 3 4 '[--left] LEFT RIGHT COLUMN' "$@" || return
  shift "$__std_skip"
  if (($# == 4)); then
    [ "$1" = --left ] || __std_fail 2 "unknown option '$1'" || return
    __std_keeps_all=1
    shift
  fi
  __std_table_open "$2" && __std_table_find "$3" || return
  __std_bytewise __std_table_rows __std_table_index_row
  __std_values __std_extra __std_kept
  unset '__std_header[__std_column]'
  __std_values __std_extra_header __std_header
  __std_extra_width=$((__std_width - 1)) __std_kept=()

  __std_table_open "$1" && __std_table_find "$3" || return
  if ((__std_extra_width)); then
    for __std_name in "${__std_extra_header[@]}"; do
      ! __std_table_has "$__std_name" || __std_fail 2 "both tables have a column '$__std_name'" || return
    done
  fi
  __std_bytewise __std_table_rows __std_table_join_row
  ((__std_extra_width == 0)) || __std_header+=("${__std_extra_header[@]}")
  __std_table_return_kept
}

__std_table_has() {
  local __std_column
  __std_table_find "$1" 2>/dev/null
}

# Notes a row of RIGHT under its value in __std_index, and keeps its other cells.
__std_table_index_row() {
  local __std_value=''
  __std_hash_get __std_index "${__std_row[__std_column]}" || :
  __std_hash_set __std_index "${__std_row[__std_column]}" "$__std_value $((__std_count++))"
  unset '__std_row[__std_column]'
  ((__std_width == 1)) || __std_kept+=("${__std_row[@]}")
}

__std_table_join_row() {
  local __std_value=${__std_keeps_all:+none} __std_partner __std_place
  __std_hash_get __std_index "${__std_row[__std_column]}" || :
  for __std_partner in $__std_value; do
    __std_kept+=("${__std_row[@]}")
    for ((__std_place = 0; __std_place < __std_extra_width; __std_place++)); do
      if [ "$__std_partner" = none ]; then __std_kept+=(''); else __std_kept+=("${__std_extra[__std_partner * __std_extra_width + __std_place]}"); fi
    done
  done
}
