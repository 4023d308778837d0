# Reads a command line. Nothing is assigned until all of it has been checked.

## args::parse [ARGUMENT...]
# Reads the arguments, and assigns what was declared. Options may come anywhere before `--`, and short
# ones may be joined, as in `-xvf FILE`. `-` and negative numbers are positionals.
#
# A wrong command line is reported on stderr, and **exits** with status 2. `-h`, `--help`, `--version`
# and `--completion` print and exit with 0, unless you declared them yourself.
#
# Example:
#   args::program deploy 'Ships a build.'
#   args::option --stage 'Where to' choices=test,live required
#   ( args::parse --stage prod )
#   echo "status $?"
# Output:
#   deploy: --stage must be one of test, live, not 'prod'
#   Try 'deploy --help'.
#   status 2
args::parse() {
  # What was given: a row and a value at each index.
  local __std_given_rows=() __std_given_values=() __std_seen=() __std_words=()
  local __std_command=0 __std_only_words='' __std_wants_help='' __std_used __std_found
  while (($#)); do
    __std_used=1
    if [[ $__std_only_words ]]; then
      __std_args_word "$1"
    else
      case $1 in
        --) __std_only_words=1 ;;
        --*) __std_args_long "$1" ${2+"$2"} ;;
        -[0123456789]* | -.[0123456789]*)
          if __std_args_find_option "${1:0:2}"; then __std_args_shorts "$1" ${2+"$2"}; else __std_args_word "$1"; fi
          ;;
        -?*) __std_args_shorts "$1" ${2+"$2"} ;;
        *) __std_args_word "$1" ;;
      esac
    fi
    shift "$__std_used"
  done
  if [[ $__std_wants_help ]]; then
    __std_args_help
    exit 0
  fi
  if __std_args_has command; then __std_args_refuse_command 'a command is needed'; fi
  __std_args_share_words
  __std_args_fill_in
  __std_args_assign
}

## args::fail MESSAGE
# Refuses the command line as `args::parse` does, for a rule of your own. Exits with status 2.
#
# Example:
#   args::program sync 'Mirrors a folder.'
#   ( args::fail '--push and --pull exclude each other' )
#   echo "status $?"
# Output:
#   sync: --push and --pull exclude each other
#   Try 'sync --help'.
#   status 2
args::fail() {
  (($# == 1)) || __std_usage 'MESSAGE' || exit
  local __std_command=0
  __std_args_refuse "$1"
}

__std_args_refuse() {
  local __std_path
  __std_args_path
  __std_path=${__std_args__name[0]}$__std_path
  printf "%s: %s\nTry '%s --help'.\n" "$__std_path" "$1" "$__std_path" >&2
  exit 2
}

__std_args_refuse_command() {
  local __std_rows __std_row __std_names=''
  __std_args_rows command
  for __std_row in "${__std_rows[@]}"; do __std_names+=${__std_names:+, }${__std_args__name[__std_row]}; done
  __std_args_refuse "$1: use one of $__std_names"
}

__std_args_word() {
  if ((${#__std_words[@]})) || ! __std_args_has command; then
    __std_words+=("$1")
  elif ! __std_args_find_command "$1"; then
    if [ "$1" != help ] || [[ $__std_wants_help ]]; then __std_args_refuse_command "unknown command '$1'"; fi
    __std_wants_help=1
  fi
}

# __std_args_long WORD [NEXT]
__std_args_long() {
  local __std_name=${1%%=*}
  if ! __std_args_find_option "$__std_name"; then
    if ! __std_args_find_option "--${1#--no-}" || [[ ${__std_args__kind[__std_found]} != flag ]]; then
      __std_args_built_in "$__std_name"
    fi
    __std_args_give "$__std_found" 0
  elif [[ ${__std_args__kind[__std_found]} == flag ]]; then
    [[ $1 != *=* ]] || __std_args_refuse "$__std_name takes no value"
    __std_args_give "$__std_found" 1
  elif [[ $1 == *=* ]]; then
    __std_args_give "$__std_found" "${1#*=}"
  else
    __std_args_take_next "$@"
  fi
}

# __std_args_shorts WORD [NEXT]
__std_args_shorts() {
  local __std_rest=${1#-} __std_name
  while [[ $__std_rest ]]; do
    __std_name=-${__std_rest:0:1} __std_rest=${__std_rest#?}
    __std_args_find_option "$__std_name" || __std_args_built_in "$__std_name"
    if [[ ${__std_args__kind[__std_found]} == flag ]]; then
      __std_args_give "$__std_found" 1
    else
      shift
      if [[ $__std_rest ]]; then __std_args_give "$__std_found" "$__std_rest"; else __std_args_take_next "$__std_name" "$@"; fi
      return 0
    fi
  done
}

__std_args_take_next() {
  (($# == 2)) || __std_args_refuse "$1 needs a value"
  __std_args_give "$__std_found" "$2"
  __std_used=2
}

# An option that was not declared ends the script, one way or another.
__std_args_built_in() {
  if [ "$1" = -h ] || [ "$1" = --help ]; then
    __std_args_help
  elif [ "$1" = --version ] && [[ $__std_args__version ]]; then
    printf '%s %s\n' "${__std_args__name[0]}" "$__std_args__version"
  elif [ "$1" = --completion ]; then
    args::completion
  else
    __std_args_refuse "unknown option '$1'"
  fi
  exit 0
}

# __std_args_give ROW VALUE [WHAT]: checks a value and notes it. WHAT is where it came from, for a message.
__std_args_give() {
  local __std_row=$1 __std_value=$2 __std_wanted __std_title
  if ! __std_args_accepts; then
    __std_args_title "$1"
    __std_args_refuse "${3-$__std_title} must be $__std_wanted, not '$2'"
  fi
  __std_given_rows+=("$__std_row")
  __std_given_values+=("$__std_value")
  __std_seen[__std_row]=1
}

__std_args_accepts() {
  local __std_choices=${__std_args__choices[__std_row]} __std_check=${__std_args__check[__std_row]}
  local __std_min=${__std_args__min[__std_row]} __std_max=${__std_args__max[__std_row]}
  if [[ ${__std_args__kind[__std_row]} == flag ]]; then
    __std_args_convert boolean
    return
  fi
  __std_args_convert "${__std_args__type[__std_row]}" || return
  __std_wanted="at least $__std_min"
  [[ -z $__std_min ]] || ((__std_value >= __std_min)) || return
  __std_wanted="at most $__std_max"
  [[ -z $__std_max ]] || ((__std_value <= __std_max)) || return
  if [[ $__std_choices ]]; then
    __std_wanted="one of ${__std_choices//,/, }" __std_choices=,$__std_choices,
    [[ $__std_value != *,* ]] && [ "${__std_choices#*,"$__std_value",}" != "$__std_choices" ] || return
  fi
  __std_wanted=valid
  [[ -z $__std_check ]] || "$__std_check" "$__std_value" >&2
}

# Required positionals get a word each. What is spare goes to the optional ones, then to the one with many.
__std_args_share_words() {
  local __std_rows __std_row __std_counts=() __std_spare=${#__std_words[@]} __std_next=0 __std_many='' __std_last
  if __std_args_rows positional; then
    for __std_row in "${__std_rows[@]}"; do
      __std_counts[__std_row]=0
      [[ -z ${__std_args__many[__std_row]} ]] || __std_many=$__std_row
      if [[ ${__std_args__required[__std_row]} ]] && ((__std_spare)); then
        __std_counts[__std_row]=1 __std_spare=$((__std_spare - 1))
      fi
    done
    for __std_row in "${__std_rows[@]}"; do
      if [[ -z ${__std_args__required[__std_row]}${__std_args__many[__std_row]} ]] && ((__std_spare)); then
        __std_counts[__std_row]=1 __std_spare=$((__std_spare - 1))
      fi
    done
    [[ -z $__std_many ]] || __std_counts[__std_many]=$((__std_counts[__std_many] + __std_spare))
    for __std_row in "${__std_rows[@]}"; do
      for ((__std_last = __std_next + __std_counts[__std_row]; __std_next < __std_last; __std_next++)); do
        __std_args_give "$__std_row" "${__std_words[__std_next]}"
      done
    done
  fi
  ((__std_next == ${#__std_words[@]})) || __std_args_refuse "unexpected argument '${__std_words[__std_next]}'"
}

__std_args_fill_in() {
  local __std_row __std_env __std_title __std_file='' __std_args__setting
  __std_args_find_config
  for __std_row in "${!__std_args__kind[@]}"; do
    [[ ${__std_args__kind[__std_row]} != command && -z ${__std_seen[__std_row]-} ]] || continue
    __std_args_applies "$__std_row" || continue
    __std_env=${__std_args__env[__std_row]}
    if [[ $__std_env && ${!__std_env-} ]]; then
      __std_args_give "$__std_row" "${!__std_env}" "\$$__std_env"
    elif [[ $__std_file && ${__std_args__key[__std_row]} ]] && __std_args_read_setting; then
      __std_args_give "$__std_row" "$__std_args__setting" "${__std_args__key[__std_row]} in $__std_file"
    elif [[ ${__std_args__default[__std_row]-} ]]; then
      __std_args_give "$__std_row" "${__std_args__default[__std_row]}"
    elif [[ ${__std_args__required[__std_row]} ]]; then
      __std_args_title "$__std_row"
      __std_args_refuse "$__std_title is required"
    fi
  done
}

__std_args_assign() {
  local __std_row __std_index __std_into __std_value __std_path
  for __std_row in "${!__std_args__kind[@]}"; do
    [[ ${__std_args__kind[__std_row]} == command ]] || ! __std_args_applies "$__std_row" ||
      __std_check_result "${__std_args__into[__std_row]}" || exit
  done
  ((__std_command == 0)) || __std_check_result "${__std_args__into[0]}" || exit
  for __std_row in "${!__std_args__kind[@]}"; do
    [[ ${__std_args__kind[__std_row]} != command ]] || continue
    __std_args_applies "$__std_row" || continue
    case ${__std_args__kind[__std_row]}:${__std_args__many[__std_row]} in
      flag:) eval "${__std_args__into[__std_row]}=0" ;;
      *:1) eval "${__std_args__into[__std_row]}=()" ;;
      *) eval "${__std_args__into[__std_row]}=''" ;;
    esac
  done
  for ((__std_index = 0; __std_index < ${#__std_given_rows[@]}; __std_index++)); do
    __std_row=${__std_given_rows[__std_index]} __std_value=${__std_given_values[__std_index]}
    __std_into=${__std_args__into[__std_row]}
    case ${__std_args__kind[__std_row]}:${__std_args__many[__std_row]} in
      flag:) eval "$__std_into=\$((__std_value ? $__std_into + 1 : 0))" ;;
      *:1) eval "$__std_into+=(\"\$__std_value\")" ;;
      *) eval "$__std_into=\$__std_value" ;;
    esac
  done
  if ((__std_command)); then
    __std_args_path
    __std_args__chosen=${__std_path# }
    eval "${__std_args__into[0]}=\$__std_args__chosen"
  fi
}
