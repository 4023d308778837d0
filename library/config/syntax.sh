# What INI and dotenv files have in common. Call these inside __std_bytewise.

import ../internal/text

# __std_config_read_lines FILE: sets __std_content, with LF for a line end that is a lone CR. __std_eol says which.
__std_config_read_lines() {
  __std_config_slurp "$1" || return
  __std_eol=$'\n'
  [[ $__std_content == *$'\r'* && $__std_content != *$'\n'* ]] || return 0
  local __std_text=$__std_content
  __std_text_replace $'\r' $'\n'
  __std_content=$__std_text __std_eol=$'\r'
}

# __std_config_trim_start TEXT [CLASS], __std_config_trim_end TEXT: set __std_text. A word processor or a web page
# leaves no-break spaces, which look like any other.
__std_config_trim_start() {
  local __std_class=${2-[:space:]}
  # shellcheck disable=SC2295
  __std_text=${1#"${1%%[!$__std_class]*}"}
  [[ $__std_text != $'\302\240'* ]] || __std_config_trim_start "${__std_text:2}" "$__std_class"
}

__std_config_trim_end() {
  __std_text_trim_end "$1"
  [[ $__std_text != *$'\302\240' ]] || __std_config_trim_end "${__std_text%$'\302\240'}"
}

# __std_config_slurp FILE: sets __std_content. `-` is stdin.
__std_config_slurp() {
  __std_content=''
  if [ "$1" = - ]; then
    IFS='' read -r -d '' __std_content || return 0
  else
    [[ -r $1 && ! -d $1 ]] || __std_fail 1 "cannot read '$1'" || return
    IFS='' read -r -d '' __std_content <"$1" || return 0
  fi
  __std_fail 1 "'$1' is not text: it has a NUL byte"
}

# __std_config_unquote TEXT: TEXT starts with a quote. Sets __std_value, and __std_after to what follows
# the closing quote. Fails if there is none.
__std_config_unquote() {
  local __std_plain
  __std_after=${1:1} __std_value=''
  if [[ $1 == \'* ]]; then
    __std_value=${__std_after%%\'*}
    ((${#__std_value} < ${#__std_after})) || return 1
    __std_after=${__std_after:${#__std_value}+1}
    return
  fi
  while [[ $__std_after == *[\"\\]* ]]; do
    __std_plain=${__std_after%%[\"\\]*}
    __std_value+=$__std_plain __std_after=${__std_after:${#__std_plain}}
    case $__std_after in
      \"*) __std_after=${__std_after:1} && return ;;
      \\[\"\\\$]*) __std_value+=${__std_after:1:1} ;;
      *) __std_config_unescape "${__std_after:0:2}" ;;
    esac
    __std_after=${__std_after:2}
  done
  return 1
}

__std_config_unescape() {
  if [ "$1" = '\n' ]; then
    __std_value+=$'\n'
  elif [ "$1" = '\t' ]; then
    __std_value+=$'\t'
  elif [ "$1" = '\r' ]; then
    __std_value+=$'\r'
  else
    __std_value+=$1
  fi
}

# __std_config_bare TEXT MARKS: sets __std_value to an unquoted value, and __std_after to the space and
# comment that follow it. MARKS are the characters that start a comment. TEXT has no space before it.
__std_config_bare() {
  local __std_text=''
  [[ "$1 " == [$2][[:space:]]* ]] || __std_text_trim_end "${1%%[[:blank:]]["$2"]*}"
  __std_value=$__std_text __std_after=${1:${#__std_text}}
}

# __std_config_is_comment TEXT MARKS: succeeds for white space, with or without a comment after it.
__std_config_is_comment() {
  local __std_text
  __std_text_trim_start "$1"
  [[ -z $__std_text || $__std_text == [$2]* ]]
}
