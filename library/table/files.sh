# CSV and TSV files, in and out.

import ../internal/decode

## table::read [-v NAME] [--separator CHARACTER] FILE
# The table in FILE, or on stdin for `-`. Its first row names the columns. The separator is a comma, a semicolon or a
# tab, whichever that row has most of, or the one that a first line `sep=;` gives.
#
# It takes files as spreadsheets save them: with quotes around any cell, line ends inside quotes, CRLF or CR, a byte-order
# mark, and in UTF-16 or Windows-1252. Empty lines are skipped, and a short row is filled with empty cells. A row
# that is too long, or a quote that is never closed, has status 1 and a message with its line.
#
# Example:
#   printf 'name;note\r\nAda;"says ""hi""; twice"\r\n' > people.csv
#   table::read -v people people.csv
#   table::column people note
# Output:
#   says "hi"; twice
table::read() {
  local __std_out __std_skip __std_separator='' __std_content __std_header=() __std_cells=() __std_width=0
  __std_parse 1 3 '[--separator CHARACTER] FILE' "$@" || return
  shift "$__std_skip"
  if (($# > 1)); then
    (($# == 3)) && [ "$1" = --separator ] || __std_usage '[-v NAME] [--separator CHARACTER] FILE' || return
    __std_table_set_separator "$2" || return
    shift 2
  fi
  __std_bytewise __std_decode_file "$1" && __std_bytewise __std_table_parse "$1" || return
  __std_table_return
}

## table::write [--separator CHARACTER] TABLE [FILE]
# Writes a table as CSV, or as TSV with a tab for the separator. A cell is put in quotes where it must be. FILE is
# replaced in one step; without one, the table is printed.
#
# Example:
#   table::new -v stock item count
#   table::add stock 'tea; green' 4
#   table::write --separator ';' stock
# Output:
#   item;count
#   "tea; green";4
table::write() {
  local __std_separator=, __std_width __std_header __std_cells
  if (($# > 2)) && [ "$1" = --separator ]; then
    __std_table_set_separator "$2" || return
    shift 2
  fi
  (($# == 1 || $# == 2)) || __std_usage '[--separator CHARACTER] TABLE [FILE]' || return
  __std_table_open "$1" || return
  if (($# == 1)); then
    __std_bytewise __std_table_print "$__std_separator"
  else
    import ../fs && fs::write_output "$2" __std_bytewise __std_table_print "$__std_separator"
  fi
}

__std_table_set_separator() {
  case $1 in
    , | ';' | $'\t' | '|' | : | ' ') __std_separator=$1 ;;
    *) __std_fail 2 "'$1' is not a separator: use a comma, a semicolon, a tab, a bar, a colon or a space" ;;
  esac
}

__std_table_print() {
  local __std_row=("${__std_header[@]}")
  # A reader takes its separator from this row, so here all that it might choose are put in quotes.
  __std_table_print_row "$1" $',;\t' && __std_table_rows __std_table_print_row "$1" ''
}

__std_table_print_row() {
  local __std_text __std_line='' __std_before='' __std_special=$1$2$'"\r\n'
  for __std_text in "${__std_row[@]}"; do
    # An empty line would be skipped.
    if [[ $__std_text == *["$__std_special"]* || $__std_width$__std_text == 1 || $__std_text == sep=* ]]; then
      __std_text_replace \" \"\"
      __std_text=\"$__std_text\"
    fi
    __std_line+=$__std_before$__std_text __std_before=$1
  done
  printf '%s\n' "$__std_line"
}

# __std_table_parse FILE: cuts __std_content at its quotes, so that the pieces are outside and inside quotes in turn.
# __std_cell is the cell so far, and __std_state is `in` quotes, just `closed`, or empty.
__std_table_parse() {
  local __std_parts __std_pieces __std_piece __std_left __std_state='' __std_cell='' __std_was_quoted='' __std_row=()
  local __std_file=$1 __std_line=1 __std_opened
  if [[ $__std_content == sep=[$',;\t|:'][$'\r\n']* ]]; then
    __std_separator=${__std_separator:-${__std_content:4:1}} __std_content=${__std_content:5}
  fi
  __std_text_split \" "$__std_content"
  __std_pieces=("${__std_parts[@]}") __std_left=${#__std_parts[@]}
  [[ $__std_separator ]] || __std_table_guess_separator
  for __std_piece in "${__std_pieces[@]}"; do
    __std_left=$((__std_left - 1))
    if [ "$__std_state" = in ]; then
      ((__std_left)) || __std_fail 1 "$1:$__std_opened: the quote is never closed" || return
      __std_cell+=$__std_piece __std_state=closed
      [[ $__std_piece != *$'\n'* ]] || { __std_text_split $'\n' "$__std_piece" && __std_line=$((__std_line + ${#__std_parts[@]} - 1)); }
    elif [[ $__std_state && -z $__std_piece ]] && ((__std_left)); then
      __std_cell+=\" __std_state=in
    else
      __std_state=''
      __std_table_unquoted "$__std_piece" || return
      ((__std_left)) || break
      # A quote in the middle of a cell, as in 5" disk, is just a character.
      if [[ $__std_cell$__std_was_quoted ]]; then __std_cell+=\"; else __std_state=in __std_was_quoted=1 __std_opened=$__std_line; fi
    fi
  done
  __std_table_end_row || return
  ((__std_width)) || __std_fail 1 "'$1' is empty: its first row should name the columns"
}

# Counts in the first row that is not empty, outside its quotes.
__std_table_guess_separator() {
  local __std_first='' __std_piece __std_is_quoted='' __std_candidate __std_most=1
  for __std_piece in "${__std_pieces[@]}"; do
    if [[ $__std_is_quoted ]]; then
      __std_first+=x __std_is_quoted=''
      continue
    fi
    [[ $__std_first ]] || __std_piece=${__std_piece#"${__std_piece%%[!$'\r\n']*}"}
    __std_piece=${__std_piece:0:8192}
    __std_first+=${__std_piece%%[$'\r\n']*} __std_is_quoted=1
    [[ $__std_piece != *[$'\r\n']* ]] || break
  done
  __std_separator=,
  for __std_candidate in ',' ';' $'\t'; do
    __std_text_split "$__std_candidate" "$__std_first"
    ((${#__std_parts[@]} <= __std_most)) || __std_most=${#__std_parts[@]} __std_separator=$__std_candidate
  done
}

# __std_table_unquoted TEXT: its last cell may go on in the next piece.
__std_table_unquoted() {
  local __std_text __std_parts __std_lines __std_part __std_is_later='' __std_is_next
  local __std_end=$'\n'
  [[ $1 == *$'\n'* ]] || __std_end=$'\r'
  __std_text_split "$__std_end" "$1"
  __std_lines=("${__std_parts[@]}")
  for __std_text in "${__std_lines[@]}"; do
    __std_text=${__std_text%$'\r'}
    [[ -z $__std_is_later ]] || __std_table_end_row || return
    __std_is_later=1 __std_is_next=''
    __std_text_split "$__std_separator" "$__std_text"
    for __std_part in "${__std_parts[@]}"; do
      [[ -z $__std_is_next ]] || __std_row+=("$__std_cell") __std_cell='' __std_was_quoted=''
      __std_cell+=$__std_part __std_is_next=1
    done
  done
}

__std_table_end_row() {
  if ((${#__std_row[@]})) || [[ $__std_cell$__std_was_quoted ]]; then
    __std_row+=("$__std_cell")
    if ((__std_width == 0)); then
      __std_header=("${__std_row[@]}") __std_width=${#__std_row[@]}
    else
      ((${#__std_row[@]} <= __std_width)) ||
        __std_fail 1 "$__std_file:$__std_line: ${#__std_row[@]} cells, but $__std_width columns" || return
      while ((${#__std_row[@]} < __std_width)); do __std_row+=(''); done
      __std_cells+=("${__std_row[@]}")
    fi
  fi
  __std_row=() __std_cell='' __std_was_quoted='' __std_line=$((__std_line + 1))
}
