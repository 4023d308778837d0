# How much room text takes on a terminal. UTF-8 is decoded here, so the locale does not matter.

## ui::strip [-v NAME] TEXT
# TEXT without the escape sequences that colour it or move the cursor.
#
# Example:
#   ui::strip $'\e[1;31mfailed\e[0m twice'
# Output:
#   failed twice
ui::strip() {
  local __std_out __std_skip __std_text
  __std_parse 1 1 'TEXT' "$@" || return
  shift "$__std_skip"
  __std_ui_strip "$1"
  __std_return "$__std_text"
}

__std_ui_strip() {
  local __std_rest=$1 __std_start=$'\e[' __std_parameters
  __std_text=''
  while [[ $__std_rest == *"$__std_start"* ]]; do
    __std_text+=${__std_rest%%"$__std_start"*} __std_rest=${__std_rest#*"$__std_start"}
    __std_parameters=${__std_rest%%[!0123456789:;?]*}
    __std_rest=${__std_rest:${#__std_parameters}+1}
  done
  __std_text+=$__std_rest
}

## ui::width [-v NAME] TEXT
# The columns that a line of TEXT fills. Colours and combining accents take none, and East Asian characters
# and emoji take two. An emoji that is joined from several counts as all of them.
#
# Example:
#   ui::width $'\e[1mcafé\e[0m'
#   ui::width '日本語'
# Output:
#   4
#   6
ui::width() {
  local __std_out __std_skip __std_width
  __std_parse 1 1 'TEXT' "$@" || return
  shift "$__std_skip"
  __std_bytewise __std_ui_width "$1"
  __std_return "$__std_width"
}

# Sets __std_width. It must run bytewise.
__std_ui_width() {
  local IFS=' ' __std_text=$1 __std_at __std_byte __std_point=0 __std_missing=0
  [[ $1 != *$'\e'* ]] || __std_ui_strip "$1"
  __std_width=${#__std_text}
  [[ $__std_text == *[![:print:]]* ]] || return 0
  __std_width=0
  for ((__std_at = 0; __std_at < ${#__std_text}; __std_at++)); do
    printf -v __std_byte %d "'${__std_text:__std_at:1}"
    # Old bash gives the high bytes as negative numbers.
    __std_byte=$((__std_byte & 255))
    if ((__std_byte >= 0xc0)); then
      __std_missing=$((__std_byte >= 0xf0 ? 3 : (__std_byte >= 0xe0 ? 2 : 1)))
      __std_point=$((__std_byte & 0x3f >> __std_missing))
    elif ((__std_byte < 0x80)); then
      __std_width=$((__std_width + (__std_byte >= 0x20 && __std_byte < 0x7f)))
    else
      __std_point=$((__std_point << 6 | __std_byte & 0x3f))
      ((--__std_missing)) || __std_ui_add_width
    fi
  done
}

# The first and last code point of each range whose width is not 1, and that width. In rising order.
__std_ui__widths=(
  0x0300 0x036f 0 0x1100 0x115f 2 0x200b 0x200f 0 0x20d0 0x20ff 0 0x231a 0x231b 2 0x23f0 0x23f0 2
  0x23f3 0x23f3 2 0x2614 0x2615 2 0x26a1 0x26a1 2 0x26d4 0x26d4 2 0x2705 0x2705 2 0x2728 0x2728 2
  0x274c 0x274c 2 0x2753 0x2755 2 0x2757 0x2757 2 0x2b50 0x2b50 2 0x2e80 0xa4cf 2 0xac00 0xd7a3 2
  0xf900 0xfaff 2 0xfe00 0xfe0f 0 0xfe30 0xfe6f 2 0xff01 0xff60 2 0xffe0 0xffe6 2 0x1f300 0x1faff 2
  0x20000 0x3fffd 2
)

__std_ui_add_width() {
  local __std_range __std_columns=1
  for ((__std_range = 0; __std_range < ${#__std_ui__widths[@]}; __std_range += 3)); do
    ((__std_point >= __std_ui__widths[__std_range])) || break
    ((__std_point > __std_ui__widths[__std_range + 1])) || __std_columns=${__std_ui__widths[__std_range + 2]}
  done
  __std_width=$((__std_width + __std_columns))
}
