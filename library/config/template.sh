# Filling in templates.

import ../map
import ./syntax

## config::render [-v NAME] FILE [MAP]
# The template in FILE, or on stdin for `-`, with each `{{name}}` replaced by that key of MAP, or without
# a MAP by that variable. `{{name:-text}}` has a default for a value that is missing or empty, and `{{{{`
# is a plain `{{`. All else stays as it is, `$HOME` and `{{ .other }}` too, and values are not searched again.
# A missing value is an error, and then nothing is printed. Pass a MAP for a template you do not trust, so
# that it cannot read your variables.
#
# Example:
#   host=example.org
#   config::render - <<'END'
#   server_name {{ host }};
#   listen {{port:-80}};
#   return 301 https://{{host}}$request_uri;
#   END
# Output:
#   server_name example.org;
#   listen 80;
#   return 301 https://example.org$request_uri;
config::render() {
  local __std_out __std_skip __std_store='' __std_content __std_parts __std_part __std_done='' __std_state=start
  __std_parse 1 2 'FILE [MAP]' "$@" || return
  shift "$__std_skip"
  (($# == 1)) || __std_map_check "$2" || return
  __std_bytewise __std_config_slurp "$1" || return
  __std_bytewise __std_text_split '{{' "$__std_content"
  for __std_part in "${__std_parts[@]}"; do
    if [ "$__std_state" = start ]; then
      __std_done+=$__std_part __std_state=braces
    elif [[ -z $__std_part ]]; then
      __std_done+='{{' __std_state=start
    else
      __std_config_fill "$__std_part" "$@" || return
    fi
  done
  if [[ $__std_out ]]; then __std_return "$__std_done"; else printf '%s' "$__std_done"; fi
}

# __std_config_fill TEXT FILE [MAP]: adds to __std_done the TEXT that came after a `{{`.
__std_config_fill() {
  local __std_name __std_default __std_rest=$1 __std_value=''
  # In {{{name}}} the outer braces are text, as JSON needs.
  [[ $1 != '{'* ]] || __std_done+='{' __std_rest=${1:1}
  if ! __std_bytewise __std_config_placeholder; then
    __std_done+='{{'$__std_rest
    return
  fi
  if ! __std_config_look_up "$__std_name" "${3-}" && [[ -z $__std_default ]]; then
    __std_fail 1 "$2: no value for {{$__std_name}}" || return
  fi
  [[ $__std_value ]] || __std_value=${__std_default#:-}
  __std_done+=$__std_value$__std_rest
}

# Takes `name}}` or `name:-text}}` off the start of __std_rest, into __std_name and __std_default.
__std_config_placeholder() {
  local __std_inside=${__std_rest%%'}}'*} __std_text
  ((${#__std_inside} < ${#__std_rest})) || return 1
  __std_text_trim "$__std_inside"
  __std_name=${__std_text%%:-*}
  __std_default=${__std_text:${#__std_name}}
  [[ $__std_name == [A-Za-z_]* && $__std_name != *[!A-Za-z0-9_.-]* ]] || return 1
  __std_rest=${__std_rest:${#__std_inside}+2}
}

# __std_config_look_up NAME MAP: sets __std_value, or fails.
__std_config_look_up() {
  if [[ $2 ]]; then
    __std_bytewise "${__std_store}_get" "$2" "$1"
  else
    [[ $1 != *[.-]* ]] && [ "${1#__std_}" = "$1" ] && [[ ${!1+set} ]] && __std_value=${!1}
  fi
}
