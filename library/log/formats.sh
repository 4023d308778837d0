# Turns the message at hand into __std_line, in __std_format.

__std_log__colors=(2 2 32 36 33 31 '1;31')

__std_log_format() {
  local __std_label=$__std_name
  [[ -z $__std_colored ]] || __std_label=$'\e['"${__std_log__colors[__std_level]}m$__std_name"$'\e[0m'
  if [ "$__std_format" = plain ]; then
    __std_line="$__std_label: ${__std_namespace:+$__std_namespace: }$__std_text"
    return 0
  fi
  __std_log_stamp
  if [ "$__std_format" = long ]; then
    printf -v __std_line '%s %s%*s %s[%s] %s' "$__std_time" "$__std_label" "$((8 - ${#__std_name}))" '' \
      "${0##*/}" "$$" "${__std_namespace:+$__std_namespace: }$__std_text"
  elif [ "$__std_format" = json ]; then
    __std_line='{"time":"'$__std_time'","level":"'$__std_name'"'
    [[ -z $__std_namespace ]] || __std_bytewise __std_log_add_member namespace "$__std_namespace"
    __std_bytewise __std_log_add_member message "$__std_text"
    __std_line+='}'
  else
    __std_line=$("$__std_format" "$__std_name" "$__std_namespace" "$__std_text" "$__std_time")
  fi
}

__std_log_stamp() {
  [[ $__std_time ]] || __std_time_format __std_time '%Y-%m-%dT%H:%M:%SZ' '' utc
}

# __std_log_add_member KEY TEXT
__std_log_add_member() {
  local IFS=' ' __std_text=$2 __std_code __std_character __std_escape
  __std_text_replace "\\" "\\\\" '"' '\"' $'\n' '\n' $'\t' '\t' $'\r' '\r'
  if [[ $__std_text == *[[:cntrl:]]* ]]; then
    for ((__std_code = 1; __std_code < 32; __std_code++)); do
      printf -v __std_escape '\\%03o' "$__std_code"
      # shellcheck disable=SC2059
      printf -v __std_character "$__std_escape"
      printf -v __std_escape '\\u%04x' "$__std_code"
      __std_text_replace "$__std_character" "$__std_escape"
    done
  fi
  __std_line+=',"'$1'":"'$__std_text'"'
}
