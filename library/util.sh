## util
# Small things that many scripts need: random values, range lists, and checks for commands.
# Random values come from the system's secure source, not from `$RANDOM`.

## util::uuid [-v NAME]
# A random UUID, of version 4.
#
# Example:
#   util::uuid -v id
#   echo "${id//[0-9a-f]/x}"
# Output:
#   xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx
util::uuid() {
  local __std_out __std_skip __std_words __std_hex
  __std_parse 0 0 '' "$@" || return
  __std_util_random_words 4 || return
  printf -v __std_hex '%08x' "${__std_words[0]}" "$((__std_words[1] & 0xffff0fff | 0x4000))" \
    "$((__std_words[2] & 0x3fffffff | 0x80000000))" "${__std_words[3]}"
  __std_return "${__std_hex:0:8}-${__std_hex:8:4}-${__std_hex:12:4}-${__std_hex:16:4}-${__std_hex:20}"
}

## util::random_text [-v NAME] LENGTH [ALPHABET]
# LENGTH characters, each equally likely, from ALPHABET or from the ASCII letters and digits.
#
# Example:
#   util::random_text -v pin 6 0123456789
#   echo "${pin//[0-9]/#}"
# Output:
#   ######
util::random_text() {
  local __std_out __std_skip __std_length __std_numbers __std_number __std_text=''
  __std_parse 1 2 'LENGTH [ALPHABET]' "$@" || return
  shift "$__std_skip"
  local __std_alphabet=${2-ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789}
  __std_integer __std_length "$1" || return
  ((__std_length >= 0)) || __std_fail 2 'a length cannot be negative' || return
  [[ $__std_alphabet ]] || __std_fail 2 'the alphabet is empty' || return
  if ((__std_length)); then
    __std_util_random_below "${#__std_alphabet}" "$__std_length" || return
    for __std_number in "${__std_numbers[@]}"; do __std_text+=${__std_alphabet:__std_number:1}; done
  fi
  __std_return "$__std_text"
}

## util::random_integer [-v NAME] MIN MAX
# An integer from MIN to MAX, each equally likely. There may be up to 2³² of them.
#
# Example:
#   util::random_integer -v die 1 6
#   ((die >= 1 && die <= 6)) && echo 'a fair throw'
# Output:
#   a fair throw
util::random_integer() {
  local __std_out __std_skip __std_min __std_max __std_numbers
  __std_parse 2 2 'MIN MAX' "$@" || return
  shift "$__std_skip"
  __std_integer __std_min "$1" && __std_integer __std_max "$2" || return
  ((__std_min <= __std_max && __std_max - __std_min < 1 << 32)) ||
    __std_fail 2 'MAX must be from MIN to MIN + 4294967295' || return
  __std_util_random_below "$((__std_max - __std_min + 1))" 1 || return
  __std_return "$((__std_min + __std_numbers[0]))"
}

# __std_util_random_below LIMIT COUNT: sets __std_numbers. Words that would favour the low numbers are dropped.
__std_util_random_below() {
  local __std_words __std_word __std_fair=$(((1 << 32) / $1 * $1))
  __std_numbers=()
  while ((${#__std_numbers[@]} < $2)); do
    __std_util_random_words "$(($2 - ${#__std_numbers[@]}))" || return
    for __std_word in "${__std_words[@]}"; do
      ((__std_word >= __std_fair)) || __std_numbers+=("$((__std_word % $1))")
    done
  done
}

# __std_util_random_words COUNT: sets __std_words to numbers of 32 bits.
if ((__std_bash >= 501)); then
  # bashlab: guarded 5.1
  __std_util_random_words() {
    __std_words=()
    while ((${#__std_words[@]} < $1)); do __std_words+=("$SRANDOM"); done
  }
else
  __std_util_random_words() {
    __std_fields __std_words $' \t\n' "$(command od -An -v -tu4 -N "$(($1 * 4))" /dev/urandom)"
    ((${#__std_words[@]} == $1)) || __std_fail 1 'cannot read /dev/urandom'
  }
fi

## util::expand_ranges [-v NAME] LIST
# The numbers of a list such as `1-3,7`, in the order given. A range may count down, or have a step: `0-30/10`.
# The list may stand for up to 100,000 numbers.
#
# Example:
#   util::expand_ranges -v pages '1-3, 7, 20-10/5'
#   echo "${pages[*]}"
# Output:
#   1 2 3 7 20 15 10
util::expand_ranges() {
  local __std_out __std_skip __std_rest __std_item __std_first __std_last __std_step __std_count __std_numbers=()
  __std_parse 1 1 'LIST' "$@" || return
  shift "$__std_skip"
  __std_rest=${1:+$1,}
  while [[ $__std_rest ]]; do
    __std_item=${__std_rest%%,*} __std_rest=${__std_rest#*,}
    __std_util_read_range "${__std_item# }" 2>/dev/null ||
      __std_fail 2 "'$__std_item' is not a number or a range such as 1-5 or 0-30/10" || return
    ((__std_first <= __std_last)) || __std_step=$((-__std_step))
    __std_count=$(((__std_last - __std_first) / __std_step + 1))
    ((${#__std_numbers[@]} + __std_count <= 100000)) || __std_fail 2 "'$1' has more than 100,000 numbers" || return
    for (( ; __std_count > 0; __std_count--, __std_first += __std_step)); do __std_numbers+=("$__std_first"); done
  done
  __std_return_array __std_numbers
}

__std_util_read_range() {
  local __std_range=${1%%/*}
  __std_step=1
  [[ $1 != *+* && $1 != *-*-* ]] || return
  [[ $1 != */* ]] || { [[ $__std_range == *-* ]] && __std_integer __std_step "${1#*/}"; } || return
  __std_integer __std_first "${__std_range%-*}" && __std_integer __std_last "${__std_range#*-}" && ((__std_step > 0))
}

## util::collapse_ranges [-v NAME] [NUMBER...]
# The shortest list of ranges that holds the numbers, in rising order.
#
# Example:
#   util::collapse_ranges 7 1 2 3 9 8 12 2
# Output:
#   1-3,7-9,12
util::collapse_ranges() {
  local __std_out __std_skip __std_number __std_present=() __std_list=''
  __std_parse 0 '' '[NUMBER...]' "$@" || return
  shift "$__std_skip"
  for __std_number in "$@"; do
    __std_integer __std_number "$__std_number" || return
    ((__std_number >= 0)) || __std_fail 2 'a range list cannot hold a negative number' || return
    __std_present[__std_number]=$__std_number
  done
  __std_spread __std_present __std_util_join_runs
  __std_return "$__std_list"
}

__std_util_join_runs() {
  local __std_number __std_previous=-2 __std_end=''
  for __std_number in "$@"; do
    if ((__std_number == __std_previous + 1)); then
      __std_end=-$__std_number
    else
      __std_list+=$__std_end${__std_list:+,}$__std_number __std_end=''
    fi
    __std_previous=$__std_number
  done
  __std_list+=$__std_end
}

## util::has_command COMMAND
# Succeeds if there is a program, function or builtin of that name.
#
# Example:
#   if util::has_command pigz; then zip=pigz; else zip=gzip; fi
#   util::has_command "$zip" && echo 'can compress'
# Output:
#   can compress
util::has_command() {
  (($# == 1)) || __std_usage 'COMMAND' || return
  type -t -- "$1" >/dev/null
}

## util::require COMMAND...
# Fails if any command is missing, and names them all on stderr.
#
# Example:
#   util::require sed terraform-9 grep kubectl-9 || echo "status $?"
# Output:
#   main.sh: needs commands that are not installed: terraform-9, kubectl-9
#   status 1
util::require() {
  (($#)) || __std_usage 'COMMAND...' || return
  local __std_command __std_missing=''
  for __std_command in "$@"; do
    util::has_command "$__std_command" || __std_missing+=", $__std_command"
  done
  [[ $__std_missing ]] || return 0
  printf '%s: needs commands that are not installed: %s\n' "${0##*/}" "${__std_missing#, }" >&2
  return 1
}

## util::add_path NAME FOLDER
# Puts FOLDER first in a colon-separated list such as `PATH`, unless it is in it already.
#
# Example:
#   search=/usr/bin:/bin
#   util::add_path search /opt/tools
#   util::add_path search /bin
#   echo "$search"
# Output:
#   /opt/tools:/usr/bin:/bin
util::add_path() {
  (($# == 2)) || __std_usage 'NAME FOLDER' || return
  __std_check_name "$1" || return
  [[ $2 && $2 != *:* ]] || __std_fail 2 "'$2' cannot be in a colon-separated list" || return
  local __std_list=:${!1-}:
  [ "${__std_list#*:"$2":}" = "$__std_list" ] || return 0
  eval "$1=\$2\${$1:+:}\${$1-}"
}
