# std, a standard library for bash 3.2 and later. Source this file, then `import` modules.
# This file holds what all modules share. README.md has the conventions.

if [ -z "${BASH_VERSION-}" ]; then
  echo 'std.sh: needs bash 3.2 or later' >&2
  return 1
fi
if shopt -qo posix; then
  echo 'std.sh: does not work in POSIX mode: start bash as bash, not as sh' >&2
  return 1
fi
# An array, because under `set -a` a child script would inherit a string or a function.
if [[ ${__std_core__loaded[1]-} ]]; then return 0; fi
__std_core__loaded[1]=yes

# 302 for bash 3.2, 502 for 5.2. Modules test it once, at load, to choose between definitions.
__std_bash=$((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1]))

# __std_fail STATUS MESSAGE: reports MESSAGE under the name of the public function at work.
__std_fail() {
  local __std_frame=1
  while [[ ${FUNCNAME[__std_frame]-} == __std_* ]]; do __std_frame=$((__std_frame + 1)); done
  printf '%s: %s\n' "${FUNCNAME[__std_frame]-std}" "$2" >&2
  return "$1"
}

# __std_usage ARGUMENTS: refuses a call, and says what the function takes.
__std_usage() {
  __std_fail 2 "expected $1"
}

# __std_check_name NAME: passes only a name that is safe in `eval` and that no local of ours hides.
# The letters are spelt out because what a range holds depends on the locale.
__std_check_name() {
  # Before 4.4, a `!` or `*` in IFS would lose its meaning in these patterns.
  local IFS=' '
  case $1 in
    '' | [0123456789]* | *[!abcdefghijklmnopqrstuvwxyz_0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ]*)
      __std_fail 2 "'$1' is not a variable name"
      ;;
    __std_?*__?*) ;;
    __std_*) [ "${1#__std_}" = "$1" ] || __std_fail 2 "'$1' has the reserved prefix __std_" ;;
  esac
}

# __std_check_result NAME: passes a variable that can take a result. Assigning to a map would ruin it.
__std_check_result() {
  __std_check_name "$1" || return
  local __std_evaluated=''
  if eval "[[ (\${$1[__std_evaluated = 1]+set} || \${$1[0]-} != std-map:*) && \$__std_evaluated ]]"; then return 0; fi
  [[ $__std_evaluated ]] || __std_fail 2 "'$1' is an associative array, and cannot take the result" || return
  ! __std_is_map "$1" || __std_fail 2 "'$1' is a map, and cannot take the result"
}

# __std_integer LOCAL TEXT: assigns TEXT as a decimal number that is safe in arithmetic.
__std_integer() {
  local IFS=' ' __std_digits=${2#[+-]}
  case $__std_digits in
    '' | *[!0123456789]* | ???????????????????*) __std_fail 2 "'$2' is not an integer" ;;
    *) eval "$1=\$((${2%"$__std_digits"}10#$__std_digits))" ;;
  esac
}

# __std_parse MIN MAX ARGUMENTS "$@": reads `[-v NAME] [--]` and counts the rest. An empty MAX is no limit.
# Sets the caller's locals __std_out (NAME, or empty to print) and __std_skip (how far to shift).
# `-v` and `--` are data wherever the call would be short without them, so `f "$text"` is always safe.
__std_parse() {
  local __std_min=$1 __std_max=${2:-$#} __std_arguments=$3
  shift 3
  __std_out='' __std_skip=0
  if (($# >= __std_min + 2)) && [ "$1" = -v ]; then
    __std_check_result "$2" || return
    __std_out=$2 __std_skip=2
    shift 2
  fi
  if (($# == __std_max + 1)) && [ "$1" = -- ]; then
    __std_skip=$((__std_skip + 1))
    shift
  fi
  (($# >= __std_min && $# <= __std_max)) || __std_usage "[-v NAME]${__std_arguments:+ }$__std_arguments"
}

# __std_return VALUE: assigns to the variable that __std_parse found, or prints a line.
__std_return() {
  if [[ $__std_out ]]; then eval "$__std_out=\$1"; else printf '%s\n' "$1"; fi
}

# __std_return_array LOCAL: the same for an array, printed as a line for each element.
__std_return_array() {
  if [[ $__std_out ]]; then __std_values "$__std_out" "$1"; else __std_spread "$1" __std_print_lines; fi
}

__std_print_lines() {
  (($# == 0)) || printf '%s\n' "$@"
}

# __std_spread ARRAY COMMAND...: runs COMMAND with the elements as its last arguments.
# Before 4.4 an empty "${a[@]}" trips `set -u`, and ${a[@]+"${a[@]}"} joins the elements when IFS is empty.
# COMMAND stays outside the eval: on 4.3, an eval within an eval turns `set -e` back on under `||`.
__std_spread() {
  eval "shift; [[ -z \${$1[*]+set} ]] || set -- \"\$@\" \"\${$1[@]}\""
  "$@"
}

# __std_values TO FROM: copies an array's elements, numbered from 0. FROM may be empty or unset.
__std_values() {
  eval "if [[ \${$2[*]+set} ]]; then $1=(\"\${$2[@]}\"); else $1=(); fi"
}

# __std_is_associative NAME: every other kind of variable has its subscript evaluated.
__std_is_associative() {
  local __std_evaluated=0
  eval ": \"\${$1[__std_evaluated = 1]-}\""
  ((__std_evaluated == 0))
}

# __std_is_map NAME: whether an indexed array is a map with keys in it. A list may start with any text,
# so what tells them apart is the gap after element 0.
__std_is_map() {
  eval "[[ \${$1[0]-} == std-map:* && -z \${$1[1]+set} ]] && ((\${#$1[@]} > 1))"
}

# __std_match_case COMMAND...: runs COMMAND with nocasematch off.
__std_match_case() {
  if ! shopt -q nocasematch; then
    "$@"
    return
  fi
  local __std_status=0
  shopt -u nocasematch
  "$@" || __std_status=$?
  shopt -s nocasematch
  return "$__std_status"
}

# __std_bytewise COMMAND...: runs COMMAND in the C locale, where a character is a byte and [a-z] is ASCII.
# IFS is the usual one meanwhile: before 4.4, its characters lose their meaning in a pattern.
if ((__std_bash >= 401)); then
  __std_bytewise() {
    local LC_ALL=C IFS=$' \t\n'
    "$@"
  }
else
  # Here the locale stays changed when the local goes.
  __std_bytewise() {
    local __std_locale=${LC_ALL-} __std_bytewise_status=0
    local LC_ALL=C IFS=$' \t\n'
    "$@" || __std_bytewise_status=$?
    LC_ALL=$__std_locale
    return "$__std_bytewise_status"
  }
fi

# __std_fields LOCAL SEPARATORS TEXT: word splitting on SEPARATORS, without globbing.
__std_fields() {
  local __std_fields_name=$1 IFS=$2 __std_flags=$-
  set -f
  # shellcheck disable=SC2086
  set -- $3
  [ "${__std_flags#*f}" != "$__std_flags" ] || set +f
  IFS=' '
  if (($#)); then eval "$__std_fields_name=(\"\$@\")"; else eval "$__std_fields_name=()"; fi
}

# A bundle holds the rest of this file's work itself, and leaves out everything from here on.
__std_home=${BASH_SOURCE[0]}
[[ $__std_home == /* ]] || __std_home=$PWD/$__std_home
while [[ -L $__std_home && ! -f ${__std_home%/*}/import.sh ]]; do
  __std_link=$(readlink "$__std_home")
  [[ $__std_link == /* ]] || __std_link=${__std_home%/*}/$__std_link
  __std_home=$__std_link
  unset __std_link
done
__std_home=${__std_home%/*}

# __std_defer PART FUNCTION...: as `import`, but the part is read only when one of its functions is first called.
# Each stand-in holds the part's whole path, so it works after a `cd`, and in a child that it was exported to.
__std_defer() {
  local __std_path __std_function
  printf -v __std_path '%q %q' "$__std_home" "${1#./}"
  shift
  for __std_function; do eval "$__std_function() { __std_load $__std_path $__std_function \"\$@\"; }"; done
}

# __std_load HOME PART FUNCTION [ARGUMENT...]
__std_load() {
  # shellcheck source=/dev/null
  [[ ${__std_core__loaded[1]-} ]] || source "$1/std.sh" || return
  # shellcheck source=/dev/null
  source "$1/$2.sh" || return
  shift 2
  "$@"
}

# shellcheck source=import.sh
source "$__std_home/import.sh"
