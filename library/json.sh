## json
# Writes and reads JSON, with no `jq`. A JSON value is just its text, in a string, so values nest by being passed on.
#
# A PATH is `.` for the whole value, or steps such as `.users[0].name`. A key with other characters than letters, digits,
# `_` and `-` is written as a JSON string in brackets: `.["a.b"]`. Of a repeated key, the last counts. What is not
# valid JSON has status 2, and a message with its line and column. A path that leads nowhere has status 1.
# Each call reads the whole text, so take an array apart once with `json::values`.

import ./internal/decode
import ./internal/text
import ./json/write
import ./json/scan
import ./json/strings

## json::read [-v NAME] FILE
# The JSON in FILE, or on stdin for `-`, once it has been checked. It may be in UTF-8 with a byte-order mark, or in UTF-16,
# as Windows tools write it.
#
# Example:
#   printf '{\n  "port": 80,\n}\n' > app.json
#   json::read app.json || echo "status $?"
# Output:
#   json::read: app.json: line 3, column 1: expected a key in double quotes
#   status 2
json::read() {
  local __std_out __std_skip __std_content __std_found
  __std_parse 1 1 FILE "$@" || return
  shift "$__std_skip"
  __std_bytewise __std_decode_file "$1" && __std_json_find "$__std_content" '' "$1: " || return
  __std_return "$__std_content"
}

## json::get [-v NAME] JSON PATH [DEFAULT]
# The value at PATH. A string is given as its text, and anything else as JSON. If there is none it gives DEFAULT, or
# without one fails quietly. A string that holds `\u0000` is refused, since no variable can hold that.
#
# Example:
#   reply='{"user": {"name": "Zo\u00eb", "tags": ["a", "b"]}}'
#   json::get "$reply" .user.name
#   json::get "$reply" '.user.tags[1]'
#   json::get "$reply" .user.tags
#   json::get "$reply" .user.age unknown
# Output:
#   Zoë
#   b
#   ["a","b"]
#   unknown
json::get() {
  local __std_out __std_skip __std_found __std_text=''
  __std_parse 2 3 'JSON PATH [DEFAULT]' "$@" || return
  shift "$__std_skip"
  __std_json_find "$1" "${2:-(empty)}" || return
  if ((${#__std_found[@]})); then
    __std_json_run __std_json_value "${__std_found[@]}" || return
  else
    (($# == 3)) && __std_text=$3 || return 1
  fi
  __std_return "$__std_text"
}

## json::type [-v NAME] JSON PATH
# What is at PATH: `object`, `array`, `string`, `number`, `boolean` or `null`. This tells `null` from `"null"`.
#
# Example:
#   json::type '{"a": null, "b": "null"}' .a
#   json::type '{"a": null, "b": "null"}' .b
# Output:
#   null
#   string
json::type() {
  local __std_out __std_skip __std_found
  __std_parse 2 2 'JSON PATH' "$@" || return
  shift "$__std_skip"
  __std_json_find "$1" "${2:-(empty)}" || return
  case ${__std_found[0]-} in
    '') return 1 ;;
    '{') __std_return object ;;
    '[') __std_return array ;;
    \"*) __std_return string ;;
    true | false) __std_return boolean ;;
    null) __std_return null ;;
    *) __std_return number ;;
  esac
}

## json::values [-v NAME] JSON PATH
# The elements of the array at PATH, or the values of the object there, as an array. Each is as `json::get` gives it.
#
# Example:
#   json::values -v users '[{"name": "Ada"}, {"name": "Alan M."}]' .
#   for user in "${users[@]}"; do json::get "$user" .name; done
# Output:
#   Ada
#   Alan M.
json::values() {
  __std_json_members values "$@"
}

## json::keys [-v NAME] JSON PATH
# The keys of the object at PATH, or the indices of the array there, in the order of `json::values`.
#
# Example:
#   json::keys '{"ports": {"web": 80, "main db": 5432}}' .ports
# Output:
#   web
#   main db
json::keys() {
  __std_json_members keys "$@"
}

__std_json_members() {
  local __std_wanted=$1 __std_out __std_skip __std_found __std_members=()
  shift
  __std_parse 2 2 'JSON PATH' "$@" || return
  shift "$__std_skip"
  __std_json_find "$1" "${2:-(empty)}" || return
  ((${#__std_found[@]})) || return 1
  ((${#__std_found[@]} > 1)) || __std_fail 2 "$2 is neither an array nor an object" || return
  __std_json_run __std_json_split "${__std_found[@]}" && __std_return_array __std_members
}

# __std_json_split TOKEN...: adds the keys or the values of one array or object to __std_members.
__std_json_split() {
  local __std_open=$1 __std_token __std_depth=0 __std_member=() __std_text
  shift
  for __std_token; do
    case $__std_depth$__std_token in
      0:)
        if [ "$__std_wanted" = keys ]; then __std_json_value "${__std_member[0]}" && __std_members+=("$__std_text") || return; fi
        __std_member=()
        continue
        ;;
      0, | '0]' | '0}')
        if ((${#__std_member[@]})) && [ "$__std_wanted" = values ]; then
          __std_json_value "${__std_member[@]}" && __std_members+=("$__std_text") || return
        elif ((${#__std_member[@]})) && [ "$__std_open" = '[' ]; then
          __std_members+=("${#__std_members[@]}")
        fi
        __std_member=()
        continue
        ;;
      *\") ;;
      *'[' | *'{') __std_depth=$((__std_depth + 1)) ;;
      *']' | *'}') __std_depth=$((__std_depth - 1)) ;;
    esac
    __std_member+=("$__std_token")
  done
}

# __std_json_value TOKEN...: sets __std_text to a string's text, or to the JSON of anything else.
__std_json_value() {
  if [[ $1 != \"* ]]; then
    __std_text_join '' "$@"
  else
    __std_json_decode "${1:1:${#1}-2}" || __std_fail 2 'the string has \u0000, which no variable can hold'
  fi
}

# JSON's words and escapes are lower-case, and its syntax is ASCII.
__std_json_run() {
  __std_match_case __std_bytewise "$@"
}
