# Fitting text to a width. Widths count the locale's characters, where `printf '%5s'` counts bytes.

## string::repeat [-v NAME] COUNT TEXT
# TEXT, COUNT times over.
#
# Example:
#   string::repeat 5 '=-'
# Output:
#   =-=-=-=-=-
string::repeat() {
  local __std_out __std_skip __std_count __std_text
  __std_parse 2 2 'COUNT TEXT' "$@" || return
  shift "$__std_skip"
  __std_string_count "$1" || return
  __std_string_repeat "$__std_count" "$2"
  __std_return "$__std_text"
}

# __std_string_count TEXT: sets __std_count.
__std_string_count() {
  __std_integer __std_count "$1" || return
  ((__std_count >= 0)) || __std_fail 2 "'$1' is negative"
}

# __std_string_repeat COUNT TEXT: sets __std_text, by doubling.
__std_string_repeat() {
  local __std_left __std_piece=$2
  __std_text=''
  for ((__std_left = $1; __std_left > 0; __std_left /= 2)); do
    ((__std_left % 2 == 0)) || __std_text+=$__std_piece
    ((__std_left == 1)) || __std_piece+=$__std_piece
  done
}

## string::pad_left [-v NAME] WIDTH [FILL] TEXT
# TEXT with enough of the character FILL (a space) before it to be WIDTH characters long. Longer text stays whole.
#
# Example:
#   string::pad_left 5 0 42
# Output:
#   00042
string::pad_left() {
  __std_string_pad 2 "$@"
}

## string::pad_right [-v NAME] WIDTH [FILL] TEXT
# TEXT with enough of the character FILL (a space) after it to be WIDTH characters long. Longer text stays whole.
#
# Example:
#   string::pad_right 8 . tea
#   string::pad_right 8 . café
# Output:
#   tea.....
#   café....
string::pad_right() {
  __std_string_pad 0 "$@"
}

## string::center [-v NAME] WIDTH [FILL] TEXT
# TEXT in the middle of WIDTH characters, with the character FILL (a space) on both sides.
#
# Example:
#   string::center 16 = ' Report '
# Output:
#   ==== Report ====
string::center() {
  __std_string_pad 1 "$@"
}

# __std_string_pad HALVES ARGUMENT...: puts that many halves of the padding before the text.
__std_string_pad() {
  local __std_halves=$1 __std_out __std_skip __std_count __std_fill=' ' __std_text __std_before
  shift
  __std_parse 2 3 'WIDTH [FILL] TEXT' "$@" || return
  shift "$__std_skip"
  __std_string_count "$1" || return
  (($# == 2)) || { __std_fill=$2 && shift; }
  ((${#__std_fill} == 1)) || __std_fail 2 "FILL must be one character, not '$__std_fill'" || return
  __std_count=$((__std_count > ${#2} ? __std_count - ${#2} : 0))
  __std_before=$((__std_count * __std_halves / 2))
  __std_string_repeat "$__std_count" "$__std_fill"
  __std_return "${__std_text:0:__std_before}$2${__std_text:__std_before}"
}

## string::truncate [-v NAME] WIDTH [MARK] TEXT
# TEXT in at most WIDTH characters. If some are cut off, it ends in MARK (`...`).
#
# Example:
#   string::truncate 12 'a rather long title'
#   string::truncate 12 short
# Output:
#   a rather ...
#   short
string::truncate() {
  local __std_out __std_skip __std_count __std_mark=... __std_text
  __std_parse 2 3 'WIDTH [MARK] TEXT' "$@" || return
  shift "$__std_skip"
  __std_string_count "$1" || return
  (($# == 2)) || { __std_mark=$2 && shift; }
  __std_text=$2
  if ((${#2} > __std_count)); then
    __std_mark=${__std_mark:0:__std_count}
    __std_text=${2:0:__std_count-${#__std_mark}}$__std_mark
  fi
  __std_return "$__std_text"
}
