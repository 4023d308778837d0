## table
# Tables of named columns, from CSV or TSV files. A table is a variable, passed by name: start a local one with `local rows=()`.
#
# A function whose result is a table assigns it with `-v NAME`, and NAME may be the table that it read. Without `-v` it
# prints CSV. A column's name is matched exactly, and an unknown one has status 2.

import ./internal/text
import ./table/files
import ./table/query

# A table is an indexed array: `std-table:WIDTH`, the names of the columns, and then the cells, row after row.

# __std_table_open NAME: sets __std_width, __std_header and __std_cells.
__std_table_open() {
  __std_check_name "$1" || return
  local __std_index
  __std_cells=()
  __std_is_associative "$1" || __std_values __std_cells "$1"
  __std_table_check "$1" "${__std_cells[0]-}" "${#__std_cells[@]}" || return
  __std_header=()
  for ((__std_index = 1; __std_index <= __std_width; __std_index++)); do
    __std_header+=("${__std_cells[__std_index]}")
    unset '__std_cells[__std_index]'
  done
  unset '__std_cells[0]'
  __std_values __std_cells __std_cells
}

# __std_table_check NAME FIRST_ELEMENT LENGTH: sets __std_width.
__std_table_check() {
  __std_width=0
  [ "${2#std-table:}" = "$2" ] || __std_integer __std_width "${2#std-table:}" 2>/dev/null || :
  ((__std_width > 0 && $3 > __std_width)) && ((($3 - 1) % __std_width == 0)) && return
  __std_fail 2 "'$1' is not a table"
}

# __std_table_find COLUMN: sets __std_column to its place, from 0.
__std_table_find() {
  local __std_text
  for ((__std_column = 0; __std_column < __std_width; __std_column++)); do
    if [ "${__std_header[__std_column]}" = "$1" ]; then return 0; fi
  done
  __std_text_join "', '" "${__std_header[@]}"
  __std_fail 2 "there is no column '$1', only '$__std_text'"
}

# __std_table_rows COMMAND...: runs COMMAND for each row of __std_cells, with the row in __std_row.
__std_table_rows() {
  local __std_cell __std_row=() __std_status
  ((${#__std_cells[@]})) || return 0
  for __std_cell in "${__std_cells[@]}"; do
    __std_row+=("$__std_cell")
    ((${#__std_row[@]} == __std_width)) || continue
    "$@"
    __std_status=$? __std_row=()
    ((__std_status == 0)) || return "$__std_status"
  done
}

# Gives __std_header and __std_cells as the result.
__std_table_return() {
  __std_width=${#__std_header[@]}
  if [[ $__std_out ]]; then
    eval "$__std_out=(\"std-table:\$__std_width\" \"\${__std_header[@]}\")"
    ((${#__std_cells[@]} == 0)) || eval "$__std_out+=(\"\${__std_cells[@]}\")"
  else
    __std_bytewise __std_table_print ,
  fi
}

## table::new [-v NAME] COLUMN...
# A table with these columns and no rows.
#
# Example:
#   table::new -v stock item count
#   table::add stock 'tea, green' 4
#   table::write stock
# Output:
#   item,count
#   "tea, green",4
table::new() {
  local __std_out __std_skip __std_header __std_cells=() __std_width
  __std_parse 1 '' 'COLUMN...' "$@" || return
  shift "$__std_skip"
  __std_header=("$@")
  __std_table_return
}

## table::add TABLE VALUE...
# Adds a row, with a value for each column.
#
# Example:
#   table::new -v stock item count
#   table::add stock tea || echo "status $?"
# Output:
#   table::add: 'stock' has 2 columns, and the row has 1
#   status 2
table::add() {
  (($# >= 2)) || __std_usage 'TABLE VALUE...' || return
  __std_check_name "$1" || return
  local __std_width __std_first='' __std_length=0
  eval "[[ -z \${$1[0]-} ]] || __std_first=\${$1[0]} __std_length=\${#$1[@]}"
  __std_table_check "$1" "$__std_first" "$__std_length" || return
  (($# == __std_width + 1)) || __std_fail 2 "'$1' has $__std_width columns, and the row has $(($# - 1))" || return
  eval "shift; $1+=(\"\$@\")"
}

## table::columns [-v NAME] TABLE
# The names of the columns, as an array.
#
# Example:
#   table::read -v stock - <<< 'item;unit price'
#   table::columns stock
# Output:
#   item
#   unit price
table::columns() {
  local __std_out __std_skip __std_width __std_header __std_cells
  __std_parse 1 1 TABLE "$@" || return
  shift "$__std_skip"
  __std_table_open "$1" && __std_return_array __std_header
}

## table::length [-v NAME] TABLE
# The number of rows, not counting the names of the columns.
#
# Example:
#   table::read -v stock - <<< $'item\ntea\nmilk'
#   table::length stock
# Output:
#   2
table::length() {
  local __std_out __std_skip __std_width __std_header __std_cells
  __std_parse 1 1 TABLE "$@" || return
  shift "$__std_skip"
  __std_table_open "$1" && __std_return "$((${#__std_cells[@]} / __std_width))"
}

## table::column [-v NAME] TABLE COLUMN
# One column's values, as an array.
#
# Example:
#   table::read -v stock - <<< $'item,count\ntea,4\nmilk,0'
#   table::column stock item
# Output:
#   tea
#   milk
table::column() {
  local __std_out __std_skip __std_width __std_header __std_cells __std_column __std_kept=()
  __std_parse 2 2 'TABLE COLUMN' "$@" || return
  shift "$__std_skip"
  __std_table_open "$1" && __std_table_find "$2" || return
  __std_table_rows __std_table_keep_cells "$__std_column"
  __std_return_array __std_kept
}

# __std_table_keep_cells PLACE...: adds those cells of __std_row to __std_kept.
__std_table_keep_cells() {
  local __std_place
  for __std_place; do __std_kept+=("${__std_row[__std_place]}"); done
}

## table::each TABLE COMMAND [ARGUMENT...]
# Runs COMMAND for each row, with the row's values as its last arguments. It stops at the first that fails.
#
# Example:
#   table::read -v stock - <<< $'item,count\ntea,4\nmilk,0'
#   table::each stock printf '%s: %s left\n'
# Output:
#   tea: 4 left
#   milk: 0 left
table::each() {
  (($# >= 2)) || __std_usage 'TABLE COMMAND [ARGUMENT...]' || return
  local __std_width __std_header __std_cells
  __std_table_open "$1" || return
  shift
  __std_table_rows __std_spread __std_row "$@"
}
