# The escapes of JSON strings. Call these inside __std_json_run.

# __std_json_check_string TOKEN: sets __std_problem if it fails.
__std_json_check_string() {
  local __std_text=$1 __std_parts __std_part __std_is_plain=1
  __std_text_replace $'\177' ''
  [[ $__std_text != *[[:cntrl:]]* ]] || { __std_problem='the string has a control character or a line end' && return 1; }
  __std_text_split "\\" "$1"
  for __std_part in "${__std_parts[@]}"; do
    case $__std_is_plain:$__std_part in
      1:*) __std_is_plain='' ;;
      :) __std_is_plain=1 ;;
      :[\"/bfnrt]* | :u[[:xdigit:]][[:xdigit:]][[:xdigit:]][[:xdigit:]]*) ;;
      *) __std_problem='the string has an unknown escape' && return 1 ;;
    esac
  done
}

# __std_json_decode TEXT: sets __std_text from what is between the quotes. It fails on \u0000 or an unknown escape.
# Each part but the first follows a backslash, unless that backslash was itself escaped.
__std_json_decode() {
  __std_text=$1
  [[ $1 == *\\* ]] || return 0
  local __std_parts __std_part __std_is_plain=1 __std_pieces=() __std_piece __std_high=0 __std_code
  __std_text_split "\\" "$1"
  for __std_part in "${__std_parts[@]}"; do
    __std_piece=''
    [[ $__std_part == u[dD][c-fC-F]* ]] || __std_json_drop_half
    case $__std_is_plain:$__std_part in
      1:*) __std_is_plain='' ;;
      :) __std_is_plain=1 __std_part="\\" ;;
      :[\"/]*) ;;
      :[bfnrt]*) printf -v __std_piece %b "\\${__std_part:0:1}" && __std_part=${__std_part:1} ;;
      :u0000*) return 1 ;;
      :u[[:xdigit:]][[:xdigit:]][[:xdigit:]][[:xdigit:]]*)
        __std_code=$((16#${__std_part:1:4})) __std_part=${__std_part:5}
        __std_json_code_unit
        ;;
      *) return 1 ;;
    esac
    __std_pieces+=("$__std_piece$__std_part")
  done
  __std_json_drop_half
  __std_text_join '' "${__std_pieces[@]}"
}

# Half of a surrogate pair is no character, and becomes U+FFFD.
__std_json_drop_half() {
  ((__std_high == 0)) || __std_pieces+=($'\357\277\275') __std_high=0
}

# Sets __std_piece to the UTF-8 of __std_code, or keeps a first surrogate in __std_high for the second.
__std_json_code_unit() {
  local __std_bytes='' __std_byte __std_lead=0 __std_room=127
  if ((__std_code >= 0xd800 && __std_code < 0xdc00)) && [[ -z $__std_part ]]; then
    __std_high=$__std_code
    return 0
  elif ((__std_high)); then
    __std_code=$((0x10000 + (__std_high - 0xd800) * 1024 + __std_code - 0xdc00)) __std_high=0
  elif ((__std_code >= 0xd800 && __std_code < 0xe000)); then
    __std_code=65533
  fi
  while ((__std_code > __std_room)); do
    printf -v __std_byte '\\x%02x' "$((128 + __std_code % 64))"
    __std_bytes=$__std_byte$__std_bytes __std_code=$((__std_code / 64))
    __std_room=$((__std_lead ? __std_room / 2 : 31))
    __std_lead=$((254 - 2 * __std_room))
  done
  printf -v __std_byte '\\x%02x' "$((__std_lead + __std_code))"
  printf -v __std_piece %b "$__std_byte$__std_bytes"
}

# __std_json_encode TEXT: sets __std_text to a JSON string.
__std_json_encode() {
  local __std_code __std_escape __std_control
  __std_text=$1
  if [[ $1 == *[\"\\[:cntrl:]]* ]]; then
    __std_text_replace "\\" "\\\\" \" '\"' $'\n' '\n' $'\t' '\t' $'\r' '\r'
    for ((__std_code = 1; __std_code < 32; __std_code++)); do
      [[ $__std_text == *[[:cntrl:]]* ]] || break
      printf -v __std_escape %02x "$__std_code"
      printf -v __std_control %b "\\x$__std_escape"
      __std_text_replace "$__std_control" "\\u00$__std_escape"
    done
  fi
  __std_text=\"$__std_text\"
}
