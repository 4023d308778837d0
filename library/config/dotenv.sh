# Reading dotenv files.

import ../map
import ./syntax

## config::read_env MAP FILE
# Sets a dotenv file's names as keys in MAP. A line is `NAME=value`, `export NAME=value` or a `#` comment.
# Values are quoted as in INI files, and in quotes may span lines. `$OTHER` is not expanded. If a line is
# wrong, MAP stays as it was.
#
# Example:
#   printf '%s\n' '# local settings' 'export PORT=8080 # web' 'MOTD="hello\n$(whoami)"' > .env
#   config::read_env settings .env
#   map::values settings
# Output:
#   8080
#   hello
#   $(whoami)
config::read_env() {
  (($# == 2)) || __std_usage 'MAP FILE' || return
  local __std_pairs
  __std_check_name "$1" && __std_bytewise __std_config_dotenv "$2" || return
  __std_spread __std_pairs __std_map_put "$1" ''
}

## config::export_env FILE [NAME...]
# Exports a dotenv file's variables, or just the NAMEs among them. One that is set already keeps its value.
# Without NAMEs, a file is refused if it has a variable that changes what bash or the loader runs, such as
# `BASH_ENV` or `LD_PRELOAD`. Other programs have such variables too, so list the NAMEs for a file you do not trust.
#
# Example:
#   printf '%s\n' 'APP_STAGE=dev' 'APP_PORT=8080' > .env
#   APP_STAGE=prod
#   config::export_env .env
#   echo "$APP_STAGE on $APP_PORT"
# Output:
#   prod on 8080
config::export_env() {
  (($#)) || __std_usage 'FILE [NAME...]' || return
  local __std_file=$1 __std_pairs __std_word __std_name='' __std_wanted=' ' __std_new=()
  while shift && (($#)); do
    __std_check_name "$1" || return
    __std_wanted+="$1 "
  done
  __std_bytewise __std_config_dotenv "$__std_file" || return
  ((${#__std_pairs[@]})) || return 0
  for __std_word in "${__std_pairs[@]}"; do
    if [[ -z $__std_name ]]; then
      __std_name=$__std_word
      continue
    fi
    if [ "$__std_wanted" = ' ' ] || [ "${__std_wanted#*" $__std_name "}" != "$__std_wanted" ]; then
      [ "$__std_wanted" != ' ' ] || __std_match_case __std_config_is_harmless "$__std_name" || return
      eval "[[ \${${__std_name}[*]+set} ]]" || __std_new+=("$__std_name=$__std_word")
    fi
    __std_name=''
  done
  ((${#__std_new[@]})) || return 0
  (__std_config_are_plain "${__std_new[@]}") || return
  for __std_word in "${__std_new[@]}"; do
    __std_name=${__std_word%%=*} __std_word=${__std_word#*=}
    eval "$__std_name=\$__std_word; export $__std_name"
  done
}

__std_config_is_harmless() {
  case $1 in
    BASH* | LD_* | DYLD_* | __std_* | PS[0124] | PROMPT_COMMAND | SHELLOPTS | POSIXLY_CORRECT | MAILPATH | MAILCHECK | \
      PATH | CDPATH | STD_PATH | GCONV_PATH | IFS | GLOBIGNORE | EXECIGNORE)
      __std_fail 1 "'$__std_file' sets $1, which is exported only when asked for by name"
      ;;
  esac
}

# __std_config_are_plain NAME=VALUE...: fails if bash would evaluate a value, as it does for `declare -i`.
# It finds out by assigning, so it needs a subshell.
__std_config_are_plain() {
  local IFS=' ' __std_entry __std_name
  for __std_entry; do
    __std_name=${__std_entry%%=*}
    [[ ${__std_entry#*=} == *[!0123456789]* ]] || continue
    eval "$__std_name=1+1"
    [ "${!__std_name-}" != 2 ] || __std_fail 1 "$__std_name is an integer, but not in '$__std_file'" || return
  done
}

# __std_config_dotenv FILE: sets __std_pairs to names and values in turn.
__std_config_dotenv() {
  local __std_content __std_parts __std_line __std_number=0 __std_first __std_name __std_open='' __std_value __std_after
  local __std_text __std_eol
  __std_pairs=()
  __std_config_read_lines "$1" || return
  __std_text_lines "${__std_content#$'\357\273\277'}"
  ((${#__std_parts[@]})) || return 0
  for __std_line in "${__std_parts[@]}"; do
    __std_number=$((__std_number + 1)) __std_line=${__std_line%$'\r'}
    if [[ $__std_open ]]; then
      __std_open+=$'\n'$__std_line
      [[ $__std_line == *"${__std_open:0:1}"* ]] || continue
    else
      if __std_config_is_comment "$__std_line" '#'; then continue; fi
      __std_first=$__std_number
      __std_config_assignment "$__std_line" || __std_fail 1 "$1:$__std_number: expected NAME=value" || return
      if [[ $__std_text != [\"\']* ]]; then
        __std_config_bare "$__std_text" '#'
        __std_pairs+=("$__std_name" "$__std_value")
        continue
      fi
      __std_open=$__std_text
    fi
    __std_config_unquote "$__std_open" || continue
    __std_config_is_comment "$__std_after" '#' || __std_fail 1 "$1:$__std_number: text after the closing quote" || return
    __std_pairs+=("$__std_name" "$__std_value") __std_open=''
  done
  [[ -z $__std_open ]] || __std_fail 1 "$1:$__std_first: the quote is never closed"
}

# __std_config_assignment LINE: sets __std_name, and __std_text to what follows the `=`.
__std_config_assignment() {
  [[ $1 == *=* ]] || return 1
  __std_config_trim_start "${1%%=*}"
  __std_config_trim_end "$__std_text"
  [[ $__std_text != export[[:blank:]]* ]] || __std_text_trim_start "${__std_text#export}"
  __std_name=$__std_text
  [[ $__std_name == [A-Za-z_]* && $__std_name != *[!A-Za-z0-9_]* ]] || return 1
  __std_config_trim_start "${1#*=}"
  [[ $__std_text != '#'* || ${1#*=} == '#'* ]] || __std_text=''
}
