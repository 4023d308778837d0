# Tables and boxes.

## ui::table [-v NAME] [--separator TEXT] [--right COLUMNS] [--border]
# Lines up the rows on stdin, whose cells have tabs or the separator between them. The first row is the
# heading. `--right 2,3` aligns those columns to the right. Lines are drawn in ASCII unless the locale is UTF-8.
#
# Example:
#   printf '%s\n' 'Fruit,Stock' 'apple,120' 'blood orange,7' | ui::table --separator , --right 2 --border
# Output:
#   ┌──────────────┬───────┐
#   │ Fruit        │ Stock │
#   ├──────────────┼───────┤
#   │ apple        │   120 │
#   │ blood orange │     7 │
#   └──────────────┴───────┘
ui::table() {
  local __std_out __std_skip __std_separator=$'\t' __std_right='' __std_border='' __std_pen __std_drawn=''
  __std_parse 0 '' '' "$@" || return
  shift "$__std_skip"
  while (($#)); do
    case $1:${2:+value} in
      --border:*) __std_border=1 ;;
      --separator:value) __std_separator=$2 && shift ;;
      --right:value)
        [[ $2 != *[!0123456789,]* ]] || __std_fail 2 "'$2' is not a list of columns such as 2,3" || return
        __std_right=,$2, && shift
        ;;
      *) __std_usage '[-v NAME] [--separator TEXT] [--right COLUMNS] [--border]' || return ;;
    esac
    shift
  done
  __std_ui_choose_pen
  __std_bytewise __std_ui_table
  [[ -z $__std_drawn$__std_out ]] || __std_return "${__std_drawn%$'\n'}"
}

# All rows' cells are in one array, with their widths in another. __std_ends has where each row ends.
__std_ui_table() {
  local __std_cells=() __std_sizes=() __std_ends=() __std_widths=() __std_end __std_start=0
  __std_ui_read_rows
  ((${#__std_ends[@]})) || return 0
  [[ -z $__std_border ]] || __std_ui_rule 2
  for __std_end in "${__std_ends[@]}"; do
    __std_ui_row
    if ((__std_start == 0)); then __std_ui_rule 5; fi
    __std_start=$__std_end
  done
  [[ -z $__std_border ]] || __std_ui_rule 8
}

__std_ui_read_rows() {
  local __std_line __std_parts __std_cell __std_column __std_width
  while IFS='' read -r __std_line || [[ $__std_line ]]; do
    __std_text_split "$__std_separator" "${__std_line%$'\r'}"
    __std_column=0
    for __std_cell in "${__std_parts[@]}"; do
      __std_ui_width "$__std_cell"
      __std_cells+=("$__std_cell")
      __std_sizes+=("$__std_width")
      ((__std_width < ${__std_widths[__std_column]-0})) || __std_widths[__std_column]=$__std_width
      __std_column=$((__std_column + 1))
    done
    __std_ends+=("${#__std_cells[@]}")
  done
}

# Draws the cells from __std_start to __std_end.
__std_ui_row() {
  local __std_column __std_at __std_cell __std_gap __std_text='' __std_bar=${__std_border:+${__std_pen[1]}}
  for __std_column in "${!__std_widths[@]}"; do
    __std_at=$((__std_start + __std_column)) __std_cell='' __std_gap=${__std_widths[__std_column]}
    if ((__std_at < __std_end)); then
      __std_cell=${__std_cells[__std_at]} __std_gap=$((__std_gap - __std_sizes[__std_at]))
    fi
    if [[ $__std_right == *,"$((__std_column + 1))",* ]]; then
      printf -v __std_cell ' %*s%s ' "$__std_gap" '' "$__std_cell"
    else
      printf -v __std_cell ' %s%*s ' "$__std_cell" "$__std_gap" ''
    fi
    __std_text+=$__std_bar$__std_cell
  done
  [[ $__std_border ]] || __std_text_trim_end "${__std_text# }"
  __std_drawn+=$__std_text$__std_bar$'\n'
}

# __std_ui_rule INDEX: draws a line across the table, with the three joints at INDEX of the pen.
__std_ui_rule() {
  local __std_width __std_stroke __std_line=''
  for __std_width in "${__std_widths[@]}"; do
    if [[ $__std_border ]]; then
      __std_ui_stroke "$((__std_width + 2))"
      __std_line+=${__std_line:+${__std_pen[$1 + 1]}}$__std_stroke
    else
      __std_ui_stroke "$__std_width"
      __std_line+="  $__std_stroke"
    fi
  done
  if [[ $__std_border ]]; then __std_line=${__std_pen[$1]}$__std_line${__std_pen[$1 + 2]}; fi
  __std_drawn+=${__std_line#  }$'\n'
}

## ui::box [-v NAME] [--title TITLE] TEXT
# TEXT, which may have several lines, in a frame.
#
# Example:
#   ui::box --title Deployed $'version 2.1\nto 3 servers'
# Output:
#   ┌─ Deployed ───┐
#   │ version 2.1  │
#   │ to 3 servers │
#   └──────────────┘
ui::box() {
  local __std_out __std_skip __std_title='' __std_pen __std_drawn
  __std_parse 1 3 '[--title TITLE] TEXT' "$@" || return
  shift "$__std_skip"
  if (($# == 3)) && [ "$1" = --title ]; then
    __std_title=${2:+ $2 }
    shift 2
  fi
  (($# == 1)) || __std_usage '[-v NAME] [--title TITLE] TEXT' || return
  __std_ui_choose_pen
  __std_bytewise __std_ui_box "$1"
  __std_return "$__std_drawn"
}

__std_ui_box() {
  local __std_parts __std_line __std_width __std_title_width __std_inner __std_stroke
  __std_text_split $'\n' "$1"
  __std_ui_width "$__std_title"
  __std_title_width=$__std_width __std_inner=$__std_width
  for __std_line in "${__std_parts[@]}"; do
    __std_ui_width "$__std_line"
    ((__std_width <= __std_inner)) || __std_inner=$__std_width
  done
  __std_ui_stroke "$((__std_inner - __std_title_width + 1))"
  __std_drawn=${__std_pen[2]}${__std_pen[0]}$__std_title$__std_stroke${__std_pen[4]}$'\n'
  for __std_line in "${__std_parts[@]}"; do
    __std_ui_width "$__std_line"
    printf -v __std_line ' %s%*s ' "$__std_line" "$((__std_inner - __std_width))" ''
    __std_drawn+=${__std_pen[1]}$__std_line${__std_pen[1]}$'\n'
  done
  __std_ui_stroke "$((__std_inner + 2))"
  __std_drawn+=${__std_pen[8]}$__std_stroke${__std_pen[10]}
}

# The pen has the two straight lines, then the left, middle and right joints of the top, middle and bottom.
__std_ui_choose_pen() {
  case ${LC_ALL:-${LC_CTYPE:-${LANG-}}} in
    *[Uu][Tt][Ff]-8* | *[Uu][Tt][Ff]8*) __std_pen=('─' '│' '┌' '┬' '┐' '├' '┼' '┤' '└' '┴' '┘') ;;
    *) __std_pen=('-' '|' '+' '+' '+' '+' '+' '+' '+' '+' '+') ;;
  esac
}

# __std_ui_stroke LENGTH: sets __std_stroke.
__std_ui_stroke() {
  local __std_left
  __std_stroke=''
  for ((__std_left = $1; __std_left > 0; __std_left--)); do __std_stroke+=${__std_pen[0]}; done
}
