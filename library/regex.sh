## regex
# POSIX extended regular expressions, as in `[[ =~ ]]` and `grep -E`, with no fork.
#
# Case counts unless you pass `-i`. `^` and `$` are the ends of the whole text, not of its lines. An
# expression that does not compile is refused with status 2. `\b`, `\w` and `\1` inside an expression work
# only where the system's library has them: on Linux, but not on macOS. Like `=~`, these functions overwrite
# `BASH_REMATCH`. Each match costs time in step with the text's length, so give megabytes to `sed`.
# Before bash 4.2, the text may hold the byte 0x01 but the expression may not.

import ./regex/scan

# __std_regex_call WORKER COUNT ARGUMENTS [-v NAME] [-i] REGEX ...: runs `WORKER REGEX ...` with case set.
# Sets __std_out. A worker has COUNT arguments, and the text is the last.
__std_regex_call() {
  local __std_worker=$1 __std_count=$2 __std_usage="[-i] $3" __std_skip __std_wanted=-u __std_had=-u __std_status=0
  local IFS=' '
  shift 3
  __std_parse "$__std_count" "$((__std_count + 1))" "$__std_usage" "$@" || return
  shift "$__std_skip"
  if (($# > __std_count)); then
    [ "$1" = -i ] || [ "$1" = -- ] || __std_usage "[-v NAME] $__std_usage" || return
    [ "$1" = -- ] || __std_wanted=-s
    shift
  fi
  if shopt -q nocasematch; then __std_had=-s; fi
  shopt "$__std_wanted" nocasematch
  "$__std_worker" "$@" || __std_status=$?
  shopt "$__std_had" nocasematch
  return "$__std_status"
}

# __std_regex_match REGEX TEXT: sets __std_groups, or fails.
__std_regex_match() {
  local __std_regex=$1 __std_status=0
  [[ $1 ]] || __std_fail 2 'the regular expression is empty' || return
  # shellcheck disable=SC2319 # The condition's own status is wanted: 2 is an expression that does not compile.
  { [[ $2 =~ $__std_regex ]] || __std_status=$?; } 2>/dev/null
  ((__std_status < 2)) || __std_fail 2 "'$1' is not a valid regular expression" || return
  ((__std_status == 0)) && __std_groups=("${BASH_REMATCH[@]}")
}

## regex::test [-i] REGEX TEXT
# Succeeds if REGEX matches somewhere in TEXT.
#
# Example:
#   if regex::test -i '^(y|yes)$' YES; then echo agreed; fi
# Output:
#   agreed
regex::test() {
  (($# == 2)) || { (($# == 3)) && [ "$1" = -i ]; } || __std_usage '[-i] REGEX TEXT' || return
  local __std_out __std_groups
  __std_regex_call __std_regex_match 2 'REGEX TEXT' "$@"
}

## regex::match [-v NAME] [-i] REGEX TEXT
# The first match and then its groups, as an array. Fails if there is no match.
#
# Example:
#   if regex::match -v date '([0-9]{4})-([0-9]{2})' 'released 2024-03, patched 2024-05'; then
#     echo "${date[0]} is month ${date[2]} of ${date[1]}"
#   fi
# Output:
#   2024-03 is month 03 of 2024
regex::match() {
  local __std_out __std_groups
  __std_regex_call __std_regex_match 2 'REGEX TEXT' "$@" || return
  __std_return_array __std_groups
}

## regex::find_all [-v NAME] [-i] REGEX TEXT
# Every match, from left to right, as an array. With no match the array is empty, and that is no failure.
#
# Example:
#   regex::find_all '#[0-9]+' 'fixes #12 and #345'
# Output:
#   #12
#   #345
regex::find_all() {
  local __std_out __std_parts=() __std_tail __std_on_match=__std_regex_collect
  __std_regex_call __std_regex_scan 2 'REGEX TEXT' "$@" || return
  __std_return_array __std_parts
}

__std_regex_collect() {
  __std_parts+=("$2")
}

## regex::split [-v NAME] [-i] REGEX TEXT
# The parts of TEXT between matches, as an array. A match of nothing does not split, and an empty TEXT has no parts.
#
# Example:
#   regex::split -v tags ' *[,;] *' 'red , green;dark blue'
#   printf '<%s>' "${tags[@]}"; echo
# Output:
#   <red><green><dark blue>
regex::split() {
  local __std_out __std_parts=() __std_part='' __std_tail __std_on_match=__std_regex_cut
  __std_regex_call __std_regex_scan 2 'REGEX TEXT' "$@" || return
  if ((${#__std_parts[@]})) || [[ $__std_part$__std_tail ]]; then __std_parts+=("$__std_part$__std_tail"); fi
  __std_return_array __std_parts
}

__std_regex_cut() {
  __std_part+=$1
  [[ -z $2 ]] || __std_parts+=("$__std_part") __std_part=''
}

## regex::replace [-v NAME] [-i] REGEX REPLACEMENT TEXT
# TEXT with its first match replaced. In REPLACEMENT, `\1` to `\9` are the groups, `\0` is the whole match
# and `\\` is a backslash. All else, `&` too, is itself.
#
# Example:
#   regex::replace '^([^,]+), (.+)$' '\2 \1' 'Lovelace, Ada'
# Output:
#   Ada Lovelace
regex::replace() {
  __std_regex_replace 1 "$@"
}

## regex::replace_all [-v NAME] [-i] REGEX REPLACEMENT TEXT
# TEXT with every match replaced, like sed's `s///g`. REPLACEMENT is as for `regex::replace`.
#
# Example:
#   regex::replace_all '(token|password)=[^&]*' '\1=***' 'user=ada&password=s3cret&token=abc'
# Output:
#   user=ada&password=***&token=***
regex::replace_all() {
  __std_regex_replace '' "$@"
}

__std_regex_replace() {
  local __std_once=$1 __std_out __std_replaced='' __std_tail __std_on_match=__std_regex_substitute
  shift
  __std_regex_call __std_regex_scan_replacing 3 'REGEX REPLACEMENT TEXT' "$@" || return
  __std_return "$__std_replaced$__std_tail"
}

__std_regex_scan_replacing() {
  local __std_replacement=$2
  __std_regex_scan "$1" "$3" "$__std_once"
}

__std_regex_substitute() {
  local __std_rest=$__std_replacement __std_plain __std_number
  __std_replaced+=$1
  shift
  while [[ $__std_rest == *\\* ]]; do
    __std_plain=${__std_rest%%\\*} __std_rest=${__std_rest#*\\}
    __std_replaced+=$__std_plain
    case $__std_rest in
      [0123456789]*)
        __std_number=$((${__std_rest:0:1} + 1))
        ((__std_number <= $#)) || __std_fail 2 "the expression has no group \\${__std_rest:0:1}" || return
        __std_replaced+=${!__std_number} __std_rest=${__std_rest:1}
        ;;
      *) __std_replaced+=\\ __std_rest=${__std_rest#\\} ;;
    esac
  done
  __std_replaced+=$__std_rest
}
