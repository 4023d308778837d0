# Declarations. Each is a row across the __std_args__* arrays. Row 0 is the program, and every other row has
# in `parent` the row of the command it belongs to.

## args::program NAME DESCRIPTION [version=TEXT] [into=NAME]
# Starts a new command line, and forgets any earlier one. `version` adds `--version`. `into` names the
# variable that gets the subcommand, in place of `command`.
#
# Example:
#   args::program backup 'Copies folders somewhere safe.' version=1.4.0
#   args::parse --version
# Output:
#   backup 1.4.0
args::program() {
  (($# >= 2)) || __std_usage 'NAME DESCRIPTION [version=TEXT] [into=NAME]' || return
  local __std_setting
  __std_args_reset "$1" "$2"
  shift 2
  for __std_setting in "$@"; do
    case $__std_setting in
      version=*) __std_args__version=${__std_setting#*=} ;;
      into=*)
        __std_check_name "${__std_setting#*=}" || return
        __std_args__into[0]=${__std_setting#*=}
        ;;
      *) __std_fail 2 "'$__std_setting' is not a setting of a program" || return ;;
    esac
  done
}

__std_args_reset() {
  __std_args__kind=(command) __std_args__parent=(-1) __std_args__into=(command)
  __std_args__name=("$1") __std_args__help=("$2")
  __std_args__short=('') __std_args__long=('') __std_args__type=('') __std_args__label=('')
  __std_args__required=('') __std_args__many=('') __std_args__choices=('') __std_args__check=('')
  __std_args__min=('') __std_args__max=('') __std_args__env=('') __std_args__key=('')
  __std_args__default=() __std_args__version='' __std_args__current=0
  __std_args__config=() __std_args__chosen=''
}
__std_args_reset "${0##*/}" ''

## args::flag SPELLING HELP [SETTING...]
# Declares a switch, spelt `-v`, `--verbose` or `-v,--verbose`. Its variable counts how often it was given,
# and `--no-verbose` sets it to 0. It takes `default=yes`, `env`, `config` and `into`.
#
# Example:
#   args::flag -v,--verbose 'Say more'
#   args::flag --cache 'Use the cache' default=yes
#   args::parse -vv --no-cache
#   echo "verbose=$verbose cache=$cache"
# Output:
#   verbose=2 cache=0
args::flag() {
  (($# >= 2)) || __std_usage 'SPELLING HELP [SETTING...]' || return
  __std_args_declare flag "$@"
}

## args::option SPELLING HELP [SETTING...]
# Declares an option with a value, given as `--port 80`, `--port=80`, `-p 80` or `-p80`.
#
# Example:
#   args::option -p,--port 'Where to listen' type=integer min=1 max=65535 default=8080
#   args::option --allow-host 'Who may connect' many
#   args::parse --allow-host alpha --allow-host=beta
#   echo "port $port, for ${allow_host[*]}"
# Output:
#   port 8080, for alpha beta
args::option() {
  (($# >= 2)) || __std_usage 'SPELLING HELP [SETTING...]' || return
  __std_args_declare option "$@"
}

## args::positional NAME HELP [SETTING...]
# Declares the next word that is not an option. One of them may have `many`: it takes the words that
# the others leave.
#
# Example:
#   args::positional sources 'What to copy' many
#   args::positional target 'Where to'
#   args::parse a.txt 'b c.txt' backup/
#   echo "${#sources[@]} files to $target"
# Output:
#   2 files to backup/
args::positional() {
  (($# >= 2)) || __std_usage 'NAME HELP [SETTING...]' || return
  __std_args_declare positional "$@"
}

## args::command NAME HELP
# Declares a subcommand, which the declarations after it belong to. Those before the first hold for all.
# `'remote add'` is a subcommand of `remote`. The one chosen is assigned to `command`. Unless you declare a
# subcommand of that name, `help COMMAND` prints that command's help.
#
# Example:
#   args::flag -q,--quiet 'Say less'
#   args::command add 'Add a task'
#   args::positional title 'What to do'
#   args::command list 'Show the tasks'
#   args::parse add -q 'water the plants'
#   echo "$command: $title (quiet=$quiet)"
# Output:
#   add: water the plants (quiet=1)
args::command() {
  (($# == 2)) || __std_usage 'NAME HELP' || return
  local IFS=' ' __std_command=0 __std_name=${1##* } __std_row
  case $__std_name in '' | -* | *[![:alnum:]_.:-]*) __std_fail 2 "'$1' is not a command name" || return ;; esac
  if [[ $1 == *' '* ]]; then __std_args_find_path "${1% *}" || return; fi
  ! __std_args_find_command "$__std_name" || __std_fail 2 "'$1' is declared twice" || return
  ! __std_args_has positional || __std_fail 2 'a command cannot have both positionals and subcommands' || return
  __std_row=${#__std_args__kind[@]}
  __std_args_clear_row
  __std_args__kind[__std_row]=command __std_args__parent[__std_row]=$__std_command
  __std_args__name[__std_row]=$__std_name __std_args__help[__std_row]=$2
  __std_args__current=$__std_row
}

__std_args_clear_row() {
  local __std_column
  for __std_column in into short long type label required many choices check min max env key; do
    eval "__std_args__${__std_column}[__std_row]=''"
  done
  unset '__std_args__default[__std_row]'
}

# __std_args_declare KIND SPELLING HELP SETTING...: the row counts only once its kind is set, at the end.
__std_args_declare() {
  local __std_kind=$1 __std_row=${#__std_args__kind[@]} __std_command=$__std_args__current __std_setting
  __std_args_clear_row
  __std_args__parent[__std_row]=$__std_command __std_args__help[__std_row]=$3
  if [[ $1 == positional ]]; then
    __std_args__name[__std_row]=$2 __std_args__into[__std_row]=${2//-/_} __std_args__required[__std_row]=1
  else
    __std_args_spell "$2" || return
  fi
  shift 3
  for __std_setting in "$@"; do __std_args_apply "$__std_setting" || return; done
  __std_check_name "${__std_args__into[__std_row]}" || return
  __std_args_check_row || return
  __std_args__kind[__std_row]=$__std_kind
}

__std_args_spell() {
  local IFS=' ' __std_rest=$1, __std_word __std_found __std_name=''
  while [[ $__std_rest ]]; do
    __std_word=${__std_rest%%,*} __std_rest=${__std_rest#*,}
    case $__std_word in
      --*[![:alnum:]_-]*) __std_word='' ;;
      -[[:alnum:]]) __std_args__short[__std_row]=$__std_word __std_name=${__std_name:-$__std_word} ;;
      --[[:alnum:]]*) __std_args__long[__std_row]=$__std_word __std_name=$__std_word ;;
      *) __std_word='' ;;
    esac
    [[ $__std_word ]] || __std_fail 2 "'$1' is not spelt like -n, --name or -n,--name" || return
    ! __std_args_find_option "$__std_word" || __std_fail 2 "$__std_word is declared twice" || return
  done
  __std_args__name[__std_row]=$__std_name
  __std_name=${__std_name#-}
  __std_name=${__std_name#-}
  __std_args__into[__std_row]=${__std_name//-/_}
}

__std_args_apply() {
  local __std_value=${1#*=} __std_wanted
  case $__std_kind:$1 in
    *:into=*) __std_args__into[__std_row]=$__std_value ;;
    *:env=*) __std_check_name "$__std_value" && __std_args__env[__std_row]=$__std_value ;;
    *:config=?*) __std_args__key[__std_row]=$__std_value ;;
    flag:default=*)
      __std_args_convert boolean || __std_fail 2 "the default of a flag is $__std_wanted" || return
      __std_args__default[__std_row]=$__std_value
      ;;
    flag:*) __std_fail 2 "'$1' is not a setting of a flag" ;;
    *:default=*) __std_args__default[__std_row]=$__std_value __std_args__required[__std_row]='' ;;
    *:type=*) __std_args_check_type "$__std_value" && __std_args__type[__std_row]=$__std_value ;;
    *:min=*) __std_integer __std_value "$__std_value" && __std_args__min[__std_row]=$__std_value ;;
    *:max=*) __std_integer __std_value "$__std_value" && __std_args__max[__std_row]=$__std_value ;;
    *:choices=*) __std_args__choices[__std_row]=$__std_value ;;
    *:check=*) __std_args__check[__std_row]=$__std_value ;;
    *:label=*) __std_args__label[__std_row]=$__std_value ;;
    *:required) __std_args__required[__std_row]=1 ;;
    *:optional) __std_args__required[__std_row]='' ;;
    *:many) __std_args__many[__std_row]=1 ;;
    *) __std_fail 2 "'$1' is not a setting" ;;
  esac
}

__std_args_check_row() {
  local __std_other
  if [[ ${__std_args__min[__std_row]}${__std_args__max[__std_row]} ]]; then
    [[ ${__std_args__type[__std_row]:=integer} == integer ]] || __std_fail 2 'min and max are for integers' || return
  fi
  [[ $__std_kind == positional ]] || return 0
  for ((__std_other = 1; __std_other < __std_row; __std_other++)); do
    ((__std_args__parent[__std_other] == __std_command)) || continue
    if [[ ${__std_args__kind[__std_other]} == positional && ${__std_args__many[__std_other]} ]]; then
      [[ -z ${__std_args__many[__std_row]} ]] || __std_fail 2 'only one positional can have many' || return
    fi
  done
}

# The lookups below are about the command in __std_command.

# __std_args_rows KIND: sets __std_rows to the command's own rows of that kind, and fails if it has none.
__std_args_rows() {
  local __std_row
  __std_rows=()
  for __std_row in "${!__std_args__kind[@]}"; do
    if ((__std_args__parent[__std_row] == __std_command)) && [[ ${__std_args__kind[__std_row]} == "$1" ]]; then
      __std_rows+=("$__std_row")
    fi
  done
  ((${#__std_rows[@]}))
}

__std_args_has() {
  local __std_rows
  __std_args_rows "$1"
}

# __std_args_applies ROW: is it declared for the command, or for one above it?
__std_args_applies() {
  local __std_above=$__std_command
  while ((__std_above > __std_args__parent[$1])); do __std_above=${__std_args__parent[__std_above]}; done
  ((__std_above == __std_args__parent[$1]))
}

# __std_args_find_option SPELLING: sets __std_found.
__std_args_find_option() {
  for __std_found in "${!__std_args__kind[@]}"; do
    if [ "${__std_args__short[__std_found]}" = "$1" ] || [ "${__std_args__long[__std_found]}" = "$1" ]; then
      if __std_args_applies "$__std_found"; then return 0; fi
    fi
  done
  return 1
}

# __std_args_find_command NAME: moves __std_command down to that subcommand.
__std_args_find_command() {
  local __std_rows __std_row
  __std_args_rows command || return 1
  for __std_row in "${__std_rows[@]}"; do
    if [ "${__std_args__name[__std_row]}" = "$1" ]; then
      __std_command=$__std_row
      return 0
    fi
  done
  return 1
}

# __std_args_find_path 'NAME NAME...'
__std_args_find_path() {
  local __std_rest="$1 "
  while [[ $__std_rest ]]; do
    __std_args_find_command "${__std_rest%% *}" || __std_fail 2 "there is no command '$1'" || return
    __std_rest=${__std_rest#* }
  done
}

# Sets __std_path to the command's words after the program's name, each with a space before it.
__std_args_path() {
  local __std_above=$__std_command
  __std_path=''
  while ((__std_above > 0)); do
    __std_path=" ${__std_args__name[__std_above]}$__std_path" __std_above=${__std_args__parent[__std_above]}
  done
}
