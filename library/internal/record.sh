# The text that array::dump and map::dump write. It is one line of fields with tabs between them:
#
#   KIND/1  KEY=VALUE...  end
#
# 1 is the format's version, and `end` shows that nothing was cut off. A backslash, tab, newline, carriage
# return, 0x01 or 0x7f is written as \xHH, and so is `=` in a key. Call these inside __std_bytewise.

import ./text

# __std_record_write KIND [KEY VALUE]...: sets __std_text.
__std_record_write() {
  local __std_record=("$1/1") __std_key=''
  __std_text=$1/1$'\t'end
  (($# > 1)) || return 0
  shift
  for __std_text; do
    if [[ $__std_text == *[$'\t\n\r\001\177'\\]* ]]; then
      __std_text_replace "\\" '\x5c' $'\t' '\x09' $'\n' '\x0a' $'\r' '\x0d' $'\001' '\x01' $'\177' '\x7f'
    fi
    if [[ $__std_key ]]; then
      __std_record+=("$__std_key$__std_text") __std_key=''
    else
      [[ $__std_text != *=* ]] || __std_text_replace '=' '\x3d'
      __std_key=$__std_text=
    fi
  done
  __std_text_join $'\t' "${__std_record[@]}" end
}

# __std_record_read KIND [TEXT]: sets __std_pairs to keys and values in turn, from TEXT or a line of stdin.
__std_record_read() {
  local __std_line=${2-} __std_record __std_field __std_key __std_value __std_left
  (($# == 2)) || IFS='' read -r __std_line || [[ $__std_line ]] || return 1
  __std_fields __std_record $'\t\n' "$__std_line"
  __std_left=${#__std_record[@]}
  if ((__std_left == 0)) || [ "${__std_record[0]%%/*}" != "$1" ]; then
    __std_fail 2 "the text is not from $1::dump"
  elif [ "${__std_record[0]}" != "$1/1" ]; then
    __std_fail 2 "the dump's format, '${__std_record[0]:0:20}', is not one that this version reads"
  elif [ "${__std_record[__std_left - 1]}" != end ]; then
    __std_fail 2 'the dump is cut short'
  fi || return
  unset '__std_record[__std_left - 1]' '__std_record[0]'

  __std_pairs=()
  ((__std_left > 2)) || return 0
  for __std_field in "${__std_record[@]}"; do
    case $__std_field in
      *\\[!x]* | *\\x[!0-7]* | *\\x?[!0-9a-f]* | *\\x00* | *\\ | *\\x | *\\x?) ;;
      *=*)
        __std_key=${__std_field%%=*} __std_value=${__std_field#*=}
        [[ $__std_key != *\\* ]] || printf -v __std_key %b "$__std_key"
        [[ $__std_value != *\\* ]] || printf -v __std_value %b "$__std_value"
        __std_pairs+=("$__std_key" "$__std_value")
        continue
        ;;
    esac
    __std_fail 2 'the dump is damaged' || return
  done
}
