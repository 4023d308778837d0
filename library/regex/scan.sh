# Walking from match to match. Bash tells what matched but not where, and cannot start in mid-text. So:
#
# - A second match, with `.*` after the expression, shows by its length where the first one starts.
# - Later searches keep one character of what came before and skip it with `.`, so that `\b` sees it.
# - Anchors that must not match are made impossible, as `a^` and `$a`. Left as they are, glibc would let
#   them match at a newline that the added `.` or `.*` takes.

# __std_regex_scan REGEX TEXT [ONCE]: calls `$__std_on_match BEFORE MATCH GROUP...` for each match, where
# BEFORE is the text since the last one. Sets __std_tail to what is left.
__std_regex_scan() {
  local __std_groups __std_any='^.*$' __std_status=0
  __std_tail=$2
  __std_regex_match "$1" "$2" || __std_status=$?
  ((__std_status == 0)) || return "$((__std_status == 1 ? 0 : __std_status))"
  # `.` stops at a byte that is no character in this locale.
  if [[ $2 =~ $__std_any ]]; then __std_regex_walk "$@"; else __std_bytewise __std_regex_walk "$@"; fi
}

__std_regex_walk() {
  local __std_whole __std_inner __std_context='' __std_gap='' __std_match __std_start __std_adjacent=''
  __std_regex_wrap "$1" '' '^' || return
  while [[ $__std_context$__std_tail =~ $__std_whole ]]; do
    __std_groups=("${BASH_REMATCH[@]}") __std_match=${BASH_REMATCH[1]}
    unset '__std_groups[0]'
    __std_regex_locate "$__std_context$__std_tail"
    __std_gap+=${__std_tail:0:__std_start} __std_tail=${__std_tail:__std_start+${#__std_match}}
    # As in sed, nothing matches the empty string right after a match.
    if [[ $__std_match || $__std_gap || -z $__std_adjacent ]]; then
      "$__std_on_match" "$__std_gap" "${__std_groups[@]}" || return
      __std_gap=''
    fi
    if [[ ${3-} || -z $__std_tail ]]; then break; fi

    [[ $__std_context ]] || __std_regex_wrap "$1" . 'a^'
    if [[ $__std_match ]]; then
      __std_context=${__std_match:${#__std_match}-1} __std_adjacent=1
    else
      __std_context=${__std_tail:0:1} __std_gap=${__std_tail:0:1} __std_tail=${__std_tail:1}
    fi
  done
  __std_tail=$__std_gap$__std_tail
}

# __std_regex_locate TEXT: sets __std_start to where __std_whole first matches.
__std_regex_locate() {
  local __std_onward=$__std_inner'.*' __std_at_end=$__std_whole'$' __std_rest='' __std_end=''
  if [[ $1 =~ $__std_onward ]]; then __std_rest=${BASH_REMATCH[0]}; fi
  if [ "$__std_inner" != "$__std_whole" ] && [[ $1 =~ $__std_at_end ]]; then __std_end=${BASH_REMATCH[0]}; fi
  __std_start=$((${#1} - (${#__std_rest} > ${#__std_end} ? ${#__std_rest} : ${#__std_end})))
}

# __std_regex_wrap REGEX PREFIX CARET: sets __std_whole to PREFIX(REGEX), with CARET for each `^` and
# back-references moved up by one. Sets __std_inner to the same, but with no `$` that can match.
__std_regex_wrap() {
  local __std_rest=$1 __std_token __std_depth=0
  __std_whole="$2(" __std_inner="$2("
  while [[ $__std_rest ]]; do
    __std_regex_token
    __std_rest=${__std_rest:${#__std_token}}
    case $__std_token in
      '^') __std_token=$3 ;;
      '(') __std_depth=$((__std_depth + 1)) ;;
      ')') if ((__std_depth)); then __std_depth=$((__std_depth - 1)); else __std_token='\)'; fi ;;
      \\[12345678]) __std_token=\\$((${__std_token:1} + 1)) ;;
      \\9) __std_fail 2 'an expression can refer back to groups 1 to 8 only' || return ;;
    esac
    __std_whole+=$__std_token __std_inner+=$__std_token
    [ "$__std_token" != '$' ] || __std_inner+=a
  done
  __std_whole+=')' __std_inner+=')'
}

# Sets __std_token to the start of __std_rest: an escape, a bracket expression, an operator or plain text.
__std_regex_token() {
  local __std_bracket='^\[\^?]?(\[:[^]]*:]|\[\.[^.]*\.]|\[=[^=]*=]|[^]])*]'
  case $__std_rest in
    \\*) __std_token=${__std_rest:0:2} ;;
    '['*)
      __std_token='['
      if [[ $__std_rest =~ $__std_bracket ]]; then __std_token=${BASH_REMATCH[0]}; fi
      ;;
    *)
      __std_token=${__std_rest%%[\\\[\(\)\$^]*}
      [[ $__std_token ]] || __std_token=${__std_rest:0:1}
      ;;
  esac
}
