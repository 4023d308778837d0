# Checks JSON and finds a path in it, in one pass. The text is first cut at its quotes and then at its commas, since
# taking a token off the front of a long string would copy all the rest.

# __std_json_find JSON PATH [SOURCE]: sets __std_found to the tokens of the value at PATH. With no PATH it only checks.
__std_json_find() {
  local __std_steps=() __std_at=0 __std_problem=''
  __std_found=()
  __std_json_run __std_json_read_path "$2" || __std_fail 2 "'$2' is not a path such as .a.b[0]" || return
  __std_json_run __std_json_scan "$1" || __std_bytewise __std_json_report "$1" "${3-}"
}

# Sets __std_steps. An index has `#` before it, and a key has `.`.
__std_json_read_path() {
  local __std_rest=$1 __std_step __std_text
  # No value has this step.
  [[ $1 ]] || __std_steps=('?')
  [ "$1" != . ] || return 0
  while [[ $__std_rest ]]; do
    [[ $__std_rest != '.['* ]] || __std_rest=${__std_rest:1}
    case $__std_rest in
      '["'*)
        __std_step='' __std_rest=${__std_rest:2}
        until [[ $__std_rest == \"* ]]; do
          [[ $__std_rest ]] || return 1
          if [[ $__std_rest == \\* ]]; then __std_text=${__std_rest:0:2}; else __std_text=${__std_rest%%[\"\\]*}; fi
          __std_step+=$__std_text __std_rest=${__std_rest:${#__std_text}}
        done
        [[ $__std_rest == '"]'* ]] && __std_json_decode "$__std_step" || return 1
        __std_steps+=(".$__std_text") __std_rest=${__std_rest:2}
        ;;
      '['*']'*)
        __std_step=${__std_rest%%']'*}
        __std_rest=${__std_rest:${#__std_step}+1} __std_step=${__std_step:1}
        [[ $__std_step && $__std_step != *[!0-9]* && $__std_step != 0?* ]] || return 1
        __std_steps+=("#$__std_step")
        ;;
      .*)
        __std_rest=${__std_rest:1}
        __std_step=${__std_rest%%[!-A-Za-z0-9_$'\200'-$'\377']*}
        [[ $__std_step ]] || return 1
        __std_steps+=(".$__std_step") __std_rest=${__std_rest:${#__std_step}}
        ;;
      *) return 1 ;;
    esac
  done
}

# __std_open has a bracket for each array or object that is open, and the first __std_matched of those are on the path.
# __std_step is the step that leads to the next value.
__std_json_scan() {
  local __std_parts __std_pieces __std_piece __std_string='' __std_slashes __std_left __std_in_string=''
  local __std_expected=value __std_open='' __std_matched=0 __std_counts=() __std_step='' __std_capturing=''
  __std_text_split \" "$1"
  __std_pieces=("${__std_parts[@]}") __std_left=${#__std_parts[@]}
  for __std_piece in "${__std_pieces[@]}"; do
    __std_left=$((__std_left - 1))
    if [[ -z $__std_in_string ]]; then
      __std_json_between_strings "$__std_piece" || return
      __std_in_string=1 __std_string=\"
      continue
    fi
    ((__std_left)) || { __std_problem='the string is never closed' && return 1; }
    __std_string+=$__std_piece\"
    if [[ $__std_piece == *\\ ]]; then
      __std_slashes=${__std_piece##*[!\\]}
      ((${#__std_slashes} % 2 == 0)) || continue
    fi
    __std_in_string=''
    [[ $__std_string != *[\\[:cntrl:]]* ]] || __std_json_check_string "$__std_string" || return
    __std_json_token "$__std_string" || return
  done
  [ "$__std_expected" = end ] || __std_json_unexpected
}

__std_json_between_strings() {
  local __std_parts __std_rest=$1 __std_token __std_comma=''
  if ((${#1} > 200)) && [[ $1 == *,*,* ]]; then
    __std_text_split , "$1"
    for __std_rest in "${__std_parts[@]}"; do
      __std_json_between_strings "$__std_comma$__std_rest" || return
      __std_comma=,
    done
    return 0
  fi
  while [[ $__std_rest ]]; do
    case $__std_rest in
      [$' \t\n\r']*)
        __std_token=${__std_rest%%[!$' \t\n\r']*}
        __std_at=$((__std_at + ${#__std_token})) __std_rest=${__std_rest:${#__std_token}}
        continue
        ;;
      [][{}:,]*) __std_token=${__std_rest:0:1} ;;
      *)
        __std_token=${__std_rest%%[][\{\}:,$' \t\n\r']*}
        __std_json_is_scalar "$__std_token" || __std_json_unexpected || return
        ;;
    esac
    __std_json_token "$__std_token" || return
    __std_rest=${__std_rest:${#__std_token}}
  done
}

__std_json_is_scalar() {
  local __std_number=${1#-} __std_exponent=0 __std_fraction=0
  case $1 in true | false | null) return 0 ;; esac
  [[ $__std_number != *[eE]* ]] || __std_exponent=${__std_number#*[eE]} __std_number=${__std_number%%[eE]*}
  [[ $__std_number != *.* ]] || __std_fraction=${__std_number#*.} __std_number=${__std_number%%.*}
  __std_exponent=${__std_exponent#[+-]}
  [[ $__std_number && $__std_fraction && $__std_exponent && $__std_number != 0?* ]] &&
    [[ $__std_number$__std_fraction$__std_exponent != *[!0-9]* ]]
}

# __std_json_token TOKEN: moves __std_expected on, or fails. `first-` is where the closing bracket may come instead.
__std_json_token() {
  local __std_text __std_depth=${#__std_open}
  [[ -z $__std_capturing ]] || __std_found+=("$1")
  case $__std_expected:$1 in
    colon::) __std_expected=value ;;
    *key:\"*)
      __std_expected=colon __std_step=''
      if ((__std_matched == __std_depth)) && __std_json_decode "${1:1:${#1}-2}"; then __std_step=.$__std_text; fi
      ;;
    'more-{:,') __std_expected=key ;;
    'more-[:,') __std_expected=value __std_step=\#$((++__std_counts[__std_depth])) ;;
    'more-{:}' | 'more-[:]' | 'first-key:}' | 'first-value:]')
      ((__std_matched < __std_depth)) || __std_matched=$((__std_depth - 1))
      __std_open=${__std_open%?}
      __std_json_end_value
      ;;
    *value:[!\]\}:,]*) __std_json_start_value "$1" ;;
    *) __std_json_unexpected || return ;;
  esac
  __std_at=$((__std_at + ${#1}))
}

__std_json_start_value() {
  local __std_wanted=${#__std_steps[@]}
  if ((__std_matched == __std_depth && __std_depth <= __std_wanted)) &&
    { ((__std_depth == 0)) || [ "$__std_step" = "${__std_steps[__std_depth - 1]}" ]; }; then
    # A repeated key takes the place of all that the earlier one held.
    __std_found=()
    ((__std_depth < __std_wanted)) || __std_found=("$1") __std_capturing=1
    [[ $1 != '[' && $1 != '{' ]] || __std_matched=$((__std_depth + 1))
  fi
  case $1 in
    '{') __std_open+=$1 __std_expected=first-key ;;
    '[') __std_open+=$1 __std_expected=first-value __std_step='#0' __std_counts[__std_depth + 1]=0 ;;
    *) __std_json_end_value ;;
  esac
}

__std_json_end_value() {
  ((${#__std_open} > ${#__std_steps[@]})) || __std_capturing=''
  if [[ $__std_open ]]; then __std_expected=more-${__std_open: -1}; else __std_expected=end; fi
}

__std_json_unexpected() {
  case $__std_expected in
    *value) __std_problem='expected a value' ;;
    *key) __std_problem='expected a key in double quotes' ;;
    colon) __std_problem="expected ':'" ;;
    'more-{') __std_problem="expected ',' or '}'" ;;
    'more-[') __std_problem="expected ',' or ']'" ;;
    end) __std_problem='expected nothing more' ;;
  esac
  return 1
}

# __std_json_report JSON SOURCE: a column counts characters, so UTF-8's continuation bytes are left out.
__std_json_report() {
  local __std_parts __std_lines __std_columns=1 __std_last __std_from __std_window
  __std_text_split $'\n' "${1:0:__std_at}"
  __std_lines=${#__std_parts[@]}
  __std_last=${__std_parts[__std_lines - 1]}
  for ((__std_from = 0; __std_from < ${#__std_last}; __std_from += 256)); do
    __std_window=${__std_last:__std_from:256}
    __std_window=${__std_window//[$'\200'-$'\277']/}
    __std_columns=$((__std_columns + ${#__std_window}))
  done
  __std_fail 2 "$2line $__std_lines, column $__std_columns: $__std_problem"
}
